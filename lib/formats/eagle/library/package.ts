// A package as EAGLE describes it, whether it came from a file or from commands. Lengths are
// nanometres, angles are degrees anticlockwise, and layers are EAGLE's numbers.
import type { HorizontalAlign, VerticalAlign } from "../../../geometry/stroke-text.ts";
import type { Point } from "../../../geometry/transform.ts";

/** What every item has. */
export interface EagleItem {
  /** The line that it was read from. */
  readonly line?: number;
}

/** What pads and SMDs share. */
export interface EagleContact extends EagleItem, Point {
  readonly name: string;
  readonly rotation: number;
  /** False leaves it under the solder mask. */
  readonly stop: boolean;
  readonly thermals: boolean;
}

/** A surface-mount pad, on layer 1 or 16. */
export interface EagleSmd extends EagleContact {
  readonly layer: number;
  readonly dx: number;
  readonly dy: number;
  /** From 0 to 100. */
  readonly roundness: number;
  /** False gives it no paste. */
  readonly cream: boolean;
}

/** The shapes of a drilled pad. A via takes the first three. */
export const PAD_SHAPES = ["square", "round", "octagon", "long", "offset"] as const;
/** One of those. */
export type EaglePadShape = typeof PAD_SHAPES[number];

/** A drilled pad. */
export interface EaglePad extends EagleContact {
  readonly drill: number;
  /** The least diameter; 0 leaves it to the design rules. */
  readonly diameter: number;
  readonly shape: EaglePadShape;
  /** Whether it takes the shape that the design rules have for first pads. */
  readonly first: boolean;
}

/** A hole with no plating. */
export interface EagleHole extends EagleItem, Point {
  readonly drill: number;
}

/** A line or an arc. */
export interface EagleWire extends EagleItem {
  readonly layer: number;
  readonly from: Point;
  readonly to: Point;
  readonly width: number;
  /** The angle that it turns through; 0 if it is straight. */
  readonly curve: number;
  /** The ends of an arc; round unless given. */
  readonly cap?: "round" | "flat";
  /** Continuous unless given. */
  readonly style?: "continuous" | "longdash" | "shortdash" | "dashdot";
}

/** A ring, or a disc if its width is 0. */
export interface EagleCircle extends EagleItem, Point {
  readonly layer: number;
  readonly radius: number;
  readonly width: number;
}

/** A filled rectangle between two corners, turned about its centre. */
export interface EagleRectangle extends EagleItem {
  readonly layer: number;
  readonly from: Point;
  readonly to: Point;
  readonly rotation: number;
}

/** A corner of a polygon. */
export interface EagleVertex extends Point {
  /** The angle of the edge that leaves it. */
  readonly curve: number;
}

/** A filled polygon, whose edge is drawn with a pen of its width. */
export interface EaglePolygon extends EagleItem {
  readonly layer: number;
  readonly width: number;
  readonly vertices: readonly EagleVertex[];
  /** Solid unless given. A cutout is taken out of the pours on its layer. */
  readonly pour?: "solid" | "hatch" | "cutout";
}

/** Text. `>NAME` and `>VALUE` stand for a part's own. */
export interface EagleText extends EagleItem, Point {
  readonly layer: number;
  readonly text: string;
  /** The height of capitals, strokes included. */
  readonly size: number;
  /** The width of the strokes, in percent of the size; EAGLE's usual is 8. */
  readonly ratio: number;
  /** It is turned first, and then mirrored. */
  readonly rotation: number;
  readonly mirrored: boolean;
  /** Whether it may stand upside down. */
  readonly spin: boolean;
  readonly align: HorizontalAlign;
  readonly verticalAlign: VerticalAlign;
}

/** What packages and boards both hold. */
export interface EagleDrawing {
  readonly holes: EagleHole[];
  readonly wires: EagleWire[];
  readonly circles: EagleCircle[];
  readonly rectangles: EagleRectangle[];
  readonly polygons: EaglePolygon[];
  readonly texts: EagleText[];
}

/** A footprint. */
export interface EaglePackage extends EagleDrawing, EagleItem {
  readonly name: string;
  description: string;
  readonly smds: EagleSmd[];
  readonly pads: EaglePad[];
}

/** Makes a drawing with nothing in it. */
export function emptyDrawing(): EagleDrawing {
  return { holes: [], wires: [], circles: [], rectangles: [], polygons: [], texts: [] };
}

/** Makes a package with nothing in it. */
export function emptyPackage(name: string): EaglePackage {
  return { name, description: "", smds: [], pads: [], ...emptyDrawing() };
}
