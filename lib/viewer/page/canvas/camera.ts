import { type Box, centreOf } from "../../../geometry/box.ts";
import { invert, type Point, type Transform, transformPoint } from "../../../geometry/transform.ts";
import { MM } from "../../../geometry/units.ts";

/** Where a camera is: the point at the centre, and the CSS pixels to a nanometre. */
export interface Place extends Point {
  readonly scale: number;
}

/** What a camera sees, in the screen's own pixels. */
export interface View {
  /** From the board to pixels. It moves by whole pixels, so that a pan can keep what is drawn. */
  readonly transform: Transform;
  readonly width: number;
  readonly height: number;
  /** Pixels to a CSS pixel. */
  readonly density: number;
}

const [LEAST_SCALE, MOST_SCALE] = [0.02 / MM, 10_000 / MM];
/** The least that is shown around a place that is gone to. */
const SURROUNDINGS = 8 * MM;

/** Maps between the board and the canvas. Screen points are CSS pixels from the top left. */
export class Camera {
  mirrored = false;
  #place: Place = { x: 0, y: 0, scale: 10 / MM };
  #width = 1;
  #height = 1;
  #density = 1;

  get place(): Place {
    return this.#place;
  }

  set place({ x, y, scale }: Place) {
    if (Number.isFinite(x + y) && scale > 0) this.#place = { x, y, scale: limited(scale) };
  }

  get view(): View {
    const density = this.#density;
    const [width, height] = [this.#width, this.#height].map((side) => Math.round(side * density));
    const [a, , , d, e, f] = this.#transform().map((part) => part * density);
    return { transform: [a, 0, 0, d, Math.round(e), Math.round(f)], width, height, density };
  }

  resize(width: number, height: number, density: number): void {
    this.#width = Math.max(width, 2);
    this.#height = Math.max(height, 2);
    this.#density = density;
  }

  toBoard({ x, y }: Point): Point {
    return transformPoint(invert(this.#transform()), x, y);
  }

  toScreen({ x, y }: Point): Point {
    const [a, , , d, e, f] = this.#transform();
    return { x: a * x + e, y: d * y + f };
  }

  pan(right: number, down: number): void {
    const { x, y, scale } = this.#place;
    this.place = { x: x + (this.mirrored ? -right : right) / scale, y: y - down / scale, scale };
  }

  /** Zooms so that what is at a point of the screen stays there. */
  zoom(factor: number, about: Point = { x: this.#width / 2, y: this.#height / 2 }): void {
    const [right, down] = [about.x - this.#width / 2, about.y - this.#height / 2];
    this.pan(right, down);
    this.place = { ...this.#place, scale: this.#place.scale * factor };
    this.pan(-right, -down);
  }

  fit(box: Box, filled = 0.94): void {
    const scale = Math.min(this.#width / (box.x1 - box.x0), this.#height / (box.y1 - box.y0));
    this.place = { ...centreOf(box), scale: scale * filled };
  }

  goTo(target: Point | Box): void {
    const box = "x0" in target
      ? target
      : { x0: target.x, y0: target.y, x1: target.x, y1: target.y };
    const closest = Math.min(this.#width, this.#height) / SURROUNDINGS;
    this.fit(box, 0.7);
    this.place = { ...this.#place, scale: Math.min(this.#place.scale, closest) };
  }

  #transform(): Transform {
    const { x, y, scale } = this.#place;
    const across = this.mirrored ? -scale : scale;
    return [across, 0, 0, -scale, this.#width / 2 - x * across, this.#height / 2 + y * scale];
  }
}

/** Gives the upright box around a mapped box, larger by a margin. */
export function mapBox([a, b, c, d, e, f]: Transform, box: Box, margin = 0): Box {
  const { x, y } = centreOf(box);
  const [w, h] = [box.x1 - x, box.y1 - y];
  const [cx, cy] = [a * x + c * y + e, b * x + d * y + f];
  const rx = Math.abs(a * w) + Math.abs(c * h) + margin;
  const ry = Math.abs(b * w) + Math.abs(d * h) + margin;
  return { x0: cx - rx, y0: cy - ry, x1: cx + rx, y1: cy + ry };
}

function limited(scale: number): number {
  return Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale));
}
