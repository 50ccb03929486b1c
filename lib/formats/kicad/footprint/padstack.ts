import type { PadSpec } from "../../../design/pad-spec.ts";
import type { HoleSpec, PinSpec } from "../../../design/pin-spec.ts";
import { innerNumber } from "../layers.ts";
import type { Node } from "../node.ts";
import type { Frame } from "./frame.ts";
import { readPadSpec } from "./pad-spec.ts";

/** The copper of one pad on each of KiCad's layers. */
export class Padstack {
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
    return { ...pad, mask, paste };
  }

  inside(): Pick<PinSpec, "inner" | "byDepth"> {
    const { node, layers, frame } = this;
    const padOn = (layer: string): PadSpec | undefined => {
      const isOn = layers.includes("*.In.Cu") || layers.includes(layer);
      return isOn ? this.#copper(layer, true) : undefined;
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
