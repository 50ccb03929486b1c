import type { BoardState } from "../../../design/state.ts";
import { formatMm, MM } from "../../../geometry/units.ts";
import { block, quote } from "./syntax.ts";

/** How every board file that Pegboard writes begins. KiCad puts its own name there on saving. */
export const OPENING = "(kicad_pcb (version 20211014) (generator pegboard)";

// In the order of their numbers, from 32.
// deno-fmt-ignore
const OTHER_LAYERS = [
  "B.Adhes", "F.Adhes", "B.Paste", "F.Paste", "B.SilkS", "F.SilkS", "B.Mask", "F.Mask",
  "Dwgs.User", "Cmts.User", "Eco1.User", "Eco2.User", "Edge.Cuts", "Margin", "B.CrtYd", "F.CrtYd",
  "B.Fab", "F.Fab",
];
const FOIL = 35_000;
const COAT = 10_000;

/** Writes the title, the layers and the settings. KiCad takes only even numbers of layers. */
export function writeHeader(board: BoardState): string[] {
  const { name, copperCount, defaults, specification: { thickness = 1.6 * MM, revision } } = board;
  const inner = Array.from(
    { length: copperCount + copperCount % 2 - 2 },
    (_, i) => `In${i + 1}.Cu`,
  );
  const copper = ["F.Cu", ...inner, "B.Cu"];
  return [
    `(general (thickness ${formatMm(thickness)}))`,
    '(paper "A4")',
    `(title_block (title ${quote(name)})${revision ? ` (rev ${quote(revision)})` : ""})`,
    block("layers", [
      ...copper.map((layer, i) => `(${layer === "B.Cu" ? 31 : i} "${layer}" signal)`),
      ...OTHER_LAYERS.map((layer, i) => `(${32 + i} "${layer}" user)`),
    ]),
    block("setup", [
      stackup(board, copper, thickness),
      `(pad_to_mask_clearance ${formatMm(defaults.maskMargin)})`,
      `(pad_to_paste_clearance ${formatMm(defaults.pasteMargin)})`,
      "(pcbplotparams (viasonmask false))",
    ]),
  ];
}

function stackup({ specification }: BoardState, copper: string[], thickness: number): string {
  const { maskColor, silkColor, finish } = specification;
  const layer = (name: string, type: string, depth?: number, color?: string): string =>
    `(layer "${name}" (type "${type}")${depth ? ` (thickness ${formatMm(depth)})` : ""}` +
    `${color ? ` (color ${quote(color[0].toUpperCase() + color.slice(1))})` : ""})`;
  const face = (side: string, word: string): string[] => [
    layer(`${side}.SilkS`, `${word} Silk Screen`, undefined, silkColor),
    layer(`${side}.Paste`, `${word} Solder Paste`),
    layer(`${side}.Mask`, `${word} Solder Mask`, COAT, maskColor),
  ];
  const between = (thickness - 2 * COAT - copper.length * FOIL) / (copper.length - 1);
  return block("stackup", [
    ...face("F", "Top"),
    ...copper.flatMap((name, i) => [
      ...i > 0 ? [layer(`dielectric ${i}`, "core", Math.max(between, 1000))] : [],
      layer(name, "copper", FOIL),
    ]),
    ...face("B", "Bottom").reverse(),
    `(copper_finish ${quote(finish ?? "None")})`,
  ]);
}
