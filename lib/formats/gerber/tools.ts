import type { Attributes, Graphic } from "../../artwork/graphic.ts";
import { type Shape, shapeBox, transformShape } from "../../artwork/shape.ts";
import { isEmptyBox } from "../../geometry/box.ts";
import { compose, IDENTITY, rotation, scaling, type Transform } from "../../geometry/transform.ts";
import type { Aperture, Apertures } from "./apertures.ts";
import type { Reporter } from "./reporter.ts";

/** An aperture under the mirroring, rotation and scale in force. It has a shape or a block. */
export interface Tool {
  readonly shape: Shape | undefined;
  readonly block: readonly Graphic[] | undefined;
  /** What is still to be done to the block. */
  readonly transform: Transform;
  /** The diameter if it draws as a round pen, or else -1. */
  readonly width: number;
  readonly attributes: Attributes;
}

/** The values of LM, LR and LS. */
export interface Loading {
  readonly mirror: string;
  readonly degrees: number;
  readonly scale: number;
}

/** Makes tools from apertures, each once, so that equal flashes share their shape. */
export class Tools {
  #loading: Loading = { mirror: "N", degrees: 0, scale: 1 };
  #transform = IDENTITY;
  #made = new Map<Aperture, Tool>();
  readonly #byTransform = new Map([[IDENTITY.join(), this.#made]]);
  readonly #apertures: Apertures;
  readonly #report: Reporter;

  constructor(apertures: Apertures, report: Reporter) {
    this.#apertures = apertures;
    this.#report = report;
  }

  /** Takes LM, LR or LS, each of which replaces its own earlier value. */
  load(change: Partial<Loading>): void {
    const { mirror, degrees, scale } = this.#loading = { ...this.#loading, ...change };
    const [x, y] = ["X", "Y"].map((axis) => mirror.includes(axis) ? -scale : scale);
    this.#transform = compose(scaling(x, y), rotation(degrees));
    const key = this.#transform.join();
    if (!this.#byTransform.has(key)) this.#byTransform.set(key, new Map());
    this.#made = this.#byTransform.get(key)!;
  }

  /** Gives the tool for a D code. */
  get(code: number): Tool {
    const aperture = this.#apertures.get(code);
    let tool = this.#made.get(aperture);
    if (!tool) this.#made.set(aperture, tool = this.#make(aperture));
    return tool;
  }

  #make({ shape: plain, block, attributes }: Aperture): Tool {
    const transform = this.#transform;
    const shape = plain && transformShape(plain, transform);
    if (shape && shape !== plain) this.#check(shape);
    return { shape, block, transform, width: shape ? penWidth(shape) : -1, attributes };
  }

  #check(shape: Shape): void {
    for (const piece of shape.kind === "compound" ? shape.primitives : []) {
      this.#report.spend(20 + (piece.kind === "disc" ? 0 : piece.points.length));
    }
    const box = shapeBox(shape);
    if (isEmptyBox(box)) return;
    for (const edge of Object.values(box)) this.#report.length(edge, "the scaled aperture");
  }
}

function penWidth(shape: Shape): number {
  if (shape.kind === "circle") return shape.diameter;
  if (shape.kind === "compound") return shape.primitives.length === 0 ? 0 : -1;
  if (shape.kind === "regular") return shape.diameter === 0 ? 0 : -1;
  const round = shape.width === shape.height && (shape.kind === "obround" || shape.width === 0);
  return round ? shape.width : -1;
}
