import type { Placement, Stack } from "../../artwork/stack.ts";
import { type Box, emptyBox, includePath, overlap, padBox } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { flattenPath, type Path } from "../../geometry/path.ts";
import type { Finding } from "../finding.ts";
import { CHORD_ERROR, loadKit } from "./near-rings.ts";
import { type Overlap, overlapsOf } from "./overlap.ts";
import { mm } from "./shortfall.ts";

/** Parts that reach no further than this into each other only abut. */
const ABUTTING = 1000;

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
          `${mm(found.depth)} on the ${a.side}`,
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
  const kit = await loadKit();
  const shared = kit.intersection([flattenPath(a, CHORD_ERROR)], [flattenPath(b, CHORD_ERROR)]);
  return overlapsOf(kit.toTree(shared), ABUTTING)[0];
}
