import {
  type Attributes,
  type FlatGraphic,
  type Graphic,
  type Ink,
  NO_ATTRIBUTES,
} from "../../artwork/graphic.ts";
import type { FileUnit } from "../../artwork/writable-length.ts";
import type { ByteWriter } from "../../base/byte-writer.ts";
import type { Path } from "../../geometry/path.ts";
import { compose, IDENTITY, type Transform } from "../../geometry/transform.ts";
import { formatDecimal, NANOMETRES } from "../../geometry/units.ts";
import { AttributeWriter } from "./write-attributes.ts";
import { OperationWriter } from "./write-operations.ts";
import type { ImagePlan } from "./write-plan.ts";
import type { Repeat } from "./write-repeat.ts";

/** Writes graphics with the apertures of a plan, unfolding instances as it goes. */
export class ImageWriter {
  readonly #out: ByteWriter;
  readonly #plan: ImagePlan;
  readonly #attributes: AttributeWriter;
  readonly #operations: OperationWriter;
  readonly #unit: FileUnit;
  readonly #afterEach: () => void;
  #code: number | undefined;
  #clear = false;
  #suffix = "";
  #repeating = false;

  /** `afterEach` is called between graphics, when `out` may be emptied. */
  constructor(out: ByteWriter, plan: ImagePlan, unit: FileUnit, afterEach: () => void) {
    this.#out = out;
    this.#plan = plan;
    this.#attributes = new AttributeWriter(out);
    this.#operations = new OperationWriter(out, unit);
    this.#unit = unit;
    this.#afterEach = afterEach;
  }

  /** Writes a block under a transform, with dark and clear swapped or not, and names suffixed. */
  add(block: readonly Graphic[], t: Transform, swap: boolean, suffix = ""): void {
    const codes = this.#plan.codesOf(block, t, swap);
    this.#suffix = suffix;
    for (let i = 0; i < block.length; i++) {
      const graphic = block[i];
      const clear = graphic.clear !== swap;
      if (graphic.kind === "instance") {
        this.add(
          graphic.block,
          compose(graphic.transform, t),
          clear,
          (graphic.suffix ?? "") + suffix,
        );
        this.#suffix = suffix;
      } else if (graphic.kind === "region") this.#fill(graphic.path, graphic, t, clear);
      else if (codes[i] !== 0) this.#expose(graphic, codes[i], t, clear);
      else for (const path of this.#plan.contoursOf(graphic)) this.#fill(path, graphic, t, clear);
      this.#afterEach();
    }
  }

  /** Writes a layer whose copies of a block are one step-and-repeat statement. */
  addRepeat({ first, columns, rows, stepX, stepY, before, after }: Repeat): void {
    const [i, j] = [stepX, stepY].map((step) => formatDecimal(step / NANOMETRES[this.#unit], 6));
    this.add(before, IDENTITY, false);
    this.#out.text(`%SRX${columns}Y${rows}I${i}J${j}*%\n`);
    this.#repeating = true;
    this.add([first], IDENTITY, false);
    this.#repeating = false;
    this.#setPolarity(false);
    this.#out.text("%SR*%\n");
    this.add(after, IDENTITY, false);
  }

  /** Ends the file. */
  finish(): void {
    this.#select(this.#code ?? this.#plan.anyCode);
    this.#attributes.use(NO_ATTRIBUTES, NO_ATTRIBUTES);
    this.#out.text("M02*\n");
  }

  #fill(path: Path, ink: Ink, t: Transform, clear: boolean): void {
    if (!canEnclose(path)) return;
    this.#select(this.#code ?? this.#plan.anyCode);
    this.#setPolarity(clear);
    // A region has no aperture, so it takes the aperture attributes that are in force.
    this.#useAttributes(ink.apertureAttributes, ink);
    this.#operations.region(path, t);
  }

  #expose(graphic: FlatGraphic, code: number, t: Transform, clear: boolean): void {
    this.#select(code);
    this.#setPolarity(clear);
    this.#useAttributes(NO_ATTRIBUTES, graphic);
    if (graphic.kind === "flash") this.#operations.flash(graphic.x, graphic.y, t);
    else this.#operations.stroke(graphic.path, t);
  }

  // Repeated copies would share their nets' names, and so seem to be one board full of opens.
  #useAttributes(aperture: Attributes, { attributes }: Ink): void {
    this.#attributes.use(aperture, this.#repeating ? NO_ATTRIBUTES : attributes, this.#suffix);
  }

  #select(code: number): void {
    if (code !== this.#code) this.#out.text("D").integer(this.#code = code).text("*\n");
  }

  #setPolarity(clear: boolean): void {
    if (clear !== this.#clear) this.#out.text(clear ? "%LPC*%\n" : "%LPD*%\n");
    this.#clear = clear;
  }
}

/** Tells whether a path has an arc or three corners, without which it is not a valid contour. */
function canEnclose({ points, arcs }: Path): boolean {
  if (arcs?.some((value, i) => i % 3 === 2 && value !== 0)) return true;
  const differ = (a: number, b: number): boolean =>
    points[a] !== points[b] || points[a + 1] !== points[b + 1];
  let second = 0;
  for (let i = 2; i < points.length; i += 2) {
    if (!differ(i, 0) || !differ(i, second)) continue;
    if (second > 0) return true;
    second = i;
  }
  return false;
}
