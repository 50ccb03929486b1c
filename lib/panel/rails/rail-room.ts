import { GROOVE } from "../../artwork/scores.ts";
import { type Box, emptyBox, includePoint, overlap, padBox } from "../../geometry/box.ts";
import { flattenPath } from "../../geometry/path.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { Substrate } from "../plan.ts";

/** One of the solid strips along a panel's sides. */
export type Rail = Substrate["rails"][number];

const TOLERANCE = 0.01 * MM;

/** Tells whether a rail runs along X. */
export function isLevel({ side }: Rail): boolean {
  return side === "top" || side === "bottom";
}

/** Gives a rail's long and short sides. */
export function sizeOf(rail: Rail): { length: number; width: number } {
  const [across, up] = [rail.box.x1 - rail.box.x0, rail.box.y1 - rail.box.y0];
  return isLevel(rail) ? { length: across, width: up } : { length: up, width: across };
}

/** Gives the point so far along a rail from its left or lower end, and so far in from outside. */
export function pointOn(rail: Rail, along: number, depth: number): Point {
  const { side, box: { x0, y0, x1, y1 } } = rail;
  const [x, y] = isLevel(rail)
    ? [x0 + along, side === "bottom" ? y0 + depth : y1 - depth]
    : [side === "left" ? x0 + depth : x1 - depth, y0 + along];
  return { x: roundNm(x), y: roundNm(y) };
}

/** Keeps track of where the rails are cut, drilled or taken. */
export class RailRoom {
  readonly #substrate: Substrate;
  /** Boxes around all that lies on or near a rail. */
  readonly obstacles: Box[] = [];

  constructor(substrate: Substrate, reach: number) {
    this.#substrate = substrate;
    const near = substrate.rails.map(({ box }) => padBox(box, reach));
    const add = (box: Box): void => {
      if (near.some((rail) => overlap(rail, box))) this.obstacles.push(box);
    };
    for (const contour of substrate.contours) {
      const p = flattenPath(contour, TOLERANCE);
      for (let i = 2; i < p.length; i += 2) {
        add(includePoint(includePoint(emptyBox(), p[i - 2], p[i - 1]), p[i], p[i + 1]));
      }
    }
    for (const { x, y, diameter } of substrate.bites) {
      add(includePoint(emptyBox(), x, y, diameter / 2));
    }
    for (const { axis, at } of substrate.scores) {
      add({ ...substrate.box, [`${axis}0`]: at - GROOVE / 2, [`${axis}1`]: at + GROOVE / 2 });
    }
  }

  /** Tells whether a box lies on a rail with nothing in it. */
  isFree(box: Box): boolean {
    const holds = ({ box: { x0, y0, x1, y1 } }: Rail): boolean =>
      x0 <= box.x0 && y0 <= box.y0 && box.x1 <= x1 && box.y1 <= y1;
    return this.#substrate.rails.some(holds) &&
      !this.obstacles.some((obstacle) => overlap(obstacle, box));
  }

  /** Marks a box as taken. */
  take(box: Box): void {
    this.obstacles.push(box);
  }
}
