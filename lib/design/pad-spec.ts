import type { Attributes } from "../artwork/graphic.ts";
import { PegboardError } from "../base/problem.ts";
import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  checkRange,
} from "../base/validate.ts";
import { emptyBox, includePath } from "../geometry/box.ts";
import type { Path } from "../geometry/path.ts";
import { normalizeDegrees, type Point } from "../geometry/transform.ts";
import type { PointLike, Scale } from "./scale.ts";
import { toAttributes, type UserAttributes } from "./user-attributes.ts";
import { polygonThrough, type Vertex } from "./vertices.ts";

/** The form of a pad. An oval has straight sides and round ends, and is a circle when square. */
export type PadShape = "rectangular" | "oval" | "rounded" | "polygon";

/** The copper of a pin on one layer. */
export interface PadDefinition {
  /** By default `polygon` with `points`, `rounded` with `roundness`, and else `rectangular`. */
  readonly shape?: PadShape;
  /** The size along X before it is turned. */
  readonly width?: number;
  /** The size along Y before it is turned; the width by default. */
  readonly height?: number;
  /** From 0, square corners, to 100, an oval. It is 50 by default for a rounded pad. */
  readonly roundness?: number;
  /** The corners of a polygon pad, about the pin. */
  readonly points?: readonly Vertex[];
  /** Degrees anticlockwise about the pad's own origin. */
  readonly rotation?: number;
  /** Where the pad's origin lies from the pin and its hole, along the part's axes. */
  readonly offset?: PointLike;
  /** The least room that other copper must leave it, where that is more than the rules ask. */
  readonly spacing?: number;
  /** False leaves the pad covered by solder mask. */
  readonly mask?: boolean;
  /** How far the mask opening reaches past the pad; the board's `maskMargin` by default. */
  readonly maskMargin?: number;
  /** Whether it gets solder paste. By default it does unless the pin has a hole. */
  readonly paste?: boolean;
  /** How far the paste reaches past the pad, mostly negative; the board's `pasteMargin` by default. */
  readonly pasteMargin?: number;
  /** False makes a pour join the pad solidly, with no thermal spokes. */
  readonly thermals?: boolean;
  /** Attributes of your own for its Gerber aperture. */
  readonly attributes?: UserAttributes;
}

/** A checked pad in nanometres. Pins share these, so a change makes a new one. */
export interface PadSpec {
  readonly shape: PadShape;
  readonly width: number;
  readonly height: number;
  readonly roundness: number;
  readonly polygon: Path | undefined;
  readonly rotation: number;
  readonly offset: Point;
  readonly spacing: number;
  readonly mask: boolean;
  readonly maskMargin: number | undefined;
  readonly paste: boolean;
  readonly pasteMargin: number | undefined;
  readonly thermals: boolean;
  readonly attributes: Attributes;
  /** What a polygon pad from a CAD file has besides its polygon. */
  readonly pieces?: readonly PadPiece[];
  /** A share of the pad's width and of its height that is added to the paste margin. */
  readonly pasteRatio?: number;
  /** A margin adds to the corner radius, even of a square corner, or keeps the roundness. */
  readonly corners?: "offset" | "scale";
  /** Its copper is left out where no trace or pour reaches it. */
  readonly onlyIfUsed?: boolean;
  readonly relief?: PadRelief;
}

/** A closed path that is filled, or with a width a line. */
export interface PadPiece {
  readonly path: Path;
  readonly width: number | undefined;
}

/** How pours meet one pad, where that differs from their own settings. */
export interface PadRelief {
  /** Pours keep clear of it, as of another signal. */
  readonly isolated?: boolean;
  readonly gap?: number;
  readonly width?: number;
  /** Of the first spoke, from the pad's own X axis. */
  readonly angle?: number;
}

const SHAPES: readonly PadShape[] = ["rectangular", "oval", "rounded", "polygon"];
// deno-fmt-ignore
const KEYS: readonly (keyof PadDefinition)[] = [
  "shape", "width", "height", "roundness", "points", "rotation", "offset", "spacing", "mask",
  "maskMargin", "paste", "pasteMargin", "thermals", "attributes",
];

/** Checks a script's pad and converts it to nanometres. */
export function toPadSpec(pad: PadDefinition, scale: Scale, drilled: boolean): PadSpec {
  checkOptions(pad, KEYS, "a pad");
  const margin = (key: "maskMargin" | "pasteMargin"): number | undefined =>
    pad[key] === undefined ? undefined : scale.coordinate(pad[key], `a pad's ${key}`);
  return {
    ...toForm(pad, scale),
    rotation: normalizeDegrees(checkNumber(pad.rotation ?? 0, "a pad's rotation")),
    offset: scale.point(pad.offset ?? [0, 0], "a pad's offset"),
    spacing: scale.length(pad.spacing ?? 0, "a pad's spacing"),
    mask: checkBoolean(pad.mask ?? true, "a pad's mask"),
    maskMargin: margin("maskMargin"),
    paste: checkBoolean(pad.paste ?? !drilled, "a pad's paste"),
    pasteMargin: margin("pasteMargin"),
    thermals: checkBoolean(pad.thermals ?? true, "a pad's thermals"),
    attributes: toAttributes(pad.attributes),
  };
}

type Form = Pick<PadSpec, "shape" | "width" | "height" | "roundness" | "polygon">;

function toForm(pad: PadDefinition, scale: Scale): Form {
  const implied = pad.points ? "polygon" : pad.roundness === undefined ? "rectangular" : "rounded";
  const shape = checkChoice(pad.shape ?? implied, SHAPES, "a pad's shape");
  const unused = shape === "polygon"
    ? ["width", "height", "roundness"] as const
    : shape === "rounded"
    ? ["points"] as const
    : ["points", "roundness"] as const;
  const extra = unused.find((key) => pad[key] !== undefined);
  if (extra) throw new PegboardError(`a pad whose shape is "${shape}" takes no ${extra}`);
  if (shape === "polygon") {
    const polygon = polygonThrough(pad.points!, scale, "a polygon pad");
    const box = includePath(emptyBox(), polygon);
    return { shape, width: box.x1 - box.x0, height: box.y1 - box.y0, roundness: 0, polygon };
  }
  const usual = { rectangular: 0, rounded: 50, oval: 100 }[shape];
  return {
    shape,
    width: scale.size(pad.width, "a pad's width"),
    height: scale.size(pad.height ?? pad.width, "a pad's height"),
    roundness: checkRange(pad.roundness ?? usual, 0, 100, "a pad's roundness"),
    polygon: undefined,
  };
}
