import { createLayer, type Layer } from "../../artwork/layer.ts";
import type { TestPoint } from "../../artwork/stack.ts";
import { decodeText } from "../../base/decode-text.ts";
import { PegboardError, type Place, type Problem } from "../../base/problem.ts";
import { INCH, MAX_COORDINATE, MM } from "../../geometry/units.ts";
import { type Header, makeTestPoints } from "./make-test-points.ts";
import { parseRecord, type TestRecord } from "./parse-record.ts";

const [INCH_COUNT, MM_COUNT, RADIAN_COUNT] = [INCH / 10_000, MM / 1000, 1.8 / Math.PI];
const UNITS = new Map([
  ["CUST", { unit: INCH_COUNT, angleUnit: 1 }],
  ["CUST0", { unit: INCH_COUNT, angleUnit: 1 }],
  ["CUST1", { unit: MM_COUNT, angleUnit: 1 }],
  ["CUST2", { unit: INCH_COUNT, angleUnit: RADIAN_COUNT }],
  ["SI", { unit: MM_COUNT, angleUnit: RADIAN_COUNT }],
]);
const POINT = /^[03][0-26]7/;
/** Conductors, adjacency, outlines, buried passives and test set-up, which say nothing of pads. */
const PASSED_OVER = /^([03][7-9]\d|\s*$|[CP](\s|$))/;
const MOST_WARNINGS = 10;

/** Reads the pads, vias and holes of an IPC-D-356 or IPC-D-356A netlist. */
export function readIpc356(
  bytes: Uint8Array,
  { file }: { file: string },
): { layer: Layer; testPoints: TestPoint[]; problems: Problem[] } {
  const { text, guess } = decodeText(bytes);
  const problems: Problem[] = [];
  const note = (message: string): void => void problems.push({ severity: "note", message, file });
  if (guess) note(guess);
  const lines = text.split("\n");
  const end = lines.findIndex((line) => line.startsWith("999"));
  const header: Header = { unit: 0, angleUnit: 1, aliases: new Map() };
  const records: TestRecord[] = [];
  const skipped: Problem[] = [];
  const comments: string[] = [];

  lines.slice(0, end < 0 ? undefined : end).forEach((line, i) => {
    const place = { file, line: i + 1 };
    if (/^[CP]\s/.test(line)) readHeaderLine(line.trimEnd(), header, place);
    if (/^C\s+\S/.test(line)) comments.push(line.slice(1).trim());
    if (PASSED_OVER.test(line)) return;
    const record = POINT.test(line) ? parseRecord(line) : undefined;
    if (record && isWithinReach(record)) return void records.push(record);
    const cause = POINT.test(line)
      ? "its position or size cannot be read"
      : line.startsWith("309")
      ? "the copies in a panel are not read"
      : "it is not a known kind of record";
    skipped.push({ ...place, severity: "warning", message: `left this line out: ${cause}` });
  });

  if (records.length === 0 && end < 0) {
    throw new PegboardError("the netlist is empty or cut short; export it again", { file });
  }
  problems.push(...skipped.slice(0, MOST_WARNINGS));
  if (skipped.length > MOST_WARNINGS) {
    const message = `left out ${skipped.length - MOST_WARNINGS} more lines`;
    problems.push({ severity: "warning", message, file });
  }
  if (end < 0) {
    const message = "the closing 999 is missing, so the netlist may be cut short";
    problems.push({ severity: "warning", message, file, line: text.trimEnd().split("\n").length });
  }
  if (header.unit === 0) {
    header.unit = INCH_COUNT;
    note('no unit stated; took 0.0001 inch (a first line "P  UNITS CUST 1" says 0.001 mm)');
  }
  const unit = header.unit === MM_COUNT ? "mm" : "inch";
  const layer = createLayer(file, "netlist", { source: { format: "ipc356", unit, comments } });
  return { layer, testPoints: makeTestPoints(records, header, note), problems };
}

function isWithinReach({ x, y, width, height, turn, hole }: TestRecord): boolean {
  return [x, y, width, height, turn, hole?.diameter ?? 0]
    .every((count) => Math.abs(count) * INCH_COUNT <= MAX_COORDINATE);
}

function readHeaderLine(line: string, header: Header, place: Place): void {
  const stated = /^P\s+UNITS\b(.*)/i.exec(line)?.[1].toUpperCase().trim();
  if (stated !== undefined) {
    const units = UNITS.get(stated.replace(/\s/g, ""));
    if (!units) {
      throw new PegboardError(
        `the unit must be CUST 0, CUST 1, CUST 2 or SI, not "${stated}"`,
        place,
      );
    }
    Object.assign(header, units);
  }
  // Allegro declares aliases in comments, and leaves NNAME off where it uses them.
  const [, alias, net] = /^[CP]\s+NNAME(\S+)\s+(\S.*)/.exec(line) ?? [];
  if (alias) header.aliases.set(`net NNAME${alias}`, net);
  if (alias && !/^\d{1,4}$/.test(alias)) header.aliases.set(`net ${alias}`, net);
  // Pegboard notes the part and pin names that it had to shorten.
  const [, kind, short, name] = /^C {2}(Part|Pin) (\S+) is (\S+)$/.exec(line) ?? [];
  if (kind) header.aliases.set(`${kind.toLowerCase()} ${short}`, name);
}
