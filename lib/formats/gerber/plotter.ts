import { flash, NO_ATTRIBUTES, region, stroke } from "../../artwork/graphic.ts";
import { type Arc, flattenArc } from "../../geometry/arc.ts";
import { PathBuilder } from "../../geometry/path-builder.ts";
import { IDENTITY } from "../../geometry/transform.ts";
import { MAX_COORDINATE, roundNm } from "../../geometry/units.ts";
import type { AttributeDictionary } from "./attributes.ts";
import type { Blocks } from "./blocks.ts";
import { CURVE_TOLERANCE } from "./macro-primitives.ts";
import type { Reporter } from "./reporter.ts";
import { type QuadrantMode, resolveArc } from "./resolve-arc.ts";
import { Sweeper } from "./sweep.ts";
import type { Tool, Tools } from "./tools.ts";

const NO_TOOL: Tool = {
  shape: undefined,
  block: undefined,
  transform: IDENTITY,
  width: 0,
  attributes: NO_ATTRIBUTES,
};

/** The graphics state, which turns operations into graphics and joins draws into paths. */
export class Plotter {
  /** The current point in nanometres, before MI and SF. */
  x = 0;
  y = 0;
  /** 0 for G01, -1 for G02 and 1 for G03. */
  turn = 0;
  quadrants: QuadrantMode = "unstated";
  /** Between G36 and G37. */
  inRegion = false;
  /** The polarity. Call `endPath` before changing it, or the factors. */
  clear = false;
  /** What MI and SF multiply coordinates by. */
  factorX = 1;
  factorY = 1;
  #code = -1;
  #tool: Tool | undefined;
  #drawing = false;
  #startX = 0;
  #startY = 0;
  readonly #ink = { clear: false, apertureAttributes: NO_ATTRIBUTES, attributes: NO_ATTRIBUTES };
  readonly #path = new PathBuilder();
  readonly #sweeper: Sweeper;

  constructor(
    private readonly tools: Tools,
    private readonly blocks: Blocks,
    private readonly attributes: AttributeDictionary,
    private readonly report: Reporter,
  ) {
    this.#sweeper = new Sweeper(report);
  }

  /** Takes a D code of 10 or more. */
  select(code: number): void {
    if (code === this.#code) return;
    this.interrupt();
    this.#code = code;
  }

  /** Makes ready for a change of apertures or attributes, which a contour outlasts. */
  interrupt(): void {
    if (!this.inRegion) this.endPath();
    this.#tool = undefined;
  }

  /** Takes D02. Many tools move to where they are before each draw, which breaks no path. */
  move(x: number, y: number): void {
    if (this.#drawing && (x !== this.x || y !== this.y || this.#contourIsClosed())) this.endPath();
    this.x = x;
    this.y = y;
  }

  /** Takes D01. */
  draw(x: number, y: number, i: number, j: number): void {
    if (!this.#drawing) this.#startPath();
    if (this.turn === 0) this.#lineTo(x, y);
    else this.#arcTo(x, y, i, j);
    this.x = x;
    this.y = y;
  }

  /** Takes D03. */
  flash(x: number, y: number): void {
    this.endPath();
    this.x = x;
    this.y = y;
    if (this.inRegion) return this.report.warn("a region cannot hold a flash; read it as a move");
    if (this.#code < 0) this.report.fail("a flash comes before any aperture is selected");
    const { shape, block, transform: t, attributes } = this.#currentTool();
    const atX = this.#scaled(x, this.factorX);
    const atY = this.#scaled(y, this.factorY);
    if ((this.factorX < 0 || this.factorY < 0) && (block || shape!.kind === "compound")) {
      this.report.warn(
        "MI mirrors coordinates but not this flash's shape; some viewers mirror both",
      );
    }
    if (block) return this.blocks.place(block, [t[0], t[1], t[2], t[3], atX, atY], this.clear);
    this.#dip(attributes);
    this.blocks.current.push(flash(shape!, atX, atY, this.#ink));
  }

  /** Turns the draws so far into a stroke or a region. */
  endPath(): void {
    if (!this.#drawing) return;
    this.#drawing = false;
    if (this.inRegion) return this.#endContour();
    const { shape, width } = this.#tool!;
    const path = this.#path.finish();
    if (width >= 0) this.blocks.current.push(stroke(path, width, this.#ink));
    else this.#sweeper.sweep(shape!, path, this.#ink, this.blocks.current);
  }

  #startPath(): void {
    if (this.inRegion) {
      this.#dip(this.attributes.aperture);
      this.#startX = this.x;
      this.#startY = this.y;
    } else {
      const { block, attributes } = this.#currentTool();
      if (block) this.report.fail(`D${this.#code} is a block aperture, which can only be flashed`);
      this.#dip(attributes);
    }
    this.#drawing = true;
    this.#lineTo(this.x, this.y);
  }

  #currentTool(): Tool {
    if (this.#code >= 0) return this.#tool ??= this.tools.get(this.#code);
    this.report.warn("a draw comes before any aperture is selected; gave it no width");
    return this.#tool = NO_TOOL;
  }

  #dip(apertureAttributes: Tool["attributes"]): void {
    this.#ink.clear = this.clear;
    this.#ink.apertureAttributes = apertureAttributes;
    this.#ink.attributes = this.attributes.object;
  }

  #scaled(value: number, factor: number): number {
    const scaled = factor === 1 ? value : roundNm(value * factor);
    if (Math.abs(scaled) <= MAX_COORDINATE) return scaled;
    return this.report.length(scaled, "a coordinate");
  }

  #lineTo(x: number, y: number): void {
    this.#path.lineTo(this.#scaled(x, this.factorX), this.#scaled(y, this.factorY));
  }

  #arcTo(x1: number, y1: number, i: number, j: number): void {
    const { x: x0, y: y0, turn, factorX, factorY } = this;
    const signed: Arc = { x0, y0, x1, y1, cx: x0 + i, cy: y0 + j, turn };
    const arc = resolveArc(signed, this.quadrants, this.report);
    if (!arc) return this.#lineTo(x1, y1);
    const [cx, cy] = [this.#scaled(arc.cx, factorX), this.#scaled(arc.cy, factorY)];
    if (Math.abs(factorX) === Math.abs(factorY)) {
      const [x, y] = [this.#scaled(x1, factorX), this.#scaled(y1, factorY)];
      this.#path.arcTo(x, y, cx, cy, factorX === factorY ? turn : -turn);
      return;
    }
    const points: number[] = [];
    flattenArc(arc, CURVE_TOLERANCE, points);
    this.report.spend(points.length);
    for (let at = 0; at < points.length; at += 2) this.#lineTo(points[at], points[at + 1]);
  }

  #contourIsClosed(): boolean {
    return this.inRegion && this.x === this.#startX && this.y === this.#startY;
  }

  /** EasyEDA leaves the last side out. */
  #endContour(): void {
    const path = this.#path.close().finish();
    if (path.points.length < 8 && !path.arcs) return;
    this.blocks.current.push(region(path, this.#ink));
  }
}
