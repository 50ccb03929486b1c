import { centreOf, padBox } from "../../geometry/box.ts";
import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import { containsPoint } from "../../geometry/measure.ts";
import { transformPoints } from "../../geometry/path.ts";
import {
  boxRing,
  moveRing,
  reverseRing,
  type Ring,
  ringArea,
  ringsBox,
} from "../../geometry/ring.ts";
import { pointBeside } from "../../geometry/ring-tree.ts";
import { type Point, rotation } from "../../geometry/transform.ts";
import { gridPoints } from "./grid.ts";
import type { Patch, Poured } from "./poured.ts";
import type { Stitch } from "./stitch.ts";
import { type Surroundings, TOLERANCE } from "./surroundings.ts";

/** A smaller share of an opening than this is not worth etching. */
const LEAST_SHARE = 0.15;

/** Cuts the openings of a mesh in a pour, leaving a border along its edges and all of its joins. */
export function hatch(around: Surroundings, poured: Poured, stitches: readonly Stitch[]): void {
  const { plan, patches, edges } = poured;
  if (!plan.pour.hatch || patches.length === 0) return;
  const { kit } = around;
  const { gap, angle } = plan.pour.hatch;
  const width = Math.max(plan.pour.hatch.width, plan.minWidth);
  const square = transformPoints(boxRing(boxAround({ x: 0, y: 0 }, gap / 2)), rotation(angle));
  const joins = joinsOf(around, poured, stitches);
  const joinsIn = indexPoints(joins);
  const openings: [Patch, Ring][] = [];
  for (const { x, y } of gridPoints(padBox(poured.box, gap), gap + width, angle, plan)) {
    const cell = moveRing(square, x, y);
    const box = ringsBox([cell]);
    if (joinsIn(box).some((i) => containsPoint(cell, joins[i].x, joins[i].y))) continue;
    const lines = edges.runsIn(padBox(box, width)).map(({ points }) => points);
    const parts = lines.length === 0
      ? [cell]
      : kit.difference([cell], kit.thicken(lines, width + TOLERANCE, TOLERANCE));
    // A border that lies wholly within one opening would hang on nothing.
    if (parts.some((part) => ringArea(part) < 0)) continue;
    for (const part of parts) {
      const patch = ringArea(part) >= LEAST_SHARE * gap * gap && poured.patchAt(pointBeside(part));
      if (patch) openings.push([patch, reverseRing(part)]);
    }
  }
  poured.cutOut(openings);
}

/** Gives a point on each thing that the pour joins, whose opening is left solid to reach it. */
function joinsOf(
  around: Surroundings,
  { plan, box }: Poured,
  stitches: readonly Stitch[],
): Point[] {
  return around.on(plan.layer).near(box)
    .filter(({ signal, hole }) => signal === plan.signal && !hole)
    .flatMap(({ graphic, box }) => {
      if (graphic.kind === "flash") return [centreOf(box)];
      const { points } = graphic.path;
      return [0, points.length - 2].map((i) => ({ x: points[i], y: points[i + 1] }));
    })
    .concat(stitches.filter((stitch) => stitch.plan.signal === plan.signal));
}
