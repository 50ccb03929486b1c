import type { Cut, DrillHole, DrillSlot } from "../../artwork/layer.ts";
import { writableCoordinate, writableSize } from "../../artwork/writable-length.ts";
import { ByteWriter } from "../../base/byte-writer.ts";
import { formatCreationDate } from "../../base/creation-date.ts";
import { PegboardError } from "../../base/problem.ts";
import { VERSION } from "../../base/version.ts";
import { flattenPath } from "../../geometry/path.ts";
import { formatMm, MM, roundNm } from "../../geometry/units.ts";
import type { DrillSet } from "./drill-sets.ts";

interface Tool {
  readonly diameter: number;
  readonly purpose: Cut["purpose"];
  readonly holes: DrillHole[];
  readonly slots: DrillSlot[];
}

/** Four decimals of a millimetre hold any whole number of mils exactly. */
const DECIMALS = 4;
const STEP = MM / 10 ** DECIMALS;
/** How far the straight slots that stand for a curved one may stray from it. */
const SLOT_TOLERANCE = 0.005 * MM;

const PURPOSES = [undefined, "via", "component", "mechanical"];
const TOOL_FUNCTIONS = {
  via: "ViaDrill",
  component: "ComponentDrill",
  mechanical: "MechanicalDrill",
};

/** Writes a set of holes and slots as an Excellon file, dated if a date is given. */
export function writeExcellon(set: DrillSet, date?: Date): Uint8Array {
  const tools = toolsOf(set);
  const out = new ByteWriter().text("M48\n");
  out.text(`; #@! TF.GenerationSoftware,Pegboard,Pegboard,${VERSION}\n`);
  if (date) out.text(`; #@! TF.CreationDate,${formatCreationDate(date)}\n`);
  out.text(`; #@! TF.FileFunction,${fileFunction(set)}\nFMAT,2\nMETRIC\n`);
  tools.forEach(({ diameter, purpose }, i) => {
    if (purpose) out.text(`; #@! TA.AperFunction,${toolFunction(set, purpose)}\n`);
    // An attribute stays in force until it is deleted.
    else if (tools[i - 1]?.purpose) out.text("; #@! TD\n");
    out.text(`T${i + 1}C${decimal(diameter)}\n`);
  });
  out.text("%\nG90\nG05\n");
  tools.forEach(({ holes, slots }, i) => {
    out.text(`T${i + 1}\n`);
    for (const { x, y } of holes) out.text(`${position(x, y)}\n`);
    for (const slot of slots) writeSlot(out, slot);
  });
  return out.text("M30\n").finish();
}

function toolsOf({ holes, slots }: DrillSet): Tool[] {
  const tools = new Map<number, Tool>();

  function toolFor({ diameter, purpose }: Cut, x: number, y: number): Tool {
    const steps = roundNm(writableSize(diameter) / STEP);
    if (steps === 0) {
      throw new PegboardError("a hole has no diameter; give it one", { position: { x, y } });
    }
    const rank = steps * PURPOSES.length + PURPOSES.indexOf(purpose);
    let tool = tools.get(rank);
    if (!tool) tools.set(rank, tool = { diameter: steps * STEP, purpose, holes: [], slots: [] });
    return tool;
  }

  for (const hole of holes) toolFor(hole, hole.x, hole.y).holes.push(hole);
  for (const slot of slots) {
    toolFor(slot, slot.path.points[0], slot.path.points[1]).slots.push(slot);
  }
  return [...tools].sort(([a], [b]) => a - b).map(([, tool]) => tool);
}

// G85 is the one form of slot that viewers and board houses all read, and it is always straight.
function writeSlot(out: ByteWriter, { path }: DrillSlot): void {
  const points = flattenPath(path, SLOT_TOLERANCE);
  const start = out.length;
  let from = position(points[0], points[1]);
  for (let i = 2; i < points.length; i += 2) {
    const to = position(points[i], points[i + 1]);
    if (to !== from) out.text(`${from}G85${to}\nG05\n`);
    from = to;
  }
  if (out.length === start) out.text(`${from}\n`);
}

function fileFunction(set: DrillSet): string {
  const [from, to] = set.span;
  if (set.plated === undefined) return `MixedPlating,${from},${to}`;
  return `${plating(set)},${from},${to},${holeType(set)}`;
}

// In a drill file the attribute repeats the plating before the function, as KiCad writes it.
function toolFunction(set: DrillSet, purpose: keyof typeof TOOL_FUNCTIONS): string {
  const known = set.plated === undefined ? "" : `${plating(set)},${holeType(set)},`;
  return known + TOOL_FUNCTIONS[purpose];
}

function plating({ plated }: DrillSet): string {
  return plated ? "Plated" : "NonPlated";
}

function holeType({ plated, reach }: DrillSet): string {
  return { through: plated ? "PTH" : "NPTH", blind: "Blind", buried: "Buried" }[reach];
}

function position(x: number, y: number): string {
  return `X${decimal(writableCoordinate(x))}Y${decimal(writableCoordinate(y))}`;
}

// A number without its point would be scaled by whatever format the reader guesses.
function decimal(nanometres: number): string {
  const text = formatMm(roundNm(nanometres / STEP) * STEP, DECIMALS);
  return text.includes(".") ? text : `${text}.0`;
}
