// Whether the cuts keep off the boards' copper, and the scores off the boards.
import type { DrillHole } from "../../../artwork/layer.ts";
import type { Problem } from "../../../base/problem.ts";
import { type Box, centreOf } from "../../../geometry/box.ts";
import { boxAround, indexBoxes } from "../../../geometry/box-index.ts";
import { type Point, transformPoint } from "../../../geometry/transform.ts";
import { formatMm, MM } from "../../../geometry/units.ts";
import type { Score } from "../../plan.ts";
import { type Board, TOUCHING } from "../bodies.ts";
import { BITE_CLEARANCE, ROUNDING } from "../cuts/bites.ts";
import type { CutSettings } from "../options.ts";
import { firstOf } from "./findings.ts";

/** Half the groove that a 30 degree blade leaves, a third of the way into a 1.6 mm board. */
const GROOVE = 0.15 * MM;
/** What board houses ask for between the middle of a score and copper. */
const SCORE_CLEARANCE = 0.4 * MM;

/** How near a cut comes to a board's copper. */
interface Approach {
  readonly board: Board;
  readonly distance: number;
  readonly position: Point;
}

/** Refuses bites that touch copper, and warns of those that come close. */
export function checkBites(
  bites: readonly DrillHole[],
  boards: readonly Board[],
  { drill, offset }: CutSettings,
): Problem[] {
  const reach = drill / 2 + BITE_CLEARANCE - ROUNDING;
  const near = indexBoxes(boards.map(({ box }) => box));
  const close = bites.flatMap((bite) =>
    near(boxAround(bite, reach)).map((i): Approach => ({
      board: boards[i],
      distance: boards[i].free.copper.distanceTo(boards[i].own(bite), reach),
      position: { x: bite.x, y: bite.y },
    })).filter(({ distance }) => distance < reach)
  );
  const wayOut = offset === undefined
    ? "move the tab, or keep the copper back from the edge"
    : "leave the offset out, and each row of bites moves outwards as far as it needs to";
  return report(
    close,
    drill / 2 + ROUNDING,
    (name) => `a mouse bite touches the copper of ${name}; ${wayOut}`,
    (name, distance) =>
      `a mouse bite is ${formatMm(distance - drill / 2, 2)} mm from the copper of ${name}, ` +
      `where ${formatMm(BITE_CLEARANCE)} mm is usual; ${wayOut}`,
  );
}

/** Refuses scores that cross a board or cut its copper, and warns of those that come close. */
export function checkScores(scores: readonly Score[], boards: readonly Board[]): Problem[] {
  const crossings: Problem[] = [];
  const close: Approach[] = [];
  for (const board of boards) {
    for (const { axis, at } of scores) {
      const depth = depthIn(board.box, { axis, at });
      if (depth > TOUCHING) {
        crossings.push({
          severity: "error",
          message: `the V-cut at ${axis} = ${formatMm(at, 2)} mm would cross ${board.name}, as a ` +
            "score runs right across the panel; line the boards' edges up, or use mouse bites",
          position: { ...centreOf(board.box), [axis]: at },
        });
      } else if (depth > -SCORE_CLEARANCE) close.push(...nearestCopper(board, { axis, at }));
    }
  }
  const wayOut = `keep copper ${formatMm(SCORE_CLEARANCE)} mm from the edge, or use mouse bites`;
  return [
    ...firstOf(crossings),
    ...report(
      close,
      GROOVE - ROUNDING,
      (name) => `a V-cut's groove cuts into the copper of ${name}; ${wayOut}`,
      (name, distance) =>
        `a V-cut is ${formatMm(distance, 2)} mm from the copper of ${name}; ${wayOut}`,
    ),
  ];
}

function depthIn({ x0, y0, x1, y1 }: Box, { axis, at }: Score): number {
  return axis === "x" ? Math.min(at - x0, x1 - at) : Math.min(at - y0, y1 - at);
}

function nearestCopper(board: Board, { axis, at }: Score): Approach[] {
  const { transform } = board.copy;
  const side = Math.sign(centreOf(board.box)[axis] - at);
  const [a, b] = axis === "x" ? [transform[0], transform[2]] : [transform[1], transform[3]];
  const own = board.free.circuit.farthest(-side * a, -side * b);
  if (!own) return [];
  const position = transformPoint(transform, own.x, own.y);
  const distance = (position[axis] - at) * side;
  return distance < SCORE_CLEARANCE - ROUNDING ? [{ board, distance, position }] : [];
}

/** Gives for each design an error if a cut is nearer than `touching`, or else a warning. */
function report(
  close: readonly Approach[],
  touching: number,
  error: (name: string) => string,
  warning: (name: string, distance: number) => string,
): Problem[] {
  return [...Map.groupBy(close, ({ board }) => board.copy.design).values()].flatMap((all) => {
    const errors = all.filter(({ distance }) => distance < touching);
    const worst = errors.length > 0 ? errors : all.toSorted((a, b) => a.distance - b.distance);
    return firstOf(
      worst.map(({ board, distance, position }) =>
        errors.length > 0
          ? { severity: "error", message: error(board.name), position }
          : { severity: "warning", message: warning(board.name, distance), position }
      ),
    );
  });
}
