import type { DrillHole } from "../../artwork/layer.ts";
import { PegboardError } from "../../base/problem.ts";
import { isEmptyBox } from "../../geometry/box.ts";
import type { Point } from "../../geometry/transform.ts";
import type { Reading } from "./drill-format.ts";
import { offsetFinder, spread } from "../../geometry/find-offset.ts";
import { type Pads, ROUNDING } from "./pads.ts";
import type { Candidate } from "./readings.ts";
import type { Cuts } from "./run-program.ts";
import { countWithin, oddnessOfHoles, shareOnPads, spotsOf, startsOf } from "./trial.ts";

/** A reading that was tried on the first cuts of a file. */
export interface Trial extends Candidate {
  readonly spots: readonly DrillHole[];
  readonly starts: readonly DrillHole[];
  /** The share of the holes that it puts on pads. */
  readonly share: number;
}

/** How holes that miss the pads can be brought onto them: mirrored, if at all, then moved. */
export interface Displacement {
  readonly reading: Reading;
  readonly mirror: "x" | "y" | undefined;
  readonly offset: Point;
}

const SAMPLE = 300;

/** Tries readings, leaving out those that cannot be run. The likeliest comes first. */
export function tryReadings(
  candidates: readonly Candidate[],
  run: (reading: Reading) => Cuts,
  pads: Pads,
): Trial[] {
  return candidates.flatMap(({ reading, oddness }) => {
    try {
      const cuts = run(reading);
      const [spots, starts] = [spread(spotsOf(cuts), SAMPLE), startsOf(cuts)];
      const share = shareOnPads(spots, pads);
      return [{ reading, spots, starts, share, oddness: oddness + oddnessOfHoles(starts) }];
    } catch (error) {
      if (error instanceof PegboardError) return [];
      throw error;
    }
  }).sort((a, b) => a.oddness - b.oddness);
}

/** Gives the trial that puts the holes on the pads, and at least `fewest` of them, if one does. */
export function bestOnPads(trials: readonly Trial[], fewest = 3): Trial | undefined {
  const most = Math.max(...trials.map(({ share }) => share));
  const best = trials.find(({ share }) => share >= most * 0.9);
  if (!best) return undefined;
  // An odd reading needs more than one or two lucky holes.
  const hits = Math.round(best.share * best.spots.length);
  const odd = best.oddness - trials[0].oddness > 2;
  const next = Math.max(0, ...trials.filter((trial) => trial !== best).map(({ share }) => share));
  const convincing = best.share >= 0.6 || hits >= 4 && best.share >= Math.max(0.25, 3 * next);
  return convincing && hits >= (odd ? 3 : fewest) ? best : undefined;
}

/** Gives the likeliest trial, with the extent of the board taken into account. */
export function bestOnBoard(trials: readonly Trial[], { board }: Pads): Trial | undefined {
  if (isEmptyBox(board)) return trials[0];
  const cost = ({ oddness, starts }: Trial): number =>
    oddness - 2.5 * countWithin(starts, board) / (starts.length || 1);
  return trials.toSorted((a, b) => cost(a) - cost(b))[0];
}

/** Looks for a reading that fits the pads once the holes are moved, or mirrored and moved. */
export function findDisplacement(trials: readonly Trial[], pads: Pads): Displacement | undefined {
  const likely = trials.filter(({ oddness }) => oddness <= trials[0].oddness + 2.5).slice(0, 5);
  const find = offsetFinder(pads.centres(), ROUNDING);
  for (const mirror of [undefined, "y", "x"] as const) {
    for (const { reading, spots } of mirror ? likely.slice(0, 2) : likely) {
      const places = new Map(spots.map((spot) => [`${spot.x >> 19} ${spot.y >> 19}`, spot]));
      const offset = find(displace([...places.values()], mirror, { x: 0, y: 0 }));
      if (offset) return { reading, mirror, offset };
    }
  }
}

/** Mirrors points about an axis, if any, and moves them. */
export function displace(
  points: readonly Point[],
  mirror: Displacement["mirror"],
  by: Point,
): Point[] {
  return points.map(({ x, y }) => ({
    x: (mirror === "x" ? -x : x) + by.x,
    y: (mirror === "y" ? -y : y) + by.y,
  }));
}
