// Clipper2 visits every edge that its sweep line crosses at every corner, so a whole layer costs
// n√n. Upright strips keep the line short; their results are sewn together again afterwards.
import { type Ring, ringsBox } from "./ring.ts";
import { type Chain, joinChains } from "./ring-chains.ts";
import { straighten } from "./straighten.ts";

/** Fewer corners than this are swept in one go. */
const FEW_CORNERS = 4000;
/** How many edges the sweep line of a strip should cross. */
const EDGES_ACROSS = 16;

/** Chooses the x of the seams between strips, in order: none, where cutting would not pay. */
export function chooseSeams(rings: readonly Ring[]): number[] {
  const corners = rings.reduce((sum, ring) => sum + ring.length / 2, 0);
  if (corners < FEW_CORNERS) return [];
  const sample: number[] = [];
  let [run, rise, seen] = [0, 0, 0];
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      run += Math.abs(ring[i] - ring[j]);
      rise += Math.abs(ring[i + 1] - ring[j + 1]);
      if (seen++ % 61 === 0) sample.push(ring[i]);
    }
  }
  const { x0, y0, x1, y1 } = ringsBox(rings);
  const [perSweep, perSeam] = [rise / (y1 - y0 + 1), run / (x1 - x0 + 1)];
  const count = Math.floor(Math.min(perSweep / EDGES_ACROSS, corners / perSeam / 4, sample.length));
  sample.sort((a, b) => a - b);
  const seams = new Set<number>();
  // The odd offset keeps seams off the corners and upright edges that were sampled.
  for (let i = 1; i < count; i++) seams.add(sample[Math.floor(i * sample.length / count)] + 137);
  return [...seams];
}

/** Gives the part of the rings in each strip. Every point keeps its winding number. */
export function cutIntoStrips(rings: readonly Ring[], seams: readonly number[]): Ring[][] {
  const strips = Array.from({ length: seams.length + 1 }, (): Ring[] => []);
  for (const ring of rings) {
    const { x0, x1 } = ringsBox([ring]);
    const [first, last] = [stripAt(seams, x0), stripAt(seams, x1)];
    if (first === last) {
      strips[first].push(ring);
      continue;
    }
    const parts = Array.from({ length: last - first + 1 }, (): number[] => []);
    let strip = stripAt(seams, ring[ring.length - 2]);
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      while (
        (strip < last && ring[i] >= seams[strip]) || (strip > 0 && ring[i] < seams[strip - 1])
      ) {
        const seam = ring[i] > ring[j] ? strip++ : --strip;
        // Working from the left end makes both sides of a cut-in cross at the same point.
        const [a, b] = ring[i] > ring[j] ? [j, i] : [i, j];
        const share = (seams[seam] - ring[a]) / (ring[b] - ring[a]);
        const y = Math.round(ring[a + 1] + share * (ring[b + 1] - ring[a + 1]));
        parts[seam - first].push(seams[seam], y);
        parts[seam - first + 1].push(seams[seam], y);
      }
      parts[strip - first].push(ring[i], ring[i + 1]);
    }
    parts.forEach((part, i) => strips[first + i].push(new Float64Array(part)));
  }
  return strips;
}

/** Joins the results of the strips into the rings that one sweep would have given. */
export function sewStrips(rings: readonly Ring[], seams: readonly number[]): Ring[] {
  const whole: Ring[] = [];
  const chains: Chain[] = [];
  // For each seam and height, how many more chains arrive than leave.
  const arrivals = new Map(seams.map((x) => [x, new Map<number, number>()]));
  function count(x: number, y: number, change: number): void {
    const seam = arrivals.get(x)!;
    seam.set(y, (seam.get(y) ?? 0) + change);
  }
  for (const ring of rings) {
    const strip = stripAt(seams, ringsBox([ring]).x0);
    const stops: number[] = [];
    for (let i = 0; i < ring.length; i += 2) {
      if (ring[i] === seams[strip] || ring[i] === seams[strip - 1]) stops.push(i);
    }
    if (stops.length === 0) whole.push(ring);
    stops.forEach((from, i) => {
      const to = stops[(i + 1) % stops.length];
      const chain = to > from
        ? ring.subarray(from, to + 2)
        : [...ring.subarray(from), ...ring.subarray(0, to + 2)];
      if (chain.length === 4 && ring[from] === ring[to]) return;
      chains.push(chain);
      count(ring[from], ring[from + 1], -1);
      count(ring[to], ring[to + 1], 1);
    });
  }
  // What does not pair off is a true edge along the seam.
  for (const [x, seam] of arrivals) {
    let [rising, below] = [0, 0];
    for (const [y, change] of [...seam].sort((a, b) => a[0] - b[0])) {
      for (let i = 0; i < Math.abs(rising); i++) {
        chains.push(rising > 0 ? [x, below, x, y] : [x, y, x, below]);
      }
      [rising, below] = [rising + change, y];
    }
  }
  return [...whole, ...straighten(joinChains(chains), (x) => arrivals.has(x))];
}

function stripAt(seams: readonly number[], x: number): number {
  let [low, high] = [0, seams.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (x >= seams[middle]) low = middle + 1;
    else high = middle;
  }
  return low;
}
