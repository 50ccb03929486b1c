import { flatGraphics } from "../../artwork/flatten.ts";
import type { Attributes, Graphic } from "../../artwork/graphic.ts";
import { isCopper } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { Conductors } from "../../check/copper/conductors.ts";
import { Connectivity } from "../../check/copper/connectivity.ts";
import { copperImages } from "../../check/copper/images.ts";
import { testPointNetlist } from "../../check/copper/test-points.ts";

/** For each layer that gains names, the attributes of each of its flat graphics that does. */
export type NetlistNames = readonly (readonly (Attributes | undefined)[] | undefined)[];

/** Follows the copper from a netlist's points, if there are some and the copper has no names. */
export async function netlistNames(given: Stack): Promise<NetlistNames | undefined> {
  const copper = given.layers.filter(isCopper);
  if (given.testPoints.length === 0 || copper.some(({ graphics }) => hasNets(graphics))) return;
  // The copies of a block differ in their names.
  const layers = given.layers.map((layer) =>
    isCopper(layer) && layer.graphics.some(({ kind }) => kind === "instance")
      ? { ...layer, graphics: flatGraphics(layer.graphics) }
      : layer
  );
  const stack = { ...given, layers };
  const conductors = new Conductors(stack, await copperImages(stack));
  const { netlist } = testPointNetlist(stack.testPoints, conductors);
  if (!netlist) return;
  const connectivity = new Connectivity(conductors, netlist);
  const shared = new Map<string, Attributes>();
  const names = new Map<Graphic, Attributes>();
  for (const conductor of conductors.all) {
    const signal = connectivity.netOf(conductor)?.signal;
    const pin = connectivity.labelOf(conductor)?.pin;
    if (!conductor.feature || !(signal || pin)) continue;
    const entries: [string, string[]][] = [[".N", [signal ?? ""]]];
    if (pin) entries.push([".P", [pin.part, pin.name]]);
    const key = JSON.stringify(entries);
    if (!shared.has(key)) shared.set(key, new Map(entries));
    names.set(conductor.feature.graphic, shared.get(key)!);
  }
  return layers.map((layer) =>
    isCopper(layer) ? layer.graphics.map((graphic) => names.get(graphic)) : undefined
  );
}

function hasNets(graphics: readonly Graphic[]): boolean {
  return graphics.some((graphic) =>
    graphic.kind === "instance" ? hasNets(graphic.block) : graphic.attributes.has(".N")
  );
}
