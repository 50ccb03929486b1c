import type { Point } from "../../geometry/transform.ts";
import { NANOMETRES, type Unit } from "../../geometry/units.ts";
import type { BoardCanvas } from "./canvas/board-canvas.ts";
import { byId, recall, remember, setPressed } from "./dom.ts";

const DECIMALS = { mm: 3, mil: 1 };

/** The read-out of the cursor's place, the ruler, and the unit of both. */
export class Measure {
  readonly #canvas: BoardCanvas;
  #chosenUnit = recall<"mm" | "mil">("unit");
  #scriptsUnit: Unit = "mm";
  #cursor: Point | undefined;
  /** The ruler's ends so far, while it is out. */
  #ends: Point[] | undefined;

  constructor(canvas: BoardCanvas) {
    this.#canvas = canvas;
    this.#show();
  }

  get rulerIsOut(): boolean {
    return this.#ends !== undefined;
  }

  get #unit(): "mm" | "mil" {
    return this.#chosenUnit ?? (this.#scriptsUnit === "mm" ? "mm" : "mil");
  }

  /** Takes the script's unit, until the user chooses one. */
  suggestUnit(unit: Unit = "mm"): void {
    this.#scriptsUnit = unit;
    this.#show();
  }

  toggleRuler(): void {
    this.#ends = this.#ends ? undefined : [];
    this.#show();
  }

  toggleUnit(): void {
    this.#chosenUnit = this.#unit === "mm" ? "mil" : "mm";
    remember("unit", this.#unit);
    this.#show();
  }

  /** Sets an end of the ruler. A third starts a new measurement. */
  mark(point: Point): void {
    this.#ends = this.#ends?.length === 1 ? [...this.#ends, point] : [point];
    this.#show();
  }

  follow(cursor: Point | undefined): void {
    this.#cursor = cursor;
    if (this.#ends?.length === 1) this.#show();
    else this.#showCursor();
  }

  #show(): void {
    const unit = this.#unit;
    const [from, to = this.#cursor ?? from] = this.#ends ?? [];
    let ruler, words = this.rulerIsOut ? "Click two points" : "";
    if (from) {
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      ruler = { from, to, text: `${this.#length(Math.hypot(dx, dy))} ${unit}` };
      words = `${ruler.text}  Δx ${this.#length(dx)}  Δy ${this.#length(dy)}`;
    }
    this.#canvas.setOverlays({ ruler, unit });
    byId("measure").textContent = words;
    byId("unit").textContent = unit;
    byId("unit").ariaLabel = `Unit: ${unit}`;
    setPressed("ruler", this.rulerIsOut);
    this.#showCursor();
  }

  #showCursor(): void {
    const column = (axis: "x" | "y"): string =>
      `${axis} ${(this.#cursor ? this.#length(this.#cursor[axis]) : "–").padStart(8)}`;
    byId("cursor").textContent = `${column("x")}  ${column("y")}`;
  }

  #length(nanometres: number): string {
    const text = (nanometres / NANOMETRES[this.#unit]).toFixed(DECIMALS[this.#unit]);
    return text.replace(/^-(?=[0.]+$)/, "");
  }
}
