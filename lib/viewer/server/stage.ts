import type { Stack } from "../../artwork/stack.ts";
import type { Look } from "../../fab/live-session.ts";
import { type Checked, Checker } from "../checks/checker.ts";
import type { PlacedBlock } from "../picture.ts";
import type { ServerMessage } from "../protocol.ts";
import { makePicture, viewOf } from "../scene/make-picture.ts";
import { withholdHidden } from "../scene/withhold.ts";
import type { Pages } from "./pages.ts";

/** A state of the board. One that is not `final` is a frame of an animation. */
export interface Frame {
  readonly stack: Stack;
  readonly look?: Look;
  readonly final: boolean;
}

// A page gets about the time that it needs to draw before the check competes with it.
const LEAST_DELAY_MILLISECONDS = 120;
const OBJECTS_A_MILLISECOND = 100;
const RETRY_MILLISECONDS = 15;

/** Sends pictures to the pages at once, and what the check finds after them. */
export class Stage implements Disposable {
  readonly #pages: Pages;
  readonly #checker = new Checker();
  #frame: Frame | undefined;
  #unchecked: Frame | undefined;
  #withheld: readonly PlacedBlock[] = [];
  #serial = 0;
  #objects = 0;
  #camera = "";
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(pages: Pages) {
    this.#pages = pages;
  }

  /** The stack that the pages show. */
  get stack(): Stack | undefined {
    return this.#frame?.stack;
  }

  /** What the picture was sent without. */
  get withheld(): ServerMessage {
    return { kind: "blocks", serial: this.#serial, blocks: this.#withheld };
  }

  show(frame: Frame): void {
    clearTimeout(this.#timer);
    this.#unchecked = undefined;
    // Frames that come faster than a page takes them are dropped, all but the last.
    if (!frame.final && this.#pages.behind) {
      this.#timer = setTimeout(() => this.show(frame), RETRY_MILLISECONDS);
      return;
    }
    this.#send(frame);
    if (frame.final) this.#unchecked = frame;
    this.checkSoon();
  }

  /** Checks the picture, if that is still to do, once a page has it. */
  checkSoon(): void {
    if (!this.#unchecked || this.#pages.count === 0) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#pages.behind ? this.checkSoon() : this.#check(this.#unchecked!),
      LEAST_DELAY_MILLISECONDS + this.#objects / OBJECTS_A_MILLISECOND,
    );
  }

  [Symbol.dispose](): void {
    clearTimeout(this.#timer);
    this.#checker[Symbol.dispose]();
  }

  #send(frame: Frame): void {
    const { stack, look } = frame;
    const whole = makePicture(stack, look);
    // By the second picture, the user may have switched hidden layers on.
    const { picture, withheld } = this.#frame
      ? { picture: whole, withheld: [] }
      : withholdHidden(whole);
    const camera = look?.camera ?? "";
    const moveCamera = camera !== this.#camera;
    [this.#frame, this.#camera, this.#withheld] = [frame, camera, withheld];
    this.#objects = whole.blocks.reduce((sum, { kinds }) => sum + kinds.length, 0);
    const { problems } = stack;
    const [serial, partial] = [++this.#serial, withheld.length > 0];
    this.#pages.tell({ kind: "picture", serial, picture, moveCamera, problems, partial });
  }

  #check(frame: Frame): void {
    this.#unchecked = undefined;
    const onNamed = (stack: Stack): void => {
      if (this.#frame === frame) this.#send(frame = { ...frame, stack });
    };
    const onChecked = ({ findings, airwires: all }: Checked): void => {
      if (this.#frame !== frame) return;
      const hidden = viewOf(frame.stack)?.hiddenAirwires ?? [];
      const airwires = all.filter(({ signal }) => !hidden.includes(signal));
      this.#pages.tell({ kind: "findings", serial: this.#serial, findings, airwires });
    };
    this.#checker.check({ stack: frame.stack, onNamed, onChecked });
  }
}
