// What footprints from CAD files hold beyond what a script can define. All is in nanometres, in
// the part's own coordinates, and a layer's 1 is the part's side and its 2 the far side.
import type { Problem } from "../base/problem.ts";
import type { Path } from "../geometry/path.ts";
import type { Point } from "../geometry/transform.ts";
import { type CopperLayerName, copperLayerNames, type LayerName } from "./layer-name.ts";
import type { PadSpec } from "./pad-spec.ts";
import type { Part } from "./part.ts";
import { raw } from "./raw.ts";
import type { Lettering } from "./text.ts";

/** A pad's shape on mask, paste or silk with no copper under it. Its margins apply as a pad's do. */
export interface Aperture extends Point {
  readonly layer: LayerName;
  readonly pad: PadSpec;
}

/** Text in a footprint. `${REFERENCE}` and `${VALUE}` in it follow the part's name and value. */
export type PartText = Readonly<Omit<Lettering, "site">>;

/** The copper layers of a board as a part sees them. */
export type CopperLevel = "near" | "inner" | "far";

/** An area that pours stay out of. */
export interface PartKeepout {
  readonly path: Path;
  readonly levels: readonly CopperLevel[];
}

/** The further contents of a part type. */
export interface PartExtras {
  readonly apertures?: readonly Aperture[];
  readonly texts?: readonly PartText[];
  readonly keepouts?: readonly PartKeepout[];
  /** Closed openings that the part needs in the board. */
  readonly cutouts?: readonly Path[];
  /** Other lines that it adds to the outline layer. */
  readonly edges?: readonly Path[];
  /** Groups of pins, by name, whose copper touches on purpose. */
  readonly ties?: readonly (readonly string[])[];
  /** The one table that it stays out of. The mount `none` keeps it out of both. */
  readonly unlisted?: "bom" | "placement";
  /** What its library's reader warned of, which every board that uses it repeats. */
  readonly problems?: readonly Problem[];
}

/** Gives the copper layers of the board that a part's levels land on. */
export function layersAtLevels(part: Part, levels: readonly CopperLevel[]): CopperLayerName[] {
  const { copperCount } = part[raw].board;
  const [top, bottom] = part.front ? ["near", "far"] as const : ["far", "near"] as const;
  return copperLayerNames(copperCount).filter((_, index) =>
    levels.includes(index === 0 ? top : index === copperCount - 1 ? bottom : "inner")
  );
}

/** Gives what one of a footprint's texts says on a part. */
export function textOnPart({ text }: PartText, part: Part): string {
  return text.replace(
    /\$\{(REFERENCE|VALUE)\}/g,
    (_, of) => of === "VALUE" ? part.value : part.name,
  );
}
