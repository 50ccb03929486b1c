import type { Problem } from "../../../base/problem.ts";
import { centreOf } from "../../../geometry/box.ts";
import { edgeBox } from "../../../geometry/ring-edges.ts";
import { MAX_COORDINATE, MM } from "../../../geometry/units.ts";
import { type Board, type Body, isBoard, TOUCHING, type WallSearch } from "../bodies.ts";
import type { SubstrateSettings } from "../options.ts";
import { fullWidthTabs, seams } from "./full-tabs.ts";
import { givenTabs } from "./given-tabs.ts";
import { Joints } from "./joints.ts";
import { boxOf, depthsOf, DIRECTIONS, positionsOf, Side } from "./rays.ts";
import { spacedTabs, wantedCount } from "./spaced-tabs.ts";
import type { Tab } from "./tab.ts";

/** A tab is longer than the way to the next body by more than this only if a board needs it. */
const SLACK = 6 * MM;
/** Across a wider space, a body is not a neighbour. */
const WIDEST_GAP = 10 * MM;

/** Boards that are poorly held get longer and narrower tabs, and last, tabs in cramped places. */
type Effort = "first" | "more" | "last";

/** Joins the boards to each other and to the frame. A side that faces nothing gets no tab. */
export function placeTabs(
  bodies: readonly Body[],
  walls: WallSearch,
  settings: SubstrateSettings,
): { joints: Joints; problems: Problem[] } {
  const { tabs, cuts } = settings;
  const [boards, isScored] = [bodies.filter(isBoard), cuts.type === "vcuts"];
  const joints = new Joints(bodies);
  const sidesOf = (board: Board, reach: number): Side[] =>
    DIRECTIONS.map((direction) => new Side(walls, board, direction, reach));

  if (isScored) {
    for (const side of boards.flatMap((board) => sidesOf(board, TOUCHING))) {
      joints.add(seams(side));
    }
  }
  if (tabs.at) {
    const given = tabs.at.map((point) => givenTabs(point, boards, walls, settings));
    for (const { tabs } of given) joints.add(tabs);
    return { joints, problems: given.flatMap(({ problems }) => problems) };
  }

  function tabsFor(side: Side, effort: Effort, count = wantedCount(side, settings)): Tab[] {
    const care = isScored ? "scored" : effort === "last" ? "cramped" : "ample";
    const isNeeded = effort !== "first";
    if (tabs.type === "full") return fullWidthTabs(side, care, isNeeded);
    const already = joints.on(side.board, side.direction);
    for (const width of isNeeded ? tabs.widths : tabs.widths.slice(0, 1)) {
      const found = spacedTabs(side, { count, width, care, isNeeded }, already, settings);
      if (found.length > 0) return found;
    }
    return [];
  }

  // A side remembers its rays, so those of one board are let go before the next is begun.
  for (const board of boards) {
    for (const side of facingSides(board, walls, settings)) joints.add(tabsFor(side, "first"));
  }

  const isFirm = (board: Board): boolean =>
    DIRECTIONS.filter((direction) => joints.on(board, direction).length > 0).length >= 2;
  for (const effort of ["more", "last"] as const) {
    for (const board of boards.filter((board) => !isFirm(board))) {
      const all = sidesOf(board, MAX_COORDINATE);
      for (const side of all) joints.add(tabsFor(side, effort));
      for (const side of tabs.count ? [] : all) {
        if (!joints.holds(board)) joints.add(tabsFor(side, effort, 2));
      }
    }
    for (const board of boards) {
      const isApart = (body: Body): boolean => joints.groupOf(body) !== joints.groupOf(board);
      if (!bodies.some(isApart)) break;
      for (const side of sidesOf(board, MAX_COORDINATE)) {
        joints.add(tabsFor(side, effort).filter(({ other }) => isApart(other)));
      }
    }
  }
  if (tabs.count === undefined && tabs.type !== "corners") return { joints, problems: [] };
  const sides = boards.flatMap((board) => facingSides(board, walls, settings));
  return { joints, problems: shortfall(sides, joints, settings) };
}

/** Gives the sides of a board that have a neighbour, each with a reach to suit its gap. */
function facingSides(board: Board, walls: WallSearch, { frame }: SubstrateSettings): Side[] {
  return DIRECTIONS.flatMap((direction) => {
    const [, edge] = depthsOf(board.box, direction);
    const [low, high] = positionsOf(board.box, direction);
    const ahead = [edge - SLACK, edge + Math.max(WIDEST_GAP, frame.gap) + TOUCHING] as const;
    const gap = walls(boxOf(direction, ahead, [low + TOUCHING, high - TOUCHING]))
      .filter(({ body }) => body !== board)
      .reduce(
        (least, wall) => Math.min(least, depthsOf(edgeBox(wall), direction)[0] - edge),
        Infinity,
      );
    return gap === Infinity ? [] : [new Side(walls, board, direction, Math.max(gap, 0) + SLACK)];
  });
}

/** Warns once if a count that the user asked for could not be met. */
function shortfall(sides: readonly Side[], joints: Joints, settings: SubstrateSettings): Problem[] {
  const tabsOn = ({ board, direction }: Side): Tab[] => joints.on(board, direction);
  const short = sides.filter((side) => tabsOn(side).length < wantedCount(side, settings));
  if (short.length === 0) return [];
  const [side] = short;
  const found = tabsOn(side);
  const what = `the ${side.direction.name} side of ${side.board.name}`;
  const message = found.some(({ isSeam }) => isSeam)
    ? `${what} touches its neighbour, which leaves no place for tabs; set a gap to have them`
    : `${what} has room for ${found.length} of ${wantedCount(side, settings)} tabs` +
      `${short.length > 1 ? ` (${short.length} sides fall short in all)` : ""}; ` +
      "narrower tabs may fit";
  return [{ severity: "warning", message, position: centreOf(side.board.box) }];
}
