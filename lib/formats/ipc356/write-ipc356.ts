import { bottomLayerNumber } from "../../artwork/file-function.ts";
import type { Stack, TestPoint } from "../../artwork/stack.ts";
import { type ByteSink, spill } from "../../base/byte-stream.ts";
import { ByteWriter } from "../../base/byte-writer.ts";
import { PegboardError } from "../../base/problem.ts";
import { VERSION } from "../../base/version.ts";
import { normalizeDegrees } from "../../geometry/transform.ts";
import { INCH, roundNm } from "../../geometry/units.ts";
import { plainName, shortNames } from "./short-names.ts";

/** The unit of `CUST 0`. The metric one has no room for a pad of 10 mm. */
const UNIT = INCH / 10_000;
const LARGEST_POSITION = 999_999;
const LARGEST_SIZE = 9_999;

const LINE_WIDTH = 80;
const NET_WIDTH = 14;
const LONG_NET_WIDTH = 58;
const PART_WIDTH = 6;
const PIN_WIDTH = 4;

const UNCONNECTED = "N/C";
const VIA = "VIA";
const MASK_CODES = { none: 0, top: 1, bottom: 2, both: 3 };

/** Writes a stack's test points as an IPC-D-356A netlist, for the bare board's electrical test. */
export function writeIpc356(stack: Stack): Uint8Array {
  return write(stack);
}

/** Hands the same file to `sink` piece by piece. */
export function streamIpc356(stack: Stack, sink: ByteSink): void {
  sink(write(stack, sink));
}

/** Gives what was not spilled into the sink. */
function write(stack: Stack, sink?: ByteSink): Uint8Array {
  const out = new ByteWriter();
  const line = (text: string): void => spill(out.text(`${text.slice(0, LINE_WIDTH)}\n`), sink);
  const { revision } = stack.specification;
  line(`C  IPC-D-356A netlist written by Pegboard ${VERSION}`);
  line(`P  JOB   ${plainName(stack.name, LONG_NET_WIDTH)}`);
  line("P  CODE  00");
  line("P  UNITS CUST 0");
  line("P  DIM   N");
  if (revision) line(`P  REV   ${plainName(revision, LONG_NET_WIDTH)}`);
  line("P  VER   IPC D 356A");
  const netField = nameNets(stack.testPoints, line);
  const pinField = namePins(stack.testPoints, line);
  line("P  IMAGE PRIMARY");
  const access = { both: 0, top: 1, bottom: bottomLayerNumber(stack) };
  // Testers expect the points of a net to stand together.
  for (const [net, points] of Map.groupBy(stack.testPoints, netField)) {
    for (const point of points) {
      const names = `${net.padEnd(NET_WIDTH)}   ${pinField(point)}`;
      line(operation(point) + names + feature(point, access[point.side]));
    }
  }
  line("999");
  return out.finish();
}

/** Declares an alias for each net whose name cannot stand in its field, and gives that field. */
function nameNets(
  points: readonly TestPoint[],
  line: (text: string) => void,
): (point: TestPoint) => string {
  const signals = [...new Set(points.flatMap(({ signal }) => signal ?? []))];
  const { exact = [], other = [] } = Object.groupBy(
    signals,
    (name) => isSpellable(name) ? "exact" : "other",
  );
  const respelled = shortNames(other, LONG_NET_WIDTH, [UNCONNECTED, ...exact]);
  const fields = new Map<string | undefined, string>();
  // Some testers ignore case, and would join two nets that differ only in that.
  const taken = new Set<string>();
  let aliases = 0;
  for (const signal of signals) {
    const fits = !respelled.has(signal) && signal === plainName(signal, NET_WIDTH) &&
      !/^NNAME/i.test(signal) && !taken.has(signal.toUpperCase());
    const field = fits ? signal : `NNAME${++aliases}`;
    if (!fits) line(`P  ${field.padEnd(10)} ${respelled.get(signal) ?? signal}`);
    taken.add(field.toUpperCase());
    fields.set(signal, field);
  }
  return ({ signal }) => fields.get(signal) ?? UNCONNECTED;
}

/** Tells whether an alias can stand for a net's name just as it is. */
function isSpellable(name: string): boolean {
  return /^[ -~]+$/.test(name) && name === name.trim() && name.length <= LONG_NET_WIDTH &&
    name.toUpperCase() !== UNCONNECTED;
}

/** Notes in comments the part and pin names that had to change, and gives columns 21 to 31. */
function namePins(
  points: readonly TestPoint[],
  line: (text: string) => void,
): (point: TestPoint) => string {
  const parts = shortNames(points.flatMap(({ part }) => part ?? []), PART_WIDTH, [VIA]);
  const pins = shortNames(points.flatMap(({ pin }) => pin ?? []), PIN_WIDTH);
  for (const [what, names] of [["Part", parts], ["Pin", pins]] as const) {
    for (const [name, short] of names) {
      if (short !== name) line(`C  ${what} ${short} is ${plainName(name, LINE_WIDTH)}`);
    }
  }
  return ({ part, pin, via }) => {
    const partName = part === undefined ? (via ? VIA : "") : parts.get(part)!;
    const pinName = pin === undefined ? "" : pins.get(pin)!;
    return `${partName.padEnd(PART_WIDTH)}-${pinName.padEnd(PIN_WIDTH)}`;
  };
}

function operation({ hole }: TestPoint): string {
  if (!hole) return "327";
  return hole.plated ? "317" : "367";
}

/** Gives columns 32 to 74: mid-net mark, hole, access, position, pad, turn and mask. */
function feature(point: TestPoint, access: number): string {
  const { hole, x, y } = point;
  const drill = hole ? `D${size(hole.diameter)}${hole.plated ? "P" : "U"}` : "      ";
  // Clockwise, as KiCad writes it.
  const turn = Math.round(normalizeDegrees(-point.rotation)) % 360;
  return `${point.via ? "M" : " "}${drill}A${digits(access, 2)}` +
    `X${position(x, point)}Y${position(y, point)}` +
    `X${size(point.width)}Y${size(point.height)}R${digits(turn, 3)} S${MASK_CODES[point.covered]}`;
}

function position(nanometres: number, { x, y }: TestPoint): string {
  const units = roundNm(nanometres / UNIT);
  if (Math.abs(units) <= LARGEST_POSITION) {
    return (units < 0 ? "-" : "+") + digits(Math.abs(units), 6);
  }
  throw new PegboardError(
    "an IPC-D-356 netlist cannot hold a pad 2540 mm or more from the origin; move the board nearer",
    { position: { x, y } },
  );
}

// The size only tells a probe how much room it has, so an inch will do for anything larger.
function size(nanometres: number): string {
  return digits(Math.min(roundNm(nanometres / UNIT), LARGEST_SIZE), 4);
}

function digits(value: number, count: number): string {
  return String(value).padStart(count, "0");
}
