import type { LayerName } from "../../design/layer-name.ts";
import type { Node } from "./node.ts";

const OUTER: ReadonlyMap<string, LayerName> = new Map([
  ["F.Cu", "L1"],
  ["F.SilkS", "S1"],
  ["B.SilkS", "S2"],
  ["F.Silkscreen", "S1"],
  ["B.Silkscreen", "S2"],
  ["F.Mask", "M1"],
  ["B.Mask", "M2"],
  ["F.Paste", "P1"],
  ["B.Paste", "P2"],
]);

/** Gives our name for one of KiCad's copper, silk, mask or paste layers, if the board has it. */
export function artworkLayer(name: string, copperCount: number): LayerName | undefined {
  if (name === "B.Cu") return `L${copperCount}`;
  const inner = innerNumber(name);
  if (inner === undefined) return OUTER.get(name);
  return inner < copperCount - 1 ? `L${inner + 1}` : undefined;
}

/** Gives the 1 of `In1.Cu`. */
export function innerNumber(name: string): number | undefined {
  const match = /^In([1-9]\d?)\.Cu$/.exec(name);
  return match ? Number(match[1]) : undefined;
}

/** Tells whether what is on a layer ends up in the files for the board house. */
export function isFabricated(name: string): boolean {
  return name.endsWith(".Cu") || name === "Edge.Cuts" || OUTER.has(name);
}

/** Lists an item's layers with wildcards spelt out. `*.In.Cu` stands for all the inner ones. */
export function layersOf(node: Node): string[] {
  const names = (node.child("layers") ?? node.child("layer"))?.atoms ?? [];
  if (!names.some((name) => /[*&]|^knockout$/.test(name))) return [...names];
  return names.flatMap((name) => {
    if (name === "*.Cu") return ["F.Cu", "*.In.Cu", "B.Cu"];
    if (name === "*In.Cu" || name === "*.In.Cu") return ["*.In.Cu"];
    const both = /^(?:\*|F&B)\.(\w+)$/.exec(name);
    return both ? [`F.${both[1]}`, `B.${both[1]}`] : name === "knockout" ? [] : [name];
  });
}
