import { attributeText } from "../../artwork/attribute-text.ts";
import { DRILL_FUNCTIONS } from "../../artwork/drill-graphics.ts";
import type { Cut, DrillHole, DrillSlot } from "../../artwork/layer.ts";
import {
  type FileUnit,
  writableCoordinate,
  writableSize,
  type WriteOptions,
} from "../../artwork/writable-length.ts";
import { type ByteSink, spill } from "../../base/byte-stream.ts";
import { ByteWriter } from "../../base/byte-writer.ts";
import { formatCreationDate } from "../../base/creation-date.ts";
import { PegboardError } from "../../base/problem.ts";
import { VERSION } from "../../base/version.ts";
import { flattenPath } from "../../geometry/path.ts";
import { formatDecimal, MM, NANOMETRES, roundNm } from "../../geometry/units.ts";
import type { DrillSet } from "./drill-sets.ts";

interface Tool extends Cut {
  readonly holes: DrillHole[];
  readonly slots: DrillSlot[];
}

/** Four decimals of a millimetre hold any whole number of mils exactly. */
const DECIMALS = { mm: 4, inch: 6 };
const UNIT_NAMES = { mm: "METRIC", inch: "INCH" };
/** How far the straight slots that stand for a curved one may stray from it. */
const SLOT_TOLERANCE = 0.005 * MM;

// No comment says that plating is unknown again, so those tools come first.
const PLATINGS = [undefined, true, false];
const PURPOSES = [undefined, "via", "component", "mechanical"];

/** Writes a set of holes and slots as an Excellon file. */
export function writeExcellon(set: DrillSet, options: WriteOptions = {}): Uint8Array {
  return write(set, options);
}

/** Hands the same file to `sink` piece by piece. */
export function streamExcellon(set: DrillSet, sink: ByteSink, options: WriteOptions = {}): void {
  sink(write(set, options, sink));
}

/** Gives what was not spilled into the sink. */
function write(set: DrillSet, { unit = "mm", date }: WriteOptions, sink?: ByteSink): Uint8Array {
  const tools = toolsOf(set, unit);
  const out = new ByteWriter().text("M48\n");
  out.text(`; #@! TF.GenerationSoftware,Pegboard,Pegboard,${VERSION}\n`);
  if (date) out.text(`; #@! TF.CreationDate,${formatCreationDate(date)}\n`);
  if (!set.guessed) out.text(`; #@! TF.FileFunction,${fileFunction(set)}\n`);
  for (const [name, fields] of set.attributes) out.text(`; #@! TF${attributeText(name, fields)}\n`);
  out.text(`FMAT,2\n${UNIT_NAMES[unit]}\n`);
  tools.forEach(({ diameter, plated, purpose }, i) => {
    // Altium's comment is the one way to give the plating of a tool whose purpose is not known.
    if ((set.guessed || set.plated === undefined) && plated !== tools[i - 1]?.plated) {
      out.text(plated ? ";TYPE=PLATED\n" : ";TYPE=NON_PLATED\n");
    }
    if (purpose) out.text(`; #@! TA.AperFunction,${toolFunction({ ...set, plated }, purpose)}\n`);
    // An attribute stays in force until it is deleted.
    else if (tools[i - 1]?.purpose) out.text("; #@! TD\n");
    out.text(`T${i + 1}C${decimal(diameter, unit)}\n`);
  });
  out.text("%\nG90\nG05\n");
  tools.forEach(({ holes, slots }, i) => {
    out.text(`T${i + 1}\n`);
    for (const { x, y } of holes) spill(out.text(`${position(x, y, unit)}\n`), sink);
    for (const slot of slots) writeSlot(out, slot, unit);
  });
  return out.text("M30\n").finish();
}

function toolsOf({ holes, slots }: DrillSet, unit: FileUnit): Tool[] {
  const tools = new Map<string, Tool>();

  function toolFor({ diameter, plated, purpose }: Cut, x: number, y: number): Tool {
    const steps = stepsIn(writableSize(diameter), unit);
    if (steps === 0) {
      throw new PegboardError("a hole has no diameter; give it one", { position: { x, y } });
    }
    const key = `${steps} ${plated} ${purpose}`;
    let tool = tools.get(key);
    if (!tool) tools.set(key, tool = { diameter, plated, purpose, holes: [], slots: [] });
    return tool;
  }

  for (const hole of holes) toolFor(hole, hole.x, hole.y).holes.push(hole);
  for (const slot of slots) {
    toolFor(slot, slot.path.points[0], slot.path.points[1]).slots.push(slot);
  }
  return [...tools.values()].sort((a, b) =>
    PLATINGS.indexOf(a.plated) - PLATINGS.indexOf(b.plated) || a.diameter - b.diameter ||
    PURPOSES.indexOf(a.purpose) - PURPOSES.indexOf(b.purpose)
  );
}

// G85 is the one form of slot that viewers and board houses all read, and it is always straight.
function writeSlot(out: ByteWriter, { path }: DrillSlot, unit: FileUnit): void {
  const points = flattenPath(path, SLOT_TOLERANCE);
  const start = out.length;
  let from = position(points[0], points[1], unit);
  for (let i = 2; i < points.length; i += 2) {
    const to = position(points[i], points[i + 1], unit);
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
function toolFunction(set: DrillSet, purpose: keyof typeof DRILL_FUNCTIONS): string {
  const known = set.plated === undefined ? "" : `${plating(set)},${holeType(set)},`;
  return known + DRILL_FUNCTIONS[purpose];
}

function plating({ plated }: DrillSet): string {
  return plated ? "Plated" : "NonPlated";
}

function holeType({ plated, reach }: DrillSet): string {
  return { through: plated ? "PTH" : "NPTH", blind: "Blind", buried: "Buried" }[reach];
}

function position(x: number, y: number, unit: FileUnit): string {
  return `X${decimal(writableCoordinate(x), unit)}Y${decimal(writableCoordinate(y), unit)}`;
}

// A number without its point would be scaled by whatever format the reader guesses.
function decimal(nanometres: number, unit: FileUnit): string {
  const text = formatDecimal(stepsIn(nanometres, unit) / 10 ** DECIMALS[unit], DECIMALS[unit]);
  return text.includes(".") ? text : `${text}.0`;
}

function stepsIn(nanometres: number, unit: FileUnit): number {
  return roundNm(nanometres / (NANOMETRES[unit] / 10 ** DECIMALS[unit]));
}
