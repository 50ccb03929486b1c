import { type Box, emptyBox, includePath } from "../../geometry/box.ts";
import { indexBoxes, indexPoints } from "../../geometry/box-index.ts";
import { containsPoint, signedArea } from "../../geometry/measure.ts";
import { flattenPath, type Path, reversePath } from "../../geometry/path.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import type { Loop } from "./loops.ts";

/** One connected piece of board. */
export interface BoardPiece {
  /** Its closed edge, anticlockwise. */
  readonly outer: Path;
  /** The closed edges of the openings in it, clockwise. */
  readonly cutouts: readonly Path[];
}

/** A loop, with those directly inside it. */
interface Contour extends Loop {
  readonly polygon: Float64Array;
  readonly box: Box;
  readonly inner: Contour[];
  /** How many pads it encloses. */
  readonly pads: number;
}

/** The pieces that loops make. */
export interface Pieces {
  readonly pieces: BoardPiece[];
  /** Whether a frame, a title block or a keep-out line was left out. */
  readonly sifted: boolean;
  /** Tells whether a point is within a piece's outer edge. */
  covers(point: Point): boolean;
}

const CHORD_ERROR = 0.01 * MM;
/** A loop this small beside the board, with one pad at most, is a symbol or waste in a cut-out. */
const SPECK = 1 / 200;
/** Ground with at most this share of the pads that its edge encloses is not the board. */
const FEW_PADS = 0.1;
/** A line that encloses this share of the one around it is a keep-out, not a board in a frame. */
const NEARLY_ALL = 0.8;

/** Sorts loops into pieces and their cut-outs. The board is where the pads are, not the `text`. */
export function piecesOf(
  loops: readonly Loop[],
  pads: readonly Point[],
  text: readonly Point[],
): Pieces {
  const [padsIn, textIn] = [counter(pads), counter(text)];
  const found: { outer: Contour; cutouts: Contour[] }[] = [];
  let sifted = false;

  function take(contours: readonly Contour[], isSheet: boolean): void {
    for (const contour of contours) {
      const isDrawing = contour.pads === 0 &&
        (isSheet || found[0]?.outer.pads > 0 && textIn(contour) > 0);
      if (isDrawing) sifted = true;
      else takeBoard(isSheet ? withoutBareCells(contour, padsIn) : contour, contour.inner);
    }
  }

  function takeBoard(outer: Contour, inner: readonly Contour[]): void {
    const padsInside = inner.reduce((sum, { pads }) => sum + pads, 0);
    if (outer.pads === 0 || outer.pads - padsInside > FEW_PADS * outer.pads) {
      found.push({ outer, cutouts: [...inner] });
      for (const cutout of inner) take(cutout.inner, false);
      return;
    }
    sifted = true;
    const [largest, ...others] = inner;
    if (largest.area < NEARLY_ALL * outer.area) return take(inner, true);
    // A frame is often ruled twice, and then the inner line has no pads of its own either.
    const isFrame = largest.inner.some(({ pads, area }) =>
      pads >= (1 - FEW_PADS) * largest.pads && area < NEARLY_ALL * largest.area
    );
    if (isFrame) take(inner, true);
    else takeBoard(outer, [...largest.inner, ...others].sort((a, b) => b.area - a.area));
  }

  take(nest(loops, padsIn).sort((a, b) => Number(b.pads > 0) - Number(a.pads > 0)), false);
  found.sort((a, b) => largestFirst(a.outer, b.outer));
  const kept = found.filter(({ outer }) =>
    outer.pads > 2 || outer.area > SPECK * found[0].outer.area
  );
  const keptIn = indexBoxes(kept.map(({ outer }) => outer.box));
  return {
    pieces: kept.map(({ outer, cutouts }) => ({
      outer: outer.path,
      cutouts: cutouts.map(({ path }) => reversePath(path)),
    })),
    sifted,
    covers: ({ x, y }) =>
      keptIn({ x0: x, y0: y, x1: x, y1: y }).some((i) =>
        containsPoint(kept[i].outer.polygon, x, y)
      ),
  };
}

type Counter = (around: Pick<Contour, "polygon" | "box">) => number;

function counter(points: readonly Point[]): Counter {
  const pointsIn = indexPoints(points);
  return ({ polygon, box }) =>
    pointsIn(box).filter((i) => containsPoint(polygon, points[i].x, points[i].y)).length;
}

function groundOf(path: Path): Pick<Contour, "polygon" | "box"> {
  return { polygon: flattenPath(path, CHORD_ERROR), box: includePath(emptyBox(), path) };
}

function contourOf(loop: Loop, padsIn: Counter): Contour {
  const ground = groundOf(loop.path);
  return { ...loop, ...ground, inner: [], pads: padsIn(ground) };
}

/** In a frame, the bare cells against a board's edge are the channels that are routed around it. */
function withoutBareCells(contour: Contour, padsIn: Counter): Contour {
  const loops = contour.around((cell) =>
    -signedArea(cell) < SPECK * contour.area || padsIn(groundOf(cell)) > 0
  ).filter(({ area }) => area > SPECK * contour.area);
  return loops.length === 1 ? contourOf(loops[0], padsIn) : contour;
}

function largestFirst(a: Loop, b: Loop): number {
  return b.area - a.area || a.joint.x - b.joint.x || a.joint.y - b.joint.y;
}

/** Gives the loops that lie in no other, each with those inside it, the largest first. */
function nest(loops: readonly Loop[], padsIn: Counter): Contour[] {
  const contours = loops.toSorted(largestFirst).map((loop) => contourOf(loop, padsIn));
  const contoursIn = indexBoxes(contours.map(({ box }) => box));
  const outermost: Contour[] = [];
  contours.forEach((contour, i) => {
    // Several points are tried so that a round notch across the edge counts as inside.
    const points = contour.polygon;
    const tries = [0, 1, 2, 3].map((quarter) => 2 * Math.floor(points.length / 8 * quarter));
    const around = contoursIn(contour.box).findLast((j) =>
      j < i && tries.some((at) => containsPoint(contours[j].polygon, points[at], points[at + 1]))
    );
    (around === undefined ? outermost : contours[around].inner).push(contour);
  });
  return outermost;
}
