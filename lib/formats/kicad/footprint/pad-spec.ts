import { NO_ATTRIBUTES } from "../../../artwork/graphic.ts";
import type { PadRelief, PadSpec } from "../../../design/pad-spec.ts";
import { normalizeDegrees, rotation, transformPoint } from "../../../geometry/transform.ts";
import type { Node } from "../node.ts";
import { angleOf } from "../text.ts";
import type { Frame } from "./frame.ts";
import { readPadForm } from "./pad-form.ts";

const NOT_CONNECTED = 0, SOLID = 2, THERMAL_IF_DRILLED = 3;
const KICAD_6 = 20211014;

/** Gives how a pad is turned in its part type. */
export function padAngle(pad: Node, frame: Frame): number {
  const turn = angleOf(pad.need("at")) - frame.angle;
  return normalizeDegrees(frame.back ? -turn : turn);
}

/** Reads a pad, or with `layer` one layer of its padstack, as copper with no mask or paste yet. */
export function readPadSpec(pad: Node, frame: Frame, layer = pad): PadSpec | undefined {
  const form = readPadForm(layer, layer === pad ? pad.text(2) : layer.need("shape").text(), frame);
  if (!form) return undefined;
  const angle = padAngle(pad, frame);
  const stored = (layer === pad ? pad.child("drill") : layer)?.child("offset")?.point();
  if (form.pieces && (stored?.x || stored?.y) && frame.context.version <= KICAD_6) {
    frame.context.warn(pad, "a custom pad's offset is applied, though KiCad 6 plots it without");
  }
  const connection = [layer, pad, frame.node]
    .map((each) => each.child("zone_connect")?.number() ?? -1).find((each) => each >= 0);
  const spacing = frame.own(layer, "clearance") ?? frame.inherited(pad, "clearance");
  return {
    ...form,
    rotation: angle,
    offset: transformPoint(
      rotation(angle),
      stored?.x ?? 0,
      (stored?.y ?? 0) * (frame.back ? -1 : 1),
    ),
    spacing: Math.max(0, spacing?.length() ?? 0),
    mask: false,
    maskMargin: frame.inherited(pad, "solder_mask_margin")?.length(),
    paste: false,
    pasteMargin: frame.inherited(pad, "solder_paste_margin")?.length(),
    // A custom pad's ratio is a share of its anchor, not of all its copper.
    pasteRatio: pasteRatioOf(pad, frame) *
      (form.pieces ? layer.need("size").length() / form.width : 1),
    thermals: connection !== SOLID &&
      (connection !== THERMAL_IF_DRILLED || pad.text(1) === "thru_hole"),
    relief: reliefOf(pad, layer, connection === NOT_CONNECTED, frame),
    attributes: NO_ATTRIBUTES,
  };
}

function pasteRatioOf(pad: Node, frame: Frame): number {
  const stated = frame.inherited(pad, "solder_paste_margin_ratio") ??
    frame.own(frame.node, "solder_paste_ratio");
  const ratio = stated?.number() ?? frame.context.board?.pasteRatio ?? 0;
  if (Math.abs(ratio) <= 10) return ratio;
  return (stated ?? pad).fail(`a paste ratio of ${ratio} is past the limit of 10`);
}

function reliefOf(pad: Node, layer: Node, isolated: boolean, frame: Frame): PadRelief | undefined {
  const stated = (...names: string[]): Node | undefined =>
    [layer, pad, frame.node].flatMap((item) => names.map((name) => item.child(name)))
      .find((setting) => setting && setting.length() > 0);
  const [gap, width] = [stated("thermal_gap"), stated("thermal_bridge_width", "thermal_width")];
  const angle = pad.child("thermal_bridge_angle")?.number();
  if (!isolated && !gap && !width && angle === undefined) return undefined;
  return {
    ...isolated && { isolated },
    ...gap && { gap: gap.length() },
    ...width && { width: width.length() },
    ...angle !== undefined && { angle: frame.back ? -angle : angle },
  };
}
