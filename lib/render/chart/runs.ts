/** Narrower than a pen, in millimetres. */
const SLICE = 0.05;

/**
 * Parts a series into unbroken runs of x, y pairs. One ends at a value that is not finite, and where
 * the sweep starts over, as it does for each step of a second source.
 */
export function runsOf(xs: ArrayLike<number>, ys: ArrayLike<number>): number[][] {
  const runs: number[][] = [[]];
  const direction = Math.sign(xs[1] - xs[0]);
  for (let i = 0; i < xs.length; i++) {
    const drawn = Number.isFinite(xs[i]) && Number.isFinite(ys[i]);
    if (!drawn || (xs[i] - xs[i - 1]) * direction < 0) runs.push([]);
    if (drawn) runs.at(-1)!.push(xs[i], ys[i]);
  }
  return runs.filter((run) => run.length > 0);
}

/** Keeps the first, lowest, highest and last point of each thin slice, so that no spike is lost. */
export function thinned(points: readonly number[]): number[] {
  const kept: number[] = [];
  for (let start = 0, end = 0; start < points.length; start = end) {
    let [low, high] = [start, start];
    do {
      if (points[end + 1] < points[low + 1]) low = end;
      if (points[end + 1] > points[high + 1]) high = end;
      end += 2;
    } while (Math.abs(points[end] - points[start]) < SLICE);
    for (const i of new Set([start, Math.min(low, high), Math.max(low, high), end - 2])) {
      kept.push(points[i], points[i + 1]);
    }
  }
  return kept;
}
