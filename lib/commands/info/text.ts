import { ROLES } from "../../artwork/layer.ts";
import type { BoardInfo, BoundsMm, LayerInfo, StackInfo, ToolInfo } from "../../fab/stack-info.ts";
import { formatDecimal } from "../../geometry/units.ts";
import { count, type Line, table } from "../framework/terminal.ts";

const FORMATS = {
  gerber: "Gerber",
  rs274d: "RS-274D",
  excellon: "Excellon",
  ipc356: "IPC-D-356",
  job: "Gerber job",
  table: "table",
} as const;
const TEMPLATES = new Map([["C", "circle"], ["R", "rectangle"], ["O", "obround"], [
  "P",
  "polygon",
]]);

/** Describes a set: the board, its layers from the top down, and the drill table. */
export function summaryLines(info: StackInfo): Line[] {
  const copper = info.layers.filter(({ copperLayer }) => copperLayer).length;
  const facts = [
    ...info.board ? [boardText(info.board)] : [],
    ...counted([copper, "copper layer"]),
    ...partsAndSignals(info),
  ];
  const rows = info.layers.toSorted((a, b) =>
    ROLES.indexOf(a.role) - ROLES.indexOf(b.role) || (a.copperLayer ?? 0) - (b.copperLayer ?? 0)
  ).map((layer) => [
    layer.file,
    roleText(layer),
    [layer.format && FORMATS[layer.format], layer.unit].filter(Boolean).join(", "),
    layer.boundsMm ? sizeText(layer.boundsMm) : "",
    contentText(layer),
  ]);
  return [
    [["bold", info.name], `: ${facts.join(", ") || "nothing is drawn"}`],
    "",
    ...columns(["File", "Role", "Format", "Size, mm", "Content"], rows),
    ...drillLines(info.tools),
  ];
}

/** Describes one layer in full. Given the set that it is alone in, tells of that too. */
export function detailLines(layer: LayerInfo, alone?: StackInfo): Line[] {
  const { format, unit, numberFormat, boundsMm } = layer;
  const board = alone?.board?.from === "artwork" ? undefined : alone?.board;
  const rows: [string, string | undefined][] = [
    ["Format", format && [FORMATS[format], numberFormat].filter(Boolean).join(", ")],
    ["Unit", unit],
    ["Bounds", boundsMm ? `${cornersText(boundsMm)} mm` : undefined],
    ["Size", boundsMm ? `${sizeText(boundsMm)} mm` : undefined],
    ["Board", board ? boardText(board) : undefined],
    ["Content", alone && partsAndSignals(alone).join(", ") || contentText(layer)],
  ];
  const attributes = Object.entries(layer.attributes).map(([name, fields]) =>
    [name, fields.join(", ")] as const
  );
  const apertures = layer.apertures.map(({ code, template, parameters, attributes }) => {
    const sizes = parameters.map((value) => formatDecimal(value, 6)).join(" × ");
    const use = attributes[".AperFunction"]?.join(", ");
    const shape = `${TEMPLATES.get(template) ?? template} ${sizes}`.trim();
    return [`D${code}`, use ? `${shape} (${use})` : shape] as const;
  });
  return [
    [["bold", layer.file], `: ${roleText(layer)}`],
    ...table(rows.filter((row): row is [string, string] => Boolean(row[1]))),
    ...section("Attributes", table(attributes)),
    ...section("Comments", layer.comments.map((comment) => `  ${comment}`)),
    ...section(unit ? `Apertures, ${unit}` : "Apertures", table(apertures)),
    ...drillLines(layer.tools),
  ];
}

function section(title: string, lines: readonly string[]): Line[] {
  return lines.length === 0 ? [] : ["", [["dim", title]], ...lines];
}

function drillLines(tools: readonly ToolInfo[]): Line[] {
  const rows = tools.map(({ diameterMm, plated, span, holes, slots }) => [
    diameterMm.toFixed(3),
    plated === null ? "not stated" : plated ? "plated" : "unplated",
    span?.join("-") ?? "",
    counted([holes, "hole"], [slots, "slot"]).join(", "),
  ]);
  return rows.length === 0 ? [] : ["", ...columns(["Drill, mm", "Wall", "Layers", "Count"], rows)];
}

/** Lays rows out under their headings, leaving out a column that is empty. */
function columns(headings: readonly string[], rows: readonly (readonly string[])[]): Line[] {
  const widths = headings.map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i].length), 0)
  );
  const lay = (row: readonly string[]): string =>
    row.flatMap((cell, i) => widths[i] ? cell.padEnd(Math.max(widths[i], headings[i].length)) : [])
      .join("  ").trimEnd();
  return [[["dim", lay(headings)]], ...rows.map(lay)];
}

function boardText({ from, boundsMm, pieces, cutouts }: BoardInfo): string {
  const size = `${sizeText(boundsMm)} mm`;
  if (from === "artwork") return `${size} of artwork (no outline)`;
  if (from === "open outline") return `${size} (the outline is open)`;
  return [size, ...counted([pieces > 1 ? pieces : 0, "piece"], [cutouts, "cut-out"])].join(", ");
}

function roleText({ role, copperLayer }: LayerInfo): string {
  return role === "inner copper" ? `${role} (L${copperLayer})` : role;
}

function contentText({ counts: { flashes, strokes, regions }, tools, format }: LayerInfo): string {
  const total = (key: "holes" | "slots"): number => tools.reduce((sum, tool) => sum + tool[key], 0);
  const content = [
    ...counted([flashes, "flash"]).map((text) => text.replace(/hs$/, "hes")),
    ...counted([strokes, "stroke"], [regions, "region"]),
    ...counted([total("holes"), "hole"], [total("slots"), "slot"]),
  ];
  const isRecord = format === "job" || format === "table" || format === "ipc356";
  return content.join(", ") || (isRecord ? "" : "empty");
}

function partsAndSignals({ counts }: StackInfo): string[] {
  return counted([counts.parts, "part"], [counts.signals, "signal"]);
}

function counted(...amounts: [number, string][]): string[] {
  return amounts.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, noun));
}

function sizeText([x0, y0, x1, y1]: BoundsMm): string {
  return `${formatDecimal(x1 - x0, 2)} × ${formatDecimal(y1 - y0, 2)}`;
}

function cornersText(bounds: BoundsMm): string {
  const [x0, y0, x1, y1] = bounds.map((value) => formatDecimal(value, 3));
  return `(${x0}, ${y0}) to (${x1}, ${y1})`;
}
