// Where rounding a crossing carries an edge past a corner that lay on it, Clipper2 takes the loop
// for a flaw and drops it, though it may be a whole triangular hole. Input that has been snapped
// leaves it nothing to round.
import type { ClipOperation, Clipper, FillRule } from "./clipper.ts";
import type { Ring } from "./ring.ts";
import { joinChains } from "./ring-chains.ts";
import { edgesOf } from "./ring-edges.ts";
import { snapEdges } from "./snap-edges.ts";
import { straighten } from "./straighten.ts";

/** Rings, and the rule that fills them. */
export interface Operand {
  readonly rings: readonly Ring[];
  readonly fill: FillRule;
}

/** Runs a boolean operation on rings that may cross and touch in any way, each by its own rule. */
export function snappedClip(
  clipper: Clipper,
  operation: ClipOperation,
  operands: readonly [subject: Operand, clip?: Operand],
  keepCollinear = false,
): Ring[] {
  const given = operands.flatMap((operand, owner) =>
    operand!.rings.flatMap(edgesOf).map(({ x0, y0, x1, y1 }) => ({ x0, y0, x1, y1, owner }))
  );
  const edges = snapEdges(given);
  // Clipper2 has one rule for both operands, so each is resolved beforehand.
  const [subject, clip] = operands.map((operand, owner) =>
    clipper.clip({
      operation: "union",
      fill: operand!.fill,
      subject: joinChains(
        edges.filter((edge) => edge.owner === owner).map(({ x0, y0, x1, y1 }) => [x0, y0, x1, y1]),
      ),
      keepCollinear: true,
    }).closed
  );
  const { closed } = clipper.clip({ operation, fill: "non-zero", subject, clip, keepCollinear });
  const corners = new Set(given.map(({ x0, y0 }) => `${x0},${y0}`));
  return straighten(closed, (x, y) => !corners.has(`${x},${y}`));
}
