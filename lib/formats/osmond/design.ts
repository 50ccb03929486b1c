// What an Osmond text says, as plain data in nanometres.
import type { Rgb } from "../../base/color.ts";
import type { Point } from "../../geometry/transform.ts";

/** Something that starts on a line of the text. */
export interface Located {
  readonly line: number;
}

/** A layer: copper `L`, silk `S`, mask `M` or auxiliary `A`, and its number. */
export interface OsmondLayer {
  readonly kind: "L" | "S" | "M" | "A";
  readonly number: number;
}

/** A point of a path, and the pin that it is on, if any. */
export interface Node extends Point, Located {
  readonly pin?: string;
}

/** One straight piece of a path. Pieces that meet in the path's tree share the node. */
export interface Segment {
  readonly from: Node;
  readonly to: Node;
  readonly width: number;
  readonly spacing: number;
}

/** A tree of lines on one layer. In a footprint, layer 1 is the part's own side. */
export interface OsmondPath extends Located {
  readonly layer: OsmondLayer;
  readonly segments: readonly Segment[];
}

/** The copper of a pin on one layer. */
export interface OsmondPad {
  shape: "oval" | "rectangular";
  width: number;
  height: number;
  rotation: number;
  spacing: number;
}

/** A pin with its pads on the near, inner and far layers. */
export interface OsmondPin extends Point, Located {
  readonly name: string;
  readonly pads: readonly (OsmondPad | undefined)[];
  readonly hole: number;
  readonly plated: boolean;
}

/** Where a part's name or value is written. */
export interface OsmondLabel extends Point {
  readonly size: number;
  readonly rotation: number;
  readonly centered: boolean;
}

/** What a type draws in its own coordinates, or a part in the board's. */
export interface Footprint extends Located {
  readonly pins: OsmondPin[];
  readonly paths: OsmondPath[];
  readonly labels: { name?: OsmondLabel; value?: OsmondLabel };
  note: string;
}

/** Where a part or a text lies, if that is known, and which way round. */
export interface Placing {
  at?: Point;
  rotation: number;
  flipped: boolean;
}

/** A part. */
export interface OsmondPart extends Footprint, Placing {
  readonly type: string;
  name: string;
  subDesign: number;
  value: string;
}

/** Text that belongs to no part. */
export interface OsmondText extends Placing, Located {
  text: string;
  layer: OsmondLayer | undefined;
  size: number;
  weight: number;
  centered: boolean;
}

/** A pad that replaces one pin's on a copper layer. Its rotation is the board's, not the part's. */
export interface PadChange extends Node {
  readonly layer: number;
  readonly pad: OsmondPad | undefined;
}

/** A signal and the full names of its pins. */
export interface OsmondSignal extends Located {
  readonly name: string;
  readonly pins: readonly (Located & { readonly name: string })[];
}

/** The settings that a text gives. */
export interface Settings {
  layers?: Located & { readonly count: number };
  maskRing?: number;
  traceWidth?: number;
  spacing?: number;
  grid?: Point;
  hideNames?: boolean;
  showValues?: boolean;
  /** The auxiliary layer whose Gerber file is named as an outline. */
  outlineLayer?: number;
  readonly colors: { background?: Rgb; imperialGrid?: Rgb; platedHole?: Rgb; selectedSignal?: Rgb };
  readonly looks: { readonly layer: OsmondLayer; color?: Rgb; visible: boolean }[];
}

/** A whole text: a design, a library, a netlist or a fragment. */
export interface Design {
  readonly settings: Settings;
  readonly types: Map<string, Footprint>;
  readonly parts: OsmondPart[];
  readonly texts: OsmondText[];
  readonly signals: OsmondSignal[];
  readonly padChanges: PadChange[];
  readonly paths: OsmondPath[];
}
