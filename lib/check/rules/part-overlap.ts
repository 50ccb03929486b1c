import type { Placement, Stack } from "../../artwork/stack.ts";
import { type Box, emptyBox, includePath, overlap, padBox } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { flattenPath, type Path } from "../../geometry/path.ts";
import { type Ring, ringsBox } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import { formatMm, roundNm } from "../../geometry/units.ts";
import type { Finding } from "../finding.ts";

/** Parts that reach no further than this into each other only abut. */
const ABUTTING = 1000;
const CHORD_ERROR = 500;

interface Overlap {
  readonly depth: number;
  readonly position: Point;
}

/** Finds the parts on one face whose bodies, or else courtyards, overlap. */
export async function checkPartOverlap({ placements }: Stack): Promise<Finding[]> {
  // Parts that are not fitted are often alternatives, laid over each other on purpose.
  const parts = placements.filter((part) => part.populate && roomOf(part));
  const boxes = parts.map((part) => boxOf([part.courtyard, part.body]));
  const partsIn = indexBoxes(boxes);
  const findings: Finding[] = [];
  for (const [i, a] of parts.entries()) {
    for (const j of partsIn(boxes[i])) {
      const b = parts[j];
      if (j <= i || a.side !== b.side) continue;
      const areSolid = a.mount !== "none" && b.mount !== "none";
      const bodies = areSolid ? await overlapOf(a.body, b.body) : undefined;
      const found = bodies ?? await overlapOf(roomOf(a), roomOf(b));
      if (!found) continue;
      findings.push({
        rule: "partOverlap",
        severity: bodies ? "error" : "warning",
        message: `the ${bodies ? "bodies" : "courtyards"} of ${a.name} and ${b.name} overlap by ` +
          `${formatMm(found.depth, 3)} mm on the ${a.side}`,
        measured: -found.depth,
        required: 0,
        position: found.position,
        parts: [a.name, b.name],
        signals: [],
      });
    }
  }
  return findings;
}

function roomOf({ courtyard, body }: Placement): Path | undefined {
  return courtyard ?? body;
}

function boxOf(paths: readonly (Path | undefined)[]): Box {
  return paths.reduce((box, path) => path ? includePath(box, path) : box, emptyBox());
}

async function overlapOf(a?: Path, b?: Path): Promise<Overlap | undefined> {
  if (!a || !b || !overlap(padBox(boxOf([a]), -ABUTTING), boxOf([b]))) return;
  const { loadPolygonKit } = await import("../../geometry/polygon-kit.ts");
  const [deepest] = (await loadPolygonKit())
    .intersection([flattenPath(a, CHORD_ERROR)], [flattenPath(b, CHORD_ERROR)])
    .map((ring) => ({ ring, depth: roundNm(leastWidth(ring)) }))
    .sort((p, q) => q.depth - p.depth);
  if (!deepest || deepest.depth <= ABUTTING) return;
  const { x0, y0, x1, y1 } = ringsBox([deepest.ring]);
  const position = { x: roundNm((x0 + x1) / 2), y: roundNm((y0 + y1) / 2) };
  return { depth: deepest.depth, position };
}

/** Gives the least that a ring measures at right angles to one of its sides. */
function leastWidth(ring: Ring): number {
  let least = Infinity;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const [dx, dy] = [ring[i] - ring[j], ring[i + 1] - ring[j + 1]];
    let [low, high] = [0, 0];
    for (let k = 0; k < ring.length; k += 2) {
      const across = (ring[k] - ring[j]) * dy - (ring[k + 1] - ring[j + 1]) * dx;
      low = Math.min(low, across);
      high = Math.max(high, across);
    }
    least = Math.min(least, (high - low) / Math.hypot(dx, dy));
  }
  return least;
}
