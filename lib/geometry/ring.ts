import { chordCount } from "./arc.ts";
import { type Box, emptyBox } from "./box.ts";
import { signedArea } from "./measure.ts";
import { roundNm } from "./units.ts";

/**
 * The x, y pairs of a polygon in whole nanometres, without the first repeated at the end.
 * Among rings that an operation gives, outlines run anticlockwise and holes clockwise.
 */
export type Ring = Float64Array;

/** Gives a ring's area, positive when it runs anticlockwise. */
export function ringArea(ring: Ring): number {
  return signedArea({ points: ring });
}

/** Gives the area that rings enclose, less their holes. */
export function ringsArea(rings: readonly Ring[]): number {
  return rings.reduce((sum, ring) => sum + ringArea(ring), 0);
}

/** Gives the box around rings. */
export function ringsBox(rings: readonly Ring[]): Box {
  let { x0, y0, x1, y1 } = emptyBox();
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      if (ring[i] < x0) x0 = ring[i];
      if (ring[i] > x1) x1 = ring[i];
      if (ring[i + 1] < y0) y0 = ring[i + 1];
      if (ring[i + 1] > y1) y1 = ring[i + 1];
    }
  }
  return { x0, y0, x1, y1 };
}

/** Gives the same ring the other way round. */
export function reverseRing(ring: Ring): Ring {
  const reversed = new Float64Array(ring.length);
  for (let i = 0, j = ring.length - 2; j >= 0; i += 2, j -= 2) {
    reversed[i] = ring[j];
    reversed[i + 1] = ring[j + 1];
  }
  return reversed;
}

/** Gives a ring moved by an offset. */
export function moveRing(ring: Ring, dx: number, dy: number): Ring {
  const moved = new Float64Array(ring.length);
  for (let i = 0; i < ring.length; i += 2) {
    moved[i] = ring[i] + dx;
    moved[i + 1] = ring[i + 1] + dy;
  }
  return moved;
}

/** Gives a ring's points with the first repeated at the end, as a closed path has them. */
export function closeRing(ring: Ring): Float64Array {
  const points = new Float64Array(ring.length + 2);
  points.set(ring);
  points.set(ring.subarray(0, 2), ring.length);
  return points;
}

/** Gives the anticlockwise ring of a box. */
export function boxRing({ x0, y0, x1, y1 }: Box): Ring {
  return Float64Array.of(x0, y0, x1, y0, x1, y1, x0, y1).map(roundNm);
}

/** Gives all that is within `radius` of a segment or a point, too small by at most `tolerance`. */
export function capsuleRing(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  radius: number,
  tolerance: number,
): Ring {
  // An even count puts corners at the tips, so that the box around a circle is exact.
  const chords = 2 * chordCount(radius, Math.PI / 2, tolerance);
  const perEnd = x0 === x1 && y0 === y1 ? chords : chords + 1;
  const start = Math.atan2(y1 - y0, x1 - x0) - Math.PI / 2;
  const ring = new Float64Array(perEnd * 4);
  for (let i = 0; i < perEnd; i++) {
    const angle = start + Math.PI * i / chords;
    const [dx, dy] = [roundNm(radius * Math.cos(angle)), roundNm(radius * Math.sin(angle))];
    ring[i * 2] = x1 + dx;
    ring[i * 2 + 1] = y1 + dy;
    ring[(perEnd + i) * 2] = x0 - dx;
    ring[(perEnd + i) * 2 + 1] = y0 - dy;
  }
  return ring;
}
