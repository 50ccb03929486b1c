import type { Box } from "../../../geometry/box.ts";
import { compose, invert } from "../../../geometry/transform.ts";
import { mapBox, type View } from "./camera.ts";
import type { Work } from "./paint-block.ts";
import { type Plan, PlanPainter } from "./paint-plan.ts";
import { type Context, createContext, resetContext } from "./pen.ts";

/** A bitmap of a plan as a view sees it. */
interface Print {
  readonly context: Context;
  readonly plan: Plan;
  readonly view: View;
}

/** The milliseconds of drawing before the page gets a turn. */
const SLICE = 10;
/** The milliseconds for which a zoom must rest before it is drawn sharp. */
const REST = 90;
/** The milliseconds between glimpses of a first picture that is not finished. */
const GLIMPSE = 250;

/**
 * Keeps a bitmap of a plan, which each frame only moves and stretches. The next one is drawn behind
 * it in slices of time: after a pan the strips that came into view, and after a zoom all of it.
 */
export class Sheet {
  plan: Plan | undefined;
  /** Counts the objects that it has ever drawn. */
  drawn = 0;
  readonly #changed: () => void;
  readonly #painter = new PlanPainter();
  readonly #turns = new MessageChannel();
  #shown?: Print;
  /** The last print of the whole board, which fills in around the shown one. */
  #overview?: Print;
  #spare?: Context;
  #job?: Print & { readonly work: Work; readonly restarted: boolean };
  #wanted?: View;
  #resting?: ReturnType<typeof setTimeout>;
  #glimpsed = 0;

  /** `changed` is called when there is something new to show. */
  constructor(changed: () => void) {
    this.#changed = changed;
    this.#turns.port1.onmessage = () => this.#slice();
  }

  /** Whether a sharper or newer bitmap is on its way. */
  get busy(): boolean {
    return this.#job !== undefined || this.#resting !== undefined;
  }

  /** Shows the best that it has for a view, and sets about what is missing. */
  draw(target: Context, view: View): void {
    this.#want(view);
    const print = this.#shown ?? this.#job;
    if (!print) return;
    target.save();
    const { x0, y0, x1, y1 } = place(target, print, view);
    const gaps = x0 > 0 || y0 > 0 || x1 < view.width || y1 < view.height;
    if (gaps && this.#overview?.plan === print.plan && this.#overview !== print) {
      target.beginPath();
      target.rect(0, 0, view.width, view.height);
      target.rect(x0, y0, x1 - x0, y1 - y0);
      target.clip("evenodd");
      place(target, this.#overview, view);
    }
    target.restore();
  }

  #want(view: View): void {
    const [plan, before, job] = [this.plan, this.#wanted, this.#job];
    this.#wanted = view;
    if (!plan) {
      this.#shown = this.#overview = this.#job = undefined;
    } else if (this.#shown && before && !sameZoom(before, view)) {
      this.#job = undefined;
      clearTimeout(this.#resting);
      this.#resting = setTimeout(() => {
        this.#resting = undefined;
        this.#changed();
      }, REST);
    } else if (job) {
      // Plans that come faster than they are drawn would otherwise never be seen.
      const stale = job.plan !== plan && !job.restarted;
      if (stale || !sameZoom(job.view, view)) this.#start(plan, view, true);
    } else if (this.#resting === undefined) this.#start(plan, view, false);
  }

  #start(plan: Plan, view: View, restarted: boolean): void {
    const old = this.#shown;
    const kept = old?.plan === plan && sameZoom(old.view, view) ? old : undefined;
    const windows = kept ? uncovered(view, frameIn(kept.view, view)) : [wholeOf(view)];
    const running = this.#job !== undefined;
    this.#job = undefined;
    if (windows.length === 0) return;
    const context = this.#spare ??= createContext();
    resetContext(context, view.width, view.height);
    if (kept) place(context, kept, view);
    const painter = this.#painter;
    const work = (function* (): Work {
      for (const window of windows) yield* painter.paint(context, plan, view, window);
    })();
    this.#job = { context, plan, view, work, restarted };
    this.#glimpsed = performance.now();
    if (!running) this.#turns.port2.postMessage(null);
  }

  #slice(): void {
    const job = this.#job;
    if (!job) return;
    const end = performance.now() + SLICE;
    let unflushed = 0;
    while (performance.now() < end) {
      const step = job.work.next();
      if (step.done) return this.#finish(job);
      this.drawn += step.value;
      if ((unflushed += step.value) < 200) continue;
      this.#painter.flush(job.context);
      unflushed = 0;
    }
    if (!this.#shown && end > this.#glimpsed + GLIMPSE) {
      this.#glimpsed = end;
      this.#changed();
    }
    this.#turns.port2.postMessage(null);
  }

  #finish(print: Print): void {
    const old = [this.#shown, this.#overview];
    const board = mapBox(print.view.transform, print.plan.artwork.picture.bounds);
    const { width, height } = print.view;
    if (board.x0 >= 0 && board.y0 >= 0 && board.x1 <= width && board.y1 <= height) {
      this.#overview = print;
    }
    this.#shown = print;
    this.#spare = old.find((each) => each && each !== this.#overview)?.context;
    this.#job = undefined;
    this.#changed();
  }
}

function sameZoom({ transform: a }: View, { transform: b }: View): boolean {
  return a[0] === b[0] && a[3] === b[3];
}

function wholeOf({ width, height }: View): Box {
  return { x0: 0, y0: 0, x1: width, y1: height };
}

/** Gives where all that one view sees lies in another, to the nearest pixels. */
function frameIn(from: View, to: View): Box {
  const box = mapBox(compose(invert(from.transform), to.transform), wholeOf(from));
  const [x0, y0, x1, y1] = [box.x0, box.y0, box.x1, box.y1].map(Math.round);
  return { x0, y0, x1, y1 };
}

function place(target: Context, { context, view: from }: Print, to: View): Box {
  const frame = frameIn(from, to);
  const turned = from.transform[0] * to.transform[0] < 0;
  target.setTransform(turned ? -1 : 1, 0, 0, 1, turned ? frame.x1 : frame.x0, frame.y0);
  target.drawImage(context.canvas, 0, 0, frame.x1 - frame.x0, frame.y1 - frame.y0);
  target.resetTransform();
  return frame;
}

function uncovered({ width, height }: View, covered: Box): Box[] {
  const [x0, x1] = [covered.x0, covered.x1].map((x) => Math.max(0, Math.min(width, x)));
  const [y0, y1] = [covered.y0, covered.y1].map((y) => Math.max(0, Math.min(height, y)));
  return [
    { x0: 0, y0: 0, x1: width, y1: y0 },
    { x0: 0, y0: y1, x1: width, y1: height },
    { x0: 0, y0, x1: x0, y1 },
    { x0: x1, y0, x1: width, y1 },
  ].filter((box) => box.x0 < box.x1 && box.y0 < box.y1);
}
