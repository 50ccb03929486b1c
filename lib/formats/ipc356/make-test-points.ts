import type { TestPoint } from "../../artwork/stack.ts";
import { normalizeDegrees } from "../../geometry/transform.ts";
import type { TestRecord } from "./parse-record.ts";

/** What a netlist's parameters and comments say about its records. */
export interface Header {
  /** Nanometres in one count. */
  unit: number;
  /** Degrees in one count. */
  angleUnit: number;
  /** Full names by `net ALIAS`, `part ALIAS` or `pin ALIAS`. */
  readonly aliases: Map<string, string>;
}

const COVERED = ["none", "top", "bottom", "both"] as const;

/** Turns records into the points that a probe can reach, and tells of what it leaves or assumes. */
export function makeTestPoints(
  records: readonly TestRecord[],
  header: Header,
  note: (message: string) => void,
): TestPoint[] {
  const bottom = records.reduce((most, { access }) => Math.max(most, access), 2);
  const marksOpenings = masksAreOpenings(records);
  if (marksOpenings) note("its mask codes would cover most pads; took them to mark the openings");
  const points: TestPoint[] = [];
  let opener: TestRecord | undefined;
  let ownPoint: TestPoint | undefined;
  let inside = 0;
  for (const own of records) {
    const continues = own.operation[0] === "0" && opener !== undefined;
    if (!continues) [opener, ownPoint] = [own, undefined];
    const record = continues ? continued(opener!, own) : own;
    if (record.access > 1 && record.access < bottom) {
      inside++;
      continue;
    }
    const point = toPoint(record, header, marksOpenings);
    if (ownPoint?.x === point.x && ownPoint.y === point.y) {
      ownPoint = points[points.length - 1] = joined(ownPoint, point);
    } else points.push(ownPoint = point);
  }
  if (inside > 0) {
    note(`left out the points on inner layers, ${inside} in all; no probe gets there`);
  }
  return points;
}

// The standard's codes name the covered faces. Allegro's name the open ones.
function masksAreOpenings(records: readonly TestRecord[]): boolean {
  const pads = records.filter(({ operation, access, mask }) =>
    operation === "327" && access > 0 && (mask === 1 || mask === 2)
  );
  return pads.filter(({ access, mask }) => mask === Math.min(access, 2)).length > pads.length / 2;
}

/** Fills the blanks of a continuation record from the record that it continues. */
function continued(opener: TestRecord, record: TestRecord): TestRecord {
  const samePlace = opener.x === record.x && opener.y === record.y;
  return {
    ...record,
    operation: opener.operation,
    net: record.net || opener.net,
    part: record.part || opener.part,
    pin: record.pin || opener.pin,
    hole: record.hole ?? (samePlace ? opener.hole : undefined),
  };
}

/** Makes one point of a hole and its pad, or of the pads on both faces. */
function joined(first: TestPoint, second: TestPoint): TestPoint {
  const side = first.side === second.side ? first.side : "both";
  return { ...first.width > 0 ? first : second, side };
}

function toPoint(record: TestRecord, header: Header, marksOpenings: boolean): TestPoint {
  const { unit, angleUnit, aliases } = header;
  const { net, hole, access, mask } = record;
  const full = (kind: "net" | "part" | "pin"): string | undefined =>
    aliases.get(`${kind} ${record[kind]}`) ?? (record[kind] || undefined);
  const via = record.operation === "307" || /^via$/i.test(record.part);
  return {
    x: record.x * unit,
    y: record.y * unit,
    signal: net.toUpperCase() === "N/C" ? undefined : full("net"),
    part: via ? undefined : full("part"),
    pin: via ? undefined : full("pin"),
    side: access === 0 ? "both" : access === 1 ? "top" : "bottom",
    width: record.width * unit,
    height: record.height * unit,
    // Clockwise in the file, as KiCad writes it.
    rotation: normalizeDegrees(0 - record.turn * angleUnit),
    ...hole && { hole: { diameter: hole.diameter * unit, plated: hole.plated } },
    via,
    covered: mask === undefined ? "none" : COVERED[marksOpenings ? 3 - mask : mask],
  };
}
