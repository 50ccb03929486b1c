import type { PadSpec } from "../../../design/pad-spec.ts";
import type { Aperture } from "../../../design/part-extras.ts";
import type { HoleSpec, PinPurpose, PinSpec } from "../../../design/pin-spec.ts";
import { transformPoint } from "../../../geometry/transform.ts";
import { innerNumber, layersOf } from "../layers.ts";
import type { Node } from "../node.ts";
import type { Frame } from "./frame.ts";
import { padAngle, readPadSpec, shared } from "./pad-spec.ts";

const KINDS = ["smd", "connect", "thru_hole", "np_thru_hole"];
const PURPOSES: ReadonlyMap<string | undefined, PinPurpose> = new Map([
  ["pad_prop_bga", "ball"],
  ["pad_prop_heatsink", "heatsink"],
  ["pad_prop_fiducial_glob", "fiducial"],
  ["pad_prop_fiducial_loc", "fiducial"],
  ["pad_prop_testpoint", "test"],
  ["pad_prop_castellated", "castellated"],
]);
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
  const kind = node.text(1);
  if (!KINDS.includes(kind)) node.fail(`"${kind}" is not a kind of pad: ${KINDS.join(", ")}`);
  for (const { name } of node.children.filter(({ name }) => !KNOWN.has(name))) {
    frame.context.warn(node.need(name), `(${name} …) in a pad is not known, and is ignored`);
  }
  const stored = node.need("at").point();
  const at = transformPoint(frame.toType, stored.x, stored.y);
  const [layers, hole] = [layersOf(node), readHole(node, frame)];
  const stack = new Padstack(node, layers, hole, frame);
  const [front, back] = [stack.outer("F"), stack.outer("B")];

  const apertures: Aperture[] = [];
  // A pad with no copper at all is drawn at its own size, whatever the margins.
  const bare = !layers.some((name) => name.endsWith(".Cu"));
  for (const name of layers) {
    const [layer, pad] = [frame.layer(name), stack.shape(`${name[0]}.Cu`)];
    if (!layer || !pad || layer[0] === "L") continue;
    if (layer[0] !== "S" && (name[0] === "F" ? front : back)) continue;
    const margins = bare && { maskMargin: 0, pasteMargin: 0, pasteRatio: 0 };
    apertures.push({ ...at, layer, pad: shared({ ...pad, ...margins }, frame) });
  }

  const [near, far] = frame.back ? [back, front] : [front, back];
  const { inner, byDepth } = stack.inside();
  if (!(near ?? far ?? inner ?? hole ?? byDepth)) return { apertures };
  const name = kind === "np_thru_hole" ? "" : node.text(0).replace(/\p{Cc}/gu, " ").trim();
  const purpose = PURPOSES.get(node.child("property")?.atoms[0]) ??
    (kind === "connect" && name !== "" ? "edge" : undefined);
  return { pin: { name, ...at, near, inner, far, byDepth, hole, purpose }, apertures };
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

/** The copper of one pad on each of KiCad's layers. */
class Padstack {
  readonly #own: PadSpec | undefined;
  readonly #others = new Map<string, PadSpec | undefined>();
  readonly #removesUnused: boolean;

  constructor(
    private readonly node: Node,
    private readonly layers: readonly string[],
    private readonly hole: HoleSpec | undefined,
    private readonly frame: Frame,
  ) {
    this.#own = readPadSpec(node, frame);
    for (const layer of node.child("padstack")?.all("layer") ?? []) {
      this.#others.set(layer.text(), readPadSpec(node, frame, layer));
    }
    this.#removesUnused = hole?.plated === true && node.flag("remove_unused_layers") === true &&
      node.child("property")?.atoms[0] !== "pad_prop_heatsink";
  }

  /** Gives the shape on a copper layer, whether or not the pad is on it. */
  shape(layer: string): PadSpec | undefined {
    const isInner = layer !== "F.Cu" && layer !== "B.Cu";
    const key = isInner && !this.#others.has(layer) ? "Inner" : layer;
    return this.#others.has(key) ? this.#others.get(key) : this.#own;
  }

  outer(side: "F" | "B"): PadSpec | undefined {
    const pad = this.layers.includes(`${side}.Cu`) &&
      this.#copper(`${side}.Cu`, !this.node.flag("keep_end_layers"));
    if (!pad) return undefined;
    const mask = this.layers.includes(`${side}.Mask`);
    const paste = this.layers.includes(`${side}.Paste`) && !isPasteCancelled(pad);
    return shared({ ...pad, mask, paste }, this.frame);
  }

  inside(): Pick<PinSpec, "inner" | "byDepth"> {
    const { node, layers, frame } = this;
    const padOn = (layer: string): PadSpec | undefined => {
      const isOn = layers.includes("*.In.Cu") || layers.includes(layer);
      const pad = isOn && this.#copper(layer, true);
      return pad ? shared(pad, frame) : undefined;
    };
    const named = [
      ...layers,
      ...this.#others.keys(),
      ...node.child("zone_layer_connections")?.atoms ?? [],
    ];
    const byDepth = new Map<number, PadSpec | undefined>();
    const last = (frame.context.board?.copperCount ?? 32) - 1;
    for (const name of named) {
      const number = innerNumber(name) ?? last;
      if (number < last) byDepth.set(frame.back ? last - number : number, padOn(name));
    }
    return { inner: padOn("Inner"), byDepth: byDepth.size > 0 ? byDepth : undefined };
  }

  #copper(layer: string, removable: boolean): PadSpec | undefined {
    const pad = this.shape(layer);
    if (!pad || isDrilledAway(pad, this.hole)) return undefined;
    const inZone = this.node.child("zone_layer_connections")?.atoms.includes(layer);
    return this.#removesUnused && removable && !inZone ? { ...pad, onlyIfUsed: true } : pad;
  }
}

/** KiCad draws a bare hole as a pad of the hole's size. */
function isDrilledAway(pad: PadSpec, hole: HoleSpec | undefined): boolean {
  if (!hole || hole.plated || pad.shape !== "oval" || pad.offset.x || pad.offset.y) return false;
  const along = hole.rotation === pad.rotation;
  const [length, width] = along ? [pad.width, pad.height] : [pad.height, pad.width];
  return width <= hole.diameter && length <= hole.diameter + hole.travel;
}

/** A margin that leaves nothing is a common way to ask for no paste, and deserves no warning. */
function isPasteCancelled({ width, height, pasteMargin = 0, pasteRatio = 0 }: PadSpec): boolean {
  return [width, height].some((size) => size * (1 + 2 * pasteRatio) + 2 * pasteMargin <= 0);
}
