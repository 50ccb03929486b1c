import { PegboardError, type Problem } from "../../base/problem.ts";
import { centreOf } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { flattenPath, type Path, transformPath } from "../../geometry/path.ts";
import { CHORD_TOLERANCE, type PolygonKit } from "../../geometry/polygon-kit.ts";
import { type Ring, ringsBox } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import type { Copy } from "../plan.ts";

/** Refuses boards that overlap or drill into each other, and warns of parts that lie over another. */
export function checkClashes(kit: PolygonKit, copies: readonly Copy[]): Problem[] {
  const search = indexBoxes(copies.map(({ box }) => box));
  const ringOf = (path: Path, { transform }: Copy): Ring =>
    flattenPath(transformPath(path, transform), CHORD_TOLERANCE).map(roundNm);

  function find(pathsOf: (copy: Copy) => readonly Path[]): [string, string, Point] | undefined {
    for (const copy of copies) {
      for (const path of pathsOf(copy)) {
        const ring = ringOf(path, copy);
        for (const other of search(ringsBox([ring])).map((i) => copies[i])) {
          if (other === copy) continue;
          const shared = kit.intersection([ring], [ringOf(other.design.piece.outer, other)]);
          // Edges that meet leave slivers where their arcs became chords.
          if (shared.length === 0 || kit.offset(shared, -CHORD_TOLERANCE).length === 0) continue;
          return [labelOf(copy), labelOf(other), centreOf(ringsBox(shared))];
        }
      }
    }
    return undefined;
  }

  const boards = find(({ design }) => [design.piece.outer]);
  if (boards) {
    throw new PegboardError(`${boards[0]} and ${boards[1]} overlap; move one of them`, {
      position: boards[2],
    });
  }
  const holes = find(({ design }) => design.protrusions);
  if (holes) {
    throw new PegboardError(
      `a hole or its pad on the edge of ${holes[0]} reaches into ${holes[1]}; ` +
        "leave a wider gap between the boards (--gap)",
      { position: holes[2] },
    );
  }
  const parts = find(({ design }) => design.overhangs);
  if (!parts) return [];
  const message = `a part seems to overhang ${parts[0]} as far as ${parts[1]}; ` +
    "if it is fitted before the boards are parted, leave a wider gap (--gap)";
  return [{ severity: "warning", message, position: parts[2] }];
}

function labelOf({ number, design }: Copy): string {
  return `board ${number} (${design.stack.name})`;
}
