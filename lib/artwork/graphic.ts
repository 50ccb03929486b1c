import type { Path } from "../geometry/path.ts";
import type { Transform } from "../geometry/transform.ts";
import type { Shape } from "./shape.ts";

/**
 * Gerber attributes by name, such as `.N` → `["GND"]`, with their fields unescaped.
 * Objects with the same attributes share one map, so never change a map in place.
 */
export type Attributes = ReadonlyMap<string, readonly string[]>;

/** The attributes of an object that has none. */
export const NO_ATTRIBUTES: Attributes = new Map();

/** What every flash, stroke and region has. */
export interface Ink {
  /** A clear object erases what came before it on its layer. */
  readonly clear: boolean;
  /** Attributes of its aperture, such as `.AperFunction`. */
  readonly apertureAttributes: Attributes;
  /** Attributes of the object itself, such as its net `.N`, pin `.P` and component `.C`. */
  readonly attributes: Attributes;
}

/** A shape stamped at a point. */
export interface Flash extends Ink {
  /** Tells the kinds of graphic apart. */
  readonly kind: "flash";
  /** The shape, which equal flashes share. */
  readonly shape: Shape;
  /** Where the shape's origin lands, in nanometres. */
  readonly x: number;
  /** Where the shape's origin lands, in nanometres. */
  readonly y: number;
}

/** A path drawn with a round pen. */
export interface Stroke extends Ink {
  /** Tells the kinds of graphic apart. */
  readonly kind: "stroke";
  /** The centre line, of two points or more. */
  readonly path: Path;
  /** The pen's diameter in nanometres. Zero leaves no ink, but still marks an outline. */
  readonly width: number;
}

/** The inside of a closed path. A hole in it is reached by a cut that runs in and back. */
export interface Region extends Ink {
  /** Tells the kinds of graphic apart. */
  readonly kind: "region";
  /** The closed contour. */
  readonly path: Path;
}

/** A copy of a block of graphics, which acts just as if they stood in its place. */
export interface Instance {
  /** Tells the kinds of graphic apart. */
  readonly kind: "instance";
  /** The graphics, in an array that all copies share. */
  readonly block: readonly Graphic[];
  /** Moves, turns, mirrors and evenly scales the block. */
  readonly transform: Transform;
  /** Swaps dark and clear throughout the block. */
  readonly clear: boolean;
  /** Ends the names of the nets and parts (`.N`, `.P`, `.C`) in this copy, such as `_2`. */
  readonly suffix?: string;
}

/** Anything on a layer. Later graphics lie over earlier ones. */
export type Graphic = Flash | Stroke | Region | Instance;

/** A graphic that is not an instance. */
export type FlatGraphic = Flash | Stroke | Region;

/** Dark ink with no attributes. */
export const PLAIN_INK: Ink = {
  clear: false,
  apertureAttributes: NO_ATTRIBUTES,
  attributes: NO_ATTRIBUTES,
};

// Graphics are made here alone, so that each kind has one hidden class and loops stay fast.

/** Makes a flash. */
export function flash(shape: Shape, x: number, y: number, ink: Ink = PLAIN_INK): Flash {
  const { clear, apertureAttributes, attributes } = ink;
  return { kind: "flash", clear, apertureAttributes, attributes, shape, x, y };
}

/** Makes a stroke. */
export function stroke(path: Path, width: number, ink: Ink = PLAIN_INK): Stroke {
  const { clear, apertureAttributes, attributes } = ink;
  return { kind: "stroke", clear, apertureAttributes, attributes, path, width };
}

/** Makes a region. */
export function region(path: Path, ink: Ink = PLAIN_INK): Region {
  const { clear, apertureAttributes, attributes } = ink;
  return { kind: "region", clear, apertureAttributes, attributes, path };
}

/** Makes an instance. */
export function instance(
  block: readonly Graphic[],
  transform: Transform,
  clear = false,
  suffix?: string,
): Instance {
  return { kind: "instance", clear, block, transform, ...suffix && { suffix } };
}
