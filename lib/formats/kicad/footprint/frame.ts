import { type LayerName, oppositeLayer } from "../../../design/layer-name.ts";
import type { Aperture } from "../../../design/part-extras.ts";
import type { PinSpec } from "../../../design/pin-spec.ts";
import type { Pose } from "../../../design/pose.ts";
import {
  IDENTITY,
  MIRROR_Y,
  normalizeDegrees,
  type Transform,
} from "../../../geometry/transform.ts";
import { artworkLayer } from "../layers.ts";
import type { Node } from "../node.ts";
import { angleOf } from "../text.ts";

/** What a footprint takes from the file around it. */
export interface FootprintContext {
  /** The file's `(version …)`, or 0. */
  readonly version: number;
  /** Tells of something that affects the artwork and is not drawn as KiCad would. */
  readonly warn: (node: Node, message: string) => void;
  /** Left out for a library's footprint. */
  readonly board?: {
    readonly copperCount: number;
    /** `pad_to_paste_clearance_ratio`. The two margins belong in the Board's defaults. */
    readonly pasteRatio: number;
    /** Gives a text variable of the board or its project. */
    readonly variable: (name: string) => string | undefined;
  };
  /** One map for a whole file has equal pads read once, and share one shape in the artwork. */
  readonly pads?: Map<string, PadBody>;
}

/** A pad without its number and its place. */
export interface PadBody {
  /** Left out if it has neither copper nor a hole. */
  readonly pin?: Omit<PinSpec, "name" | "x" | "y">;
  readonly apertures: readonly Omit<Aperture, "x" | "y">[];
}

/** The last version in which a margin of 0 means "as the footprint or the board has it". */
const ZERO_INHERITS = 20240201;
const INHERITED = /^(solder_|thermal_|clearance|zone_connect)/;

/**
 * A footprint and where it lies. KiCad stores one on the back already turned over about X, with
 * its layers swapped, and gives the angles of pads and text as they are on the board.
 */
export class Frame {
  readonly back: boolean;
  /** KiCad's angle. */
  readonly angle: number;
  readonly pose: Pose;
  /** From the footprint's stored coordinates to the part type's. */
  readonly toType: Transform;
  /** All that its pads inherit, as text. */
  readonly settings: string;

  constructor(readonly node: Node, readonly context: FootprintContext) {
    const at = node.child("at");
    this.back = node.child("layer")?.atoms[0] === "B.Cu";
    this.angle = angleOf(at);
    // Our parts turn over about Y, which is half a turn from KiCad's way.
    const rotation = normalizeDegrees(this.angle + (this.back ? 180 : 0));
    this.pose = { ...at?.point() ?? { x: 0, y: 0 }, rotation, mirrored: this.back };
    this.toType = this.back ? MIRROR_Y : IDENTITY;
    this.settings = node.children.filter(({ name }) => INHERITED.test(name))
      .map(({ name, atoms }) => `${name} ${atoms}`).join() + this.back;
  }

  /** Gives the part type's name for an outer layer. */
  layer(name: string): LayerName | undefined {
    const layer = artworkLayer(name, 2);
    return layer && this.back ? oppositeLayer(layer, 2) : layer;
  }

  /** Finds a setting that an item states for itself. */
  own(item: Node, name: string): Node | undefined {
    const setting = item.child(name);
    if (!setting || setting.atoms[0] === "none") return undefined;
    return this.context.version <= ZERO_INHERITS && setting.number() === 0 ? undefined : setting;
  }

  /** Finds a setting of a pad, or else of the footprint. */
  inherited(pad: Node, name: string): Node | undefined {
    return this.own(pad, name) ?? this.own(this.node, name);
  }
}
