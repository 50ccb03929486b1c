import type { HorizontalAlign, VerticalAlign } from "../../../geometry/stroke-text.ts";
import type { Point } from "../../../geometry/transform.ts";
import { MIL } from "../../../geometry/units.ts";
import { LAYER } from "../layers.ts";
import type { EaglePadShape, EaglePolygon, EagleWire } from "../library/package.ts";
import type { EagleUnit } from "./values.ts";

/** What commands remember for later ones, mostly set by CHANGE. Lengths are nanometres. */
export interface Settings {
  /** The unit of plain numbers, from GRID. */
  unit: EagleUnit;
  /** What relative and polar points count from. */
  mark: Point;
  /** EAGLE's number for the layer that is drawn on. */
  layer: number;
  /** The width of wires, arcs, circles and polygons. */
  width: number;
  /** SET WIRE_BEND, from 0 to 7. */
  bend: number;
  style: NonNullable<EagleWire["style"]>;
  cap: NonNullable<EagleWire["cap"]>;
  /** The height of text. */
  size: number;
  /** The width of its strokes, in percent of that. */
  ratio: number;
  align: HorizontalAlign;
  verticalAlign: VerticalAlign;
  /** The drill of pads, vias and holes. */
  drill: number;
  /** The diameter of pads and vias; 0 leaves it to the design rules. */
  diameter: number;
  shape: EaglePadShape;
  /** The size of SMDs. */
  smd: { readonly dx: number; readonly dy: number };
  roundness: number;
  pour: NonNullable<EaglePolygon["pour"]>;
  /** The clearance of polygons; 0 leaves it to the design rules. */
  isolate: number;
  /** The pitch of a hatched polygon's lines. */
  spacing: number;
  /** From 1 to 6; a polygon gives way to those of lower rank. */
  rank: number;
  thermals: boolean;
  orphans: boolean;
  /** The last width that SLICE was given. */
  sliceWidth: number;
  /** Whether NAME on a polygon renames its whole signal. */
  renameEntireSignal: boolean;
  /** SET CONFIRM: `OFF`, `YES`, `NO`, or `OPT1` to `OPT9`. */
  confirm: string;
}

/** Gives the settings that EAGLE starts with. */
export function initialSettings(): Settings {
  return {
    unit: "INCH",
    mark: { x: 0, y: 0 },
    layer: LAYER.top,
    width: 16 * MIL,
    bend: 0,
    style: "continuous",
    cap: "round",
    size: 70 * MIL,
    ratio: 8,
    align: "left",
    verticalAlign: "bottom",
    drill: 600_000,
    diameter: 0,
    shape: "round",
    smd: { dx: 50 * MIL, dy: 25 * MIL },
    roundness: 0,
    pour: "solid",
    isolate: 0,
    spacing: 50 * MIL,
    rank: 1,
    thermals: true,
    orphans: false,
    sliceWidth: 0,
    renameEntireSignal: false,
    confirm: "OFF",
  };
}
