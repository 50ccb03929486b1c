import type { Problem } from "../../base/problem.ts";
import type { Side } from "../../artwork/layer.ts";
import type { Point } from "../../geometry/transform.ts";
import type { Airwire, Picture } from "../protocol.ts";
import type { BoardCanvas, Place } from "./canvas/board-canvas.ts";
import { byId, recall, remember, setPressed } from "./dom.ts";
import { LayerList } from "./panels/layer-list.ts";
import { FindingList } from "./panels/problems.ts";

/** The camera as it was when the page or the server last went away. */
interface Kept {
  readonly source: string;
  readonly window: string;
  readonly place: Place;
  readonly side: Side;
}

/** How the board is shown: what the user chooses holds until the script changes that same thing. */
export class BoardView {
  readonly layers: LayerList = new LayerList(() => this.#apply());
  readonly findings: FindingList = new FindingList((place) => this.#goTo(place));
  readonly #canvas: BoardCanvas;
  readonly #on = { finished: false, grid: false, values: true };
  #side: Side = "top";
  #source = "";
  #picture: Picture | undefined;
  #airwires: readonly Airwire[] = [];
  #problems: readonly Problem[] = [];
  #kept = recall<Kept>("camera");
  #justConnected = true;

  constructor(canvas: BoardCanvas) {
    this.#canvas = canvas;
    addEventListener("pagehide", () => remember("camera", this.#camera()));
  }

  get hasReadings(): boolean {
    return (this.#picture?.readings.length ?? 0) > 0;
  }

  /** Starts on the pictures of a server, which may be the one before started again. */
  connect(source: string): void {
    this.#kept = this.#camera();
    this.#source = source;
    this.#justConnected = true;
  }

  show(picture: Picture, moveCamera: boolean): void {
    const before = this.#picture;
    const kept = this.#justConnected && this.#kept?.source === this.#source &&
        !(moveCamera && this.#kept.window !== JSON.stringify(picture.window))
      ? this.#kept
      : undefined;
    this.#picture = picture;
    if (picture.flipped !== before?.flipped) this.#side = picture.flipped ? "bottom" : "top";
    if (picture.grids.length !== before?.grids.length) this.#on.grid = picture.grids.length > 0;
    if (!before?.readings.length) this.#on.values = true;
    this.#canvas.show(picture, moveCamera || this.#justConnected);
    if (kept) [this.#canvas.place, this.#side] = [kept.place, kept.side];
    this.#justConnected = false;
    this.layers.show(picture.layers, picture.currentLayer);
    byId("left-message").textContent = picture.messages[0];
    byId("right-message").textContent = picture.messages[1];
    this.#apply();
  }

  /** Lists and marks problems. The airwires come with those of the checks. */
  showProblems(problems: readonly Problem[], airwires?: readonly Airwire[]): void {
    this.#problems = problems;
    this.#airwires = airwires ?? [];
    this.findings.show(problems, airwires !== undefined);
    this.#mark();
    this.#applyOverlays();
  }

  setSide(side: Side): void {
    this.#side = side;
    this.#apply();
  }

  toggle(name: "finished" | "grid" | "values"): void {
    this.#on[name] = !this.#on[name];
    if (name === "finished") this.#apply();
    else this.#applyOverlays();
  }

  #camera(): Kept | undefined {
    if (this.#justConnected || !this.#picture) return this.#kept;
    const window = JSON.stringify(this.#picture.window);
    return { source: this.#source, window, place: this.#canvas.place, side: this.#side };
  }

  #goTo(place: Point): void {
    this.#canvas.goTo(place);
    this.#mark(place);
  }

  #mark(current?: Point): void {
    const markers = this.#problems.flatMap(({ position, severity }) =>
      position ? [{ ...position, severity, current: position === current }] : []
    );
    this.#canvas.setOverlays({ markers });
  }

  #apply(): void {
    const [side, { finished }] = [this.#side, this.#on];
    const { changes, front } = this.layers;
    this.#canvas.setLook({ side, finished, layers: new Map(changes), current: front });
    for (const id of ["top", "bottom"]) setPressed(id, id === side);
    setPressed("finished", finished);
    byId("layers").inert = finished;
    this.#applyOverlays();
  }

  #applyOverlays(): void {
    const { grid, values } = this.#on;
    const wired = this.layers.get("airwires")?.visible ?? false;
    const airwires = wired ? this.#airwires : [];
    this.#canvas.setOverlays({ grid, readings: values, airwires });
    setPressed("grid", grid);
    setPressed("airwires", wired);
    setPressed("values", values && this.hasReadings);
  }
}
