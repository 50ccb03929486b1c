import type { Cut } from "../../artwork/layer.ts";
import { formatMm, MM, NANOMETRES, roundNm, type Unit } from "../../geometry/units.ts";
import { type DrillFormat, numberValue, type Reading } from "./drill-format.ts";
import { isCutting, type Program, type Tool } from "./program.ts";
import type { Report } from "./report.ts";
import { baseName, type ListedTool, type SideFacts } from "./side-files.ts";
import { platingNamedBy } from "./stated-format.ts";

/** Stands for a size that nothing gives. It is too thin to pass for a real one. */
const UNKNOWN_DIAMETER = 0.1 * MM;
const LARGEST_DIAMETER = 1000 * MM;

/** Gives the tools that cut, each with the line of its first cut. */
export function usedTools({ steps }: Program): Map<Tool, number> {
  const used = new Map<Tool, number>();
  for (const step of steps) {
    if (isCutting(step) && !used.has(step.tool)) used.set(step.tool, step.line);
  }
  return used;
}

/** Gives the unit in which most of these sizes are those of drills, if only one will do. */
export function unitOfSizes(tools: Iterable<ListedTool>): Unit | undefined {
  const sizes = [...tools].map(({ size }) => Number(size)).filter((size) => size > 0);
  const middle = sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1];
  return middle < 0.1 ? "inch" : middle >= 7 ? "mil" : middle > 0.26 ? "mm" : undefined;
}

/** Gives the unit that a file's tools suggest for its coordinates. */
export function unitOfTools(tools: readonly Tool[]): DrillFormat["unit"] {
  const unit = tools.find((tool) => tool.unit)?.unit ?? unitOfSizes(tools);
  return unit === "mil" ? "inch" : unit;
}

/** Gives each tool its diameter, plating and purpose, from the file, side files and its name. */
export function settleTools(
  program: Program,
  used: ReadonlyMap<Tool, number>,
  sides: readonly SideFacts[],
  reading: Reading,
  report: Report,
): Map<Tool, Cut> {
  const fileFunction = program.attributes.get(".FileFunction")?.[0];
  const filePlating = platingNamedBy(fileFunction ?? "") ?? program.plated;
  const namedPlating = fileFunction ? undefined : platingNamedBy(baseName(program.file));
  const likelyUnit = unitOfSizes(used.keys());
  const listUnits = new Map(sides.map((side) => [side, unitOfSizes(side.tools.values())]));
  const unsized: Tool[] = [];

  function ownDiameter({ size = "", unit, code }: Tool, line: number): number {
    const value = Number(size);
    if (value < 0) report.fail(`T${code} has a negative diameter`, line);
    // The header may be what --drill-format overrides.
    const overridden = unit === program.stated.unit && likelyUnit === reading.unit;
    const guess = likelyUnit === "mil" ? reading.unit : likelyUnit ?? reading.unit;
    const inUnit = overridden ? reading.unit : unit ?? guess;
    const diameter = value * NANOMETRES[inUnit];
    const plain = inUnit === "mil" || inUnit === "mm" && (size.includes(".") || value < 13);
    if (plain || likelyUnit !== "mil") return diameter;
    // Some programs write sizes as they write coordinates, and old OrCAD writes mils.
    const scaled = numberValue(size, reading) * NANOMETRES[inUnit];
    const asCoordinate = /^0\d{3}/.test(size) && scaled > 0.1 * MM && scaled < 13 * MM;
    const how = asCoordinate ? "like the coordinates" : `as ${inUnit === "mm" ? "µm" : "mils"}`;
    report.warn(`the tool sizes are too large for the unit; read them ${how}`, line);
    return asCoordinate ? scaled : diameter / 1000;
  }

  const cuts = new Map<Tool, Cut>();
  for (const [tool, line] of used) {
    const listed = sides.flatMap((side) => {
      const row = side.tools.get(tool.code ?? -1);
      if (!row) return [];
      const unit = row.unit ?? listUnits.get(side) ?? reading.unit;
      return [{ side, plated: row.plated, diameter: Number(row.size) * NANOMETRES[unit] }];
    });
    let diameter = tool.size === undefined ? listed[0]?.diameter : ownDiameter(tool, line);
    if (diameter === undefined) {
      unsized.push(tool);
      diameter = UNKNOWN_DIAMETER;
    } else if (tool.size === undefined) {
      const { file, related } = listed[0].side;
      if (related) report.note(`the tool sizes are those in ${file}`);
      else {report.warn(
          `no tool sizes stated; took those in ${file}, which does not name this file`,
        );}
    }
    if (diameter > LARGEST_DIAMETER) report.fail(`T${tool.code} is more than 1 m wide`, line);
    const size = roundNm(diameter);
    if (size === 0) report.warn("a tool of no diameter is used; its holes are left out", line);
    const same = listed.find(({ side, diameter, plated }) =>
      plated !== undefined && (side.related || tool.size === undefined) &&
      Math.abs(diameter - size) < 0.02 * MM
    );
    const plated = tool.plated ?? filePlating ?? same?.plated ?? namedPlating;
    cuts.set(tool, {
      diameter: size,
      plated,
      ...tool.purpose && { purpose: tool.purpose },
      ...unsized.at(-1) === tool && { unsized: true },
    });
  }
  if (unsized.length > 0) report.warn(unsizedMessage(unsized), used.get(unsized[0]));
  return cuts;
}

function unsizedMessage(tools: readonly Tool[]): string {
  const names = tools.slice(0, 8).map(({ code }) =>
    code === undefined ? "the first tool" : `T${code}`
  );
  const more = tools.length > names.length ? ` and ${tools.length - names.length} more` : "";
  return `no size is given for ${names.join(", ")}${more}, so ${formatMm(UNKNOWN_DIAMETER)} mm ` +
    "stands in; put the CAD tool's drill report beside the file, or add a line such as T1C0.8";
}
