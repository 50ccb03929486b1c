// Grows and shrinks pads of any outline with a round pen, so that no polygon library is loaded.
import type { Primitive } from "../artwork/shape.ts";
import type { PadPiece } from "../design/pad-spec.ts";
import { emptyBox, includePath } from "../geometry/box.ts";
import { boxAround, indexBoxes } from "../geometry/box-index.ts";
import { containsPoint, signedArea } from "../geometry/measure.ts";
import { flattenPath, polyline } from "../geometry/path.ts";
import { capsuleRing, closeRing } from "../geometry/ring.ts";
import { roundNm } from "../geometry/units.ts";

/** How far the chords of a curved pad edge may stray, in nanometres. */
const CURVE_TOLERANCE = 2000;
/** How far beside an edge to look for copper; more than rounding moves a corner. */
const PROBE = 5;

type Segment = readonly [x0: number, y0: number, x1: number, y1: number];

/** Gives the union of fills and lines, grown by `margin`. The list is empty if nothing is left. */
export function grownPieces(pieces: readonly PadPiece[], margin: number): Primitive[] {
  const flat = pieces.map(({ path, width }) => ({
    points: flattenPath(path, CURVE_TOLERANCE),
    width,
  }));
  if (margin >= 0) {
    return flat.flatMap(({ points, width }) => [
      ...width === undefined ? [outline(points)] : [],
      ...penAlong(segmentsOf(points), (width ?? 0) / 2 + margin, false),
    ]);
  }
  const polygons = flat.flatMap(({ points, width }) =>
    width === undefined
      ? [points]
      : segmentsOf(points).map((ends) =>
        closeRing(capsuleRing(...ends, width / 2, CURVE_TOLERANCE))
      )
  );
  const inset = polygons.length === 1 && insetConvex(polygons[0], -margin);
  if (inset) return inset.length < 8 ? [] : [outline(inset)];
  return [...polygons.map(outline), ...penAlong(rimOf(polygons), -margin, true)];
}

function outline(points: Float64Array): Primitive {
  return { kind: "outline", points, clear: false };
}

function segmentsOf(points: Float64Array): Segment[] {
  return Array.from(
    { length: points.length / 2 - 1 },
    (_, i) => [points[2 * i], points[2 * i + 1], points[2 * i + 2], points[2 * i + 3]],
  );
}

function penAlong(segments: readonly Segment[], reach: number, clear: boolean): Primitive[] {
  if (reach === 0) return [];
  const primitives: Primitive[] = [];
  const dotted = new Set<string>();
  const dot = (x: number, y: number): void => {
    if (dotted.has(`${x} ${y}`)) return;
    dotted.add(`${x} ${y}`);
    primitives.push({ kind: "disc", x, y, diameter: roundNm(2 * reach), clear });
  };
  for (const [x0, y0, x1, y1] of segments) {
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length > 0) {
      const [nx, ny] = [roundNm((y0 - y1) * reach / length), roundNm((x1 - x0) * reach / length)];
      // deno-fmt-ignore
      const band = Float64Array.of(
        x0 + nx, y0 + ny, x0 - nx, y0 - ny, x1 - nx, y1 - ny, x1 + nx, y1 + ny, x0 + nx, y0 + ny,
      );
      primitives.push({ kind: "outline", points: band, clear });
    }
    dot(x0, y0);
    dot(x1, y1);
  }
  return primitives;
}

/** Gives the stretches of polygons' edges that have copper on one side only. */
function rimOf(polygons: readonly Float64Array[]): Segment[] {
  const edges = polygons.flatMap(segmentsOf);
  const boxes = edges.map((ends) => includePath(emptyBox(), polyline(ends)));
  const edgesNear = indexBoxes(boxes);
  const polygonsNear = indexBoxes(polygons.map((points) => includePath(emptyBox(), { points })));
  const covered = (x: number, y: number): boolean =>
    polygonsNear(boxAround({ x, y }, 0)).some((index) => containsPoint(polygons[index], x, y));
  return edges.flatMap(([x0, y0, x1, y1], index) => {
    const [dx, dy] = [x1 - x0, y1 - y0];
    const probe = PROBE / Math.hypot(dx, dy);
    if (probe === Infinity) return [];
    const cuts = new Set([0, 1]);
    for (const [ax, ay, bx, by] of edgesNear(boxes[index]).map((near) => edges[near])) {
      const across = dx * (by - ay) - dy * (bx - ax);
      const along = ((ax - x0) * (by - ay) - (ay - y0) * (bx - ax)) / across;
      const other = ((ax - x0) * dy - (ay - y0) * dx) / across;
      if (along > 0 && along < 1 && other >= 0 && other <= 1) cuts.add(along);
    }
    const at = (share: number): [number, number] => [x0 + dx * share, y0 + dy * share];
    return [...cuts].sort((a, b) => a - b).flatMap((to, i, all): Segment[] => {
      if (i === 0) return [];
      const [x, y] = at((all[i - 1] + to) / 2);
      const [left, right] = [probe, -probe].map((side) => covered(x - dy * side, y + dx * side));
      const [ax, ay, bx, by] = [...at(all[i - 1]), ...at(to)].map(roundNm);
      return left === right ? [] : [[ax, ay, bx, by]];
    });
  });
}

/** Shrinks a convex polygon to a plain one, which needs no clear pieces. Refuses any other. */
function insetConvex(points: Float64Array, inset: number): Float64Array | undefined {
  const turn = Math.sign(signedArea({ points }));
  const corners = segmentsOf(points).map(([x, y]) => [x, y]);
  let kept = corners;
  for (const [x0, y0, x1, y1] of segmentsOf(points)) {
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length === 0) continue;
    const depth = ([x, y]: number[]): number =>
      turn * ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / length;
    if (corners.some((corner) => depth(corner) < -CURVE_TOLERANCE / 10)) return undefined;
    kept = kept.flatMap((from, i, all) => {
      const to = all[(i + 1) % all.length];
      const [a, b] = [depth(from) - inset, depth(to) - inset];
      const crossing = from.map((value, axis) => value + (to[axis] - value) * a / (a - b));
      return [...a > 0 ? [from] : [], ...a > 0 !== b > 0 ? [crossing] : []];
    });
  }
  return closeRing(new Float64Array(kept.flat().map(roundNm)));
}
