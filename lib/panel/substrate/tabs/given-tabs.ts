// Tabs at the points that the user names.
import type { Problem } from "../../../base/problem.ts";
import { boxAround } from "../../../geometry/box-index.ts";
import { distanceToSegment } from "../../../geometry/measure.ts";
import { type Point, transformPoint } from "../../../geometry/transform.ts";
import { formatMm, MAX_COORDINATE, MM } from "../../../geometry/units.ts";
import type { Board, Wall, WallSearch } from "../bodies.ts";
import type { SubstrateSettings } from "../options.ts";
import { DIRECTIONS, runOf, Side } from "./rays.ts";
import { obstacleAt, raysAcross, type Tab, tabAlong } from "./tab.ts";

/** How far from the edge a point may lie. */
const SNAP = 2 * MM;
/** A point that the user chose may be on more of a slant than an automatic tab would take. */
const STEEPEST = 3;

/** Gives the tabs for one point of the design, on every copy where something faces it. */
export function givenTabs(
  point: Point,
  boards: readonly Board[],
  walls: WallSearch,
  { tabs: { widths }, cuts }: SubstrateSettings,
): { tabs: Tab[]; problems: Problem[] } {
  const name = `the tab at (${formatMm(point.x)}, ${formatMm(point.y)})`;
  const half = Math.round(widths[0] / 2);
  const sides = boards.flatMap((board) => sidesAt(board, point, walls));
  const tabs = new Map<Board, Tab>();
  let warning: Problem | undefined;
  for (const { side, position } of sides) {
    const rays = !tabs.has(side.board) &&
      raysAcross(side, position - half, position + half, STEEPEST);
    if (!rays) continue;
    tabs.set(side.board, tabAlong(side, rays));
    for (const hit of rays.flatMap(({ from, to }) => [from, to])) {
      const obstacle = obstacleAt(hit, cuts.type === "vcuts" ? "scored" : "cramped");
      if (!obstacle) continue;
      const message = `${name} is next to ${obstacle} of ${hit.body.name}; move it along the edge`;
      warning ??= { severity: "warning", message, position: hit.point };
    }
  }
  if (tabs.size > 0) return { tabs: [...tabs.values()], problems: warning ? [warning] : [] };
  const { x0, y0, x1, y1 } = boards[0].copy.design.box;
  const message = sides.length > 0
    ? `${name} reaches nothing from any board with its whole width; ` +
      "move it away from the corner, or add a frame"
    : `${name} is not within ${formatMm(SNAP)} mm of a board's edge; give it in the board's own ` +
      `coordinates, which run from (${formatMm(x0, 2)}, ${formatMm(y0, 2)}) to ` +
      `(${formatMm(x1, 2)}, ${formatMm(y1, 2)})`;
  const position = transformPoint(boards[0].copy.transform, point.x, point.y);
  return { tabs: [], problems: [{ severity: "error", message, position }] };
}

/** Gives the ways out of the edge nearest to a point of the design, the squarest first. */
function sidesAt(board: Board, own: Point, walls: WallSearch): { side: Side; position: number }[] {
  const point = transformPoint(board.copy.transform, own.x, own.y);
  const away = ({ x0, y0, x1, y1 }: Wall): number =>
    distanceToSegment(point.x, point.y, x0, y0, x1, y1);
  const [wall] = walls(boxAround(point, SNAP))
    .filter((wall) => wall.body === board && away(wall) <= SNAP).sort((a, b) => away(a) - away(b));
  if (!wall) return [];
  return DIRECTIONS.filter((direction) => runOf(wall, direction)[1] > 0)
    .sort((a, b) => runOf(wall, b)[1] - runOf(wall, a)[1])
    .map((direction) => ({
      side: new Side(
        walls,
        board,
        direction,
        MAX_COORDINATE,
        point[direction.axis] * direction.sign,
      ),
      position: direction.axis === "x" ? point.y : point.x,
    }));
}
