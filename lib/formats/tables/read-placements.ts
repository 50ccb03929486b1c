import type { Side } from "../../artwork/layer.ts";
import type { Placement } from "../../artwork/stack.ts";
import type { Problem } from "../../base/problem.ts";
import { emptyBox, includePoint } from "../../geometry/box.ts";
import { normalizeDegrees } from "../../geometry/transform.ts";
import { MAX_COORDINATE, NANOMETRES, roundNm, type Unit } from "../../geometry/units.ts";
import { type Length, parseAngle, parseLength, parseSide } from "./cells.ts";
import { headingKey } from "./columns.ts";
import { dialectOf, sideFromName, statedUnit } from "./dialect.ts";
import type { Table } from "./find-table.ts";
import { detailsReader } from "./part-details.ts";
import type { Row } from "./split-rows.ts";

/** Takes a problem with the table being read. */
export type Tell = (severity: Problem["severity"], message: string, line?: number) => void;

interface Spot {
  readonly row: Row;
  readonly x: Length;
  readonly y: Length;
  readonly degrees: number;
  readonly side: Side | undefined;
}

/** No board is this many millimetres across, and nearly all are more mils. */
const WIDEST_BOARD = 650;
/** Most parts are more millimetres than this from their neighbours, and fewer inches. */
const TIGHTEST_PITCH = 0.5;
const PITCH_SAMPLES = 25;

/** Reads a placement table into the conventions of `Placement`. */
export function readPlacements(
  table: Table,
  file: string,
  tell: Tell,
): { placements: Placement[]; unit: Unit } {
  const spots = table.rows.flatMap((row) => {
    const spot = readSpot(row, table);
    if (typeof spot !== "string") return spot;
    tell("warning", `left this row out: ${spot}`, row.line);
    return [];
  });
  const dialect = dialectOf(table);
  const unit = statedUnit(table) ?? dialect.unit ?? guessUnit(spots, tell);
  const namedSide = sideFromName(file);
  if (!namedSide && spots.some(({ side }) => !side)) {
    tell("warning", 'no side stated; took the top (add a Side column, or "bottom" to the name)');
  }
  if (table.columns.rotation === undefined) tell("warning", "no Rotation column; took 0 degrees");

  const detailsOf = detailsReader(table);
  const placements = spots.flatMap((spot): Placement[] => {
    const { row: { cells, line }, degrees, side = namedSide ?? "top" } = spot;
    const [x, y] = [spot.x, spot.y].map((at) => roundNm(at.value * NANOMETRES[at.unit ?? unit]));
    if (Math.max(Math.abs(x), Math.abs(y)) > MAX_COORDINATE) {
      tell("warning", "left this row out: the part is 10 m or more from the origin", line);
      return [];
    }
    const turned = side === "bottom" && dialect.seenFromBelow;
    const rotation = normalizeDegrees(turned ? 180 - degrees : degrees);
    const name = cells[table.columns.name!];
    return [{ name, x, y, side, rotation, mount: "unknown", ...detailsOf(cells) }];
  });
  if (!dialect.isSure && placements.some(({ side }) => side === "bottom")) {
    const view = dialect.seenFromBelow ? "from below, as JLCPCB has" : "from the top, as KiCad has";
    tell("note", `took the angles of bottom parts as seen ${view} them; check one polarised part`);
  }
  return { placements, unit: spots[0]?.x.unit ?? unit };
}

/** Reads where a row puts its part, or says why it cannot. */
function readSpot(row: Row, { columns, headings }: Table): Spot | string {
  const cell = (at = -1): string => row.cells[at] ?? "";
  if (row.cells.slice(headings.length).some(Boolean)) {
    return "it has more cells than there are headings; put quotes round text with a separator in it";
  }
  if (cell(columns.name) === "") return "it has no designator";
  const pair = columns.x === undefined || columns.y === undefined
    ? cell(columns.position).replace(/[()]/g, "").trim().split(/\s+/)
    : [cell(columns.x), cell(columns.y)];
  const [x, y] = pair.map(parseLength);
  if (!x || !y) return `"${pair[x ? 1 : 0] ?? ""}" is not a coordinate`;
  const angle = parseAngle(columns.rotation === undefined ? "0" : cell(columns.rotation));
  if (!angle) return `"${cell(columns.rotation)}" is not an angle`;
  if (columns.side === undefined) return { row, x, y, degrees: angle.degrees, side: angle.side };
  const isMirror = headingKey(headings[columns.side]).endsWith("mirror");
  const stated = cell(columns.side);
  const side = parseSide(isMirror ? stated.replace(/^0?$/, "no").replace("1", "yes") : stated);
  return side ? { row, x, y, degrees: angle.degrees, side } : `"${stated}" is not top or bottom`;
}

function guessUnit(spots: readonly Spot[], tell: Tell): Unit {
  const bare = spots.filter(({ x, y }) => !x.unit || !y.unit);
  if (bare.length === 0) return "mm";
  const suffix = spots.map(({ x, y }) => x.unit ?? y.unit).find(Boolean);
  // X may be negated on the bottom, which must not count as width.
  const box = bare.reduce(
    (box, { x, y }) => includePoint(box, Math.abs(x.value), y.value),
    emptyBox(),
  );
  const span = Math.max(box.x1 - box.x0, box.y1 - box.y0);
  const reach = Math.max(box.x1, -box.y0, box.y1);
  const crowded = bare.length > 2 && usualPitch(bare) < TIGHTEST_PITCH;
  const isFar = span > WIDEST_BOARD || reach > 2 * WIDEST_BOARD;
  const unit = suffix ?? (isFar ? "mil" : crowded && reach < 40 ? "inch" : "mm");
  tell("note", `no unit stated; took ${unit} (a heading such as "X (mil)" states it)`);
  return unit;
}

/** Gives the median distance from a part to the next on its side, in the table's own numbers. */
function usualPitch(spots: readonly Spot[]): number {
  const step = Math.ceil(spots.length / PITCH_SAMPLES);
  const gaps = spots.filter((_, i) => i % step === 0).map(({ x, y, side }) =>
    spots.reduce((least, other) => {
      const gap = Math.hypot(other.x.value - x.value, other.y.value - y.value);
      return gap > 0 && other.side === side ? Math.min(least, gap) : least;
    }, Infinity)
  );
  return gaps.sort((a, b) => a - b)[gaps.length >> 1];
}
