import type { Aperture } from "../../../design/part-extras.ts";
import type { HoleSpec, PinPurpose, PinSpec } from "../../../design/pin-spec.ts";
import { transformPoint } from "../../../geometry/transform.ts";
import { layersOf } from "../layers.ts";
import type { Node } from "../node.ts";
import { oneLine } from "../text.ts";
import type { Frame, PadBody } from "./frame.ts";
import { padAngle } from "./pad-spec.ts";
import { Padstack } from "./padstack.ts";

const KINDS = ["smd", "connect", "thru_hole", "np_thru_hole"];
const PURPOSES: ReadonlyMap<string | undefined, PinPurpose> = new Map([
  ["pad_prop_bga", "ball"],
  ["pad_prop_heatsink", "heatsink"],
  ["pad_prop_fiducial_glob", "fiducial"],
  ["pad_prop_fiducial_loc", "fiducial"],
  ["pad_prop_testpoint", "test"],
  ["pad_prop_castellated", "castellated"],
]);
/** What differs between pads that are otherwise the same. */
const INDIVIDUAL = new Set(["at", "net", "uuid", "tstamp", "pinfunction", "pintype"]);
// deno-fmt-ignore
const KNOWN = new Set([
  "at", "size", "drill", "layers", "net", "uuid", "tstamp", "pinfunction", "pintype", "property",
  "roundrect_rratio", "chamfer_ratio", "chamfer", "rect_delta", "options", "primitives", "padstack",
  "solder_mask_margin", "solder_paste_margin", "solder_paste_margin_ratio", "clearance", "locked",
  "zone_connect", "thermal_width", "thermal_bridge_width", "thermal_bridge_angle", "thermal_gap",
  "remove_unused_layers", "keep_end_layers", "zone_layer_connections", "die_length", "die_delay",
  "teardrops", "tenting",
]);

/** Reads a pad. It is a pin if it has copper or a hole; what lies on no copper is an aperture. */
export function readPad(node: Node, frame: Frame): { pin?: PinSpec; apertures: Aperture[] } {
  const known = frame.context.pads;
  const key = `${frame.settings} ${padAngle(node, frame)} ${signatureOf(node, 1)}`;
  const body = known?.get(key) ?? readBody(node, frame);
  known?.set(key, body);
  const stored = node.need("at").point();
  const { x, y } = transformPoint(frame.toType, stored.x, stored.y);
  const name = node.text(1) === "np_thru_hole" ? "" : oneLine(node.text(0));
  return {
    pin: body.pin && { name, x, y, ...body.pin },
    apertures: body.apertures.map((aperture) => ({ x, y, ...aperture })),
  };
}

function signatureOf({ name, atoms, children }: Node, firstAtom = 0): string {
  let text = name;
  for (let i = firstAtom; i < atoms.length; i++) text += ` ${atoms[i]}`;
  for (const child of children) if (!INDIVIDUAL.has(child.name)) text += `(${signatureOf(child)})`;
  return text;
}

function readBody(node: Node, frame: Frame): PadBody {
  const kind = node.text(1);
  if (!KINDS.includes(kind)) node.fail(`"${kind}" is not a kind of pad: ${KINDS.join(", ")}`);
  for (const { name } of node.children.filter(({ name }) => !KNOWN.has(name))) {
    frame.context.warn(node.need(name), `(${name} …) in a pad is not known, and is ignored`);
  }
  const [layers, hole] = [layersOf(node), readHole(node, frame)];
  const stack = new Padstack(node, layers, hole, frame);
  const [front, back] = [stack.outer("F"), stack.outer("B")];

  const apertures: PadBody["apertures"][number][] = [];
  // A pad with no copper at all is drawn at its own size, whatever the margins.
  const bare = !layers.some((name) => name.endsWith(".Cu"));
  for (const name of layers) {
    const [layer, pad] = [frame.layer(name), stack.shape(`${name[0]}.Cu`)];
    if (!layer || !pad || layer[0] === "L") continue;
    if (layer[0] !== "S" && (name[0] === "F" ? front : back)) continue;
    const margins = bare && { maskMargin: 0, pasteMargin: 0, pasteRatio: 0 };
    apertures.push({ layer, pad: { ...pad, ...margins } });
  }

  const [near, far] = frame.back ? [back, front] : [front, back];
  const { inner, byDepth } = stack.inside();
  if (!(near ?? far ?? inner ?? hole ?? byDepth)) return { apertures };
  const purpose = PURPOSES.get(node.child("property")?.atoms[0]) ??
    (kind === "connect" ? "edge" : undefined);
  return { pin: { near, inner, far, byDepth, hole, purpose }, apertures };
}

function readHole(node: Node, frame: Frame): HoleSpec | undefined {
  const [kind, drill] = [node.text(1), node.child("drill")];
  if (!drill || !kind.endsWith("thru_hole")) return undefined;
  const oval = drill.atoms[0] === "oval";
  const first = Number(oval);
  if (drill.atoms.length <= first) return undefined;
  const width = drill.length(first);
  const height = oval && drill.atoms.length > 2 ? drill.length(2) : width;
  if (width <= 0 || height <= 0) return undefined;
  return {
    diameter: Math.min(width, height),
    travel: Math.abs(width - height),
    rotation: padAngle(node, frame) + (height > width ? 90 : 0),
    plated: kind === "thru_hole",
  };
}
