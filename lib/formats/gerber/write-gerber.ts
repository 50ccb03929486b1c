import {
  filePolarity,
  isPolarityUnknown,
  knownFileFunction,
  lastingAttributes,
} from "../../artwork/file-function.ts";
import type { Attributes, Graphic } from "../../artwork/graphic.ts";
import type { Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { mapAttributes } from "../../artwork/transform/attributes.ts";
import type { FileUnit, WriteOptions } from "../../artwork/writable-length.ts";
import { type ByteSink, CHUNK_SIZE, gather, spill } from "../../base/byte-stream.ts";
import { ByteWriter } from "../../base/byte-writer.ts";
import { formatCreationDate } from "../../base/creation-date.ts";
import { VERSION } from "../../base/version.ts";
import { IDENTITY } from "../../geometry/transform.ts";
import { formatDecimal, NANOMETRES } from "../../geometry/units.ts";
import { ApertureWriter } from "./write-apertures.ts";
import { attributeLine } from "./write-attributes.ts";
import { ImageWriter } from "./write-image.ts";
import { ImagePlan } from "./write-plan.ts";
import { findRepeat } from "./write-repeat.ts";

const FORMATS = { mm: "%FSLAX46Y46*%\n%MOMM*%\n", inch: "%FSLAX36Y36*%\n%MOIN*%\n" };

/** Writes the graphics of one of a stack's layers as a Gerber X2 file. */
export async function writeGerber(
  layer: Layer,
  stack: Stack,
  options: WriteOptions = {},
): Promise<Uint8Array> {
  return await gather((sink) => streamGerber(layer, stack, sink, options));
}

/**
 * Hands the same file to `sink` piece by piece, in memory that does not grow with the number of
 * instances. With `stepAndRepeat`, instances on an even grid are written only once.
 */
export async function streamGerber(
  layer: Layer,
  stack: Stack,
  sink: ByteSink,
  { unit = "mm", date, stepAndRepeat }: WriteOptions & { stepAndRepeat?: boolean } = {},
): Promise<void> {
  const out = new ByteWriter(CHUNK_SIZE);
  for (const [name, fields] of fileAttributes(layer, stack, date)) {
    out.text(attributeLine("TF", name, fields));
  }
  out.text(`${FORMATS[unit]}%LPD*%\nG01*\nG75*\n`);
  const graphics = withTolerancesIn(unit, layer);
  const apertures = new ApertureWriter(unit);
  const plan = await ImagePlan.of(graphics, apertures);
  apertures.writeTo(out);
  const image = new ImageWriter(out, plan, unit, () => spill(out, sink));
  const repeat = stepAndRepeat ? findRepeat(graphics) : undefined;
  if (repeat) image.addRepeat(repeat);
  else image.add(graphics, IDENTITY, false);
  image.finish();
  sink(out.finish());
}

function fileAttributes(layer: Layer, stack: Stack, date?: Date): Attributes {
  const attributes = new Map<string, readonly string[]>([
    [".GenerationSoftware", ["Pegboard", "Pegboard", VERSION]],
    [".SameCoordinates", []],
  ]);
  const known = knownFileFunction(layer, stack);
  if (known) attributes.set(".FileFunction", known);
  if (!isPolarityUnknown(layer)) attributes.set(".FilePolarity", [filePolarity(layer)]);
  if (date) attributes.set(".CreationDate", [formatCreationDate(date)]);
  return new Map([...attributes, ...lastingAttributes(layer)]);
}

// This is the one standard attribute whose numbers are in the unit of its file.
function withTolerancesIn(unit: FileUnit, { graphics, source }: Layer): readonly Graphic[] {
  const factor = NANOMETRES[source?.unit ?? unit] / NANOMETRES[unit];
  if (factor === 1) return graphics;
  const convert = (field: string): string =>
    Number.isFinite(Number(field)) ? formatDecimal(Number(field) * factor, 6) : field;
  return mapAttributes(graphics, { ".DrillTolerance": (fields) => fields.map(convert) });
}
