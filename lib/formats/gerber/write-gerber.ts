import { fileFunction, filePolarity } from "../../artwork/file-function.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import {
  type Flash,
  type FlatGraphic,
  type Ink,
  NO_ATTRIBUTES,
  region,
} from "../../artwork/graphic.ts";
import type { Layer } from "../../artwork/layer.ts";
import { primitivesOf } from "../../artwork/shape.ts";
import type { Stack } from "../../artwork/stack.ts";
import { ByteWriter } from "../../base/byte-writer.ts";
import { formatCreationDate } from "../../base/creation-date.ts";
import { PegboardError } from "../../base/problem.ts";
import { VERSION } from "../../base/version.ts";
import { circlePath, type Path, transformPath } from "../../geometry/path.ts";
import { translation } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { ApertureWriter } from "./write-apertures.ts";
import { attributeLine, AttributeWriter } from "./write-attributes.ts";
import { OperationWriter } from "./write-operations.ts";
import { fitsAperture, MAX_OUTLINE_VERTICES } from "./write-shape.ts";

/** A pen that draws nothing: gerbv and old CAM want an aperture even where none is used. */
const IDLE_PEN = 0.1 * MM;

/** Attributes of a file that was read, which would be untrue of the file that is written. */
const OUTDATED = [".MD5", ".CreationDate"];

/** Writes the graphics of one of a stack's layers as a Gerber X2 file, dated if a date is given. */
export function writeGerber(layer: Layer, stack: Stack, date?: Date): Uint8Array {
  const out = new ByteWriter();
  for (const [name, fields] of fileAttributes(layer, stack, date)) {
    out.text(attributeLine("TF", name, fields));
  }
  out.text("%FSLAX46Y46*%\n%MOMM*%\n%LPD*%\nG01*\nG75*\n");
  const image = new ImageWriter();
  forEachFlat(layer.graphics, (graphic) => image.add(graphic));
  image.writeTo(out);
  return out.finish();
}

function fileAttributes(layer: Layer, stack: Stack, date?: Date): Map<string, readonly string[]> {
  const attributes = new Map<string, readonly string[]>([
    [".GenerationSoftware", ["Pegboard", "Pegboard", VERSION]],
    [".SameCoordinates", []],
    [".FileFunction", fileFunction(layer, stack)],
    [".FilePolarity", [filePolarity(layer)]],
  ]);
  if (date) attributes.set(".CreationDate", [formatCreationDate(date)]);
  for (const [name, fields] of layer.attributes) {
    if (!attributes.has(name) && !OUTDATED.includes(name)) attributes.set(name, fields);
  }
  return attributes;
}

/** Streams graphics into a body, while gathering the apertures that must stand before it. */
class ImageWriter {
  readonly #body = new ByteWriter();
  readonly #apertures = new ApertureWriter();
  readonly #attributes = new AttributeWriter(this.#body);
  readonly #operations = new OperationWriter(this.#body);
  #code: number | undefined;
  #clear = false;

  add(graphic: FlatGraphic): void {
    if (graphic.kind === "region") {
      if (!canEnclose(graphic.path)) return;
      this.#selectAny();
      this.#setPolarity(graphic);
      // A region has no aperture, so it takes the aperture attributes that are in force.
      this.#attributes.use(graphic.apertureAttributes, graphic.attributes);
      this.#operations.region(graphic.path);
    } else if (graphic.kind === "stroke") {
      this.#prepare(this.#apertures.codeFor(graphic.width, graphic.apertureAttributes), graphic);
      this.#operations.stroke(graphic.path);
    } else if (fitsAperture(graphic.shape)) {
      this.#prepare(this.#apertures.codeFor(graphic.shape, graphic.apertureAttributes), graphic);
      this.#operations.flash(graphic.x, graphic.y);
    } else {
      for (const path of contoursOf(graphic)) this.add(region(path, graphic));
    }
  }

  writeTo(out: ByteWriter): void {
    this.#selectAny();
    this.#attributes.use(NO_ATTRIBUTES, NO_ATTRIBUTES);
    this.#apertures.writeTo(out);
    out.bytes(this.#body.text("M02*\n").finish());
  }

  #prepare(code: number, ink: Ink): void {
    this.#select(code);
    this.#setPolarity(ink);
    this.#attributes.use(NO_ATTRIBUTES, ink.attributes);
  }

  #select(code: number): void {
    if (code !== this.#code) this.#body.text("D").integer(this.#code = code).text("*\n");
  }

  #selectAny(): void {
    this.#select(this.#code ?? this.#apertures.codeFor(IDLE_PEN, NO_ATTRIBUTES));
  }

  #setPolarity({ clear }: Ink): void {
    if (clear !== this.#clear) this.#body.text(clear ? "%LPC*%\n" : "%LPD*%\n");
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

/** Gives the pieces of a flash that is too intricate for an aperture, each in its place. */
function contoursOf({ shape, x, y }: Flash): Path[] {
  return primitivesOf(shape).map((piece) => {
    if (piece.clear) {
      throw new PegboardError(
        `a pad with a cut-out cannot have an outline of more than ${MAX_OUTLINE_VERTICES} ` +
          `corners in a Gerber file; give it fewer`,
        { position: { x, y } },
      );
    }
    const path = piece.kind === "disc" ? circlePath(piece.x, piece.y, piece.diameter / 2) : piece;
    return transformPath(path, translation(x, y));
  });
}
