// Judges of polygons that share no code with Pegboard. A path is a list of [x, y].

/** Turns x, y pairs in one list into a path. */
export function pairsOf(numbers) {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

/** Gives each edge of a closed path as its two ends. */
export function sidesOf(path) {
  return path.map((point, i) => [point, path[(i + 1) % path.length]]);
}

/** Gives twice the signed area of a triangle. */
export function turn(a, b, c) {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** Counts how often paths go anticlockwise round a point. */
export function winding(paths, point) {
  let count = 0;
  for (const path of paths) {
    for (let i = 0, a = path.at(-1); i < path.length; a = path[i++]) {
      const b = path[i];
      if (a[1] <= point[1] && b[1] > point[1] && turn(a, b, point) > 0) count++;
      if (a[1] > point[1] && b[1] <= point[1] && turn(a, b, point) < 0) count--;
    }
  }
  return count;
}

/** Gives points spread over a square, at places that no edge between whole numbers comes near. */
export function probes(count, size) {
  return Array.from({ length: count }, (_, i) => [
    (0.0314159 + i * 0.7548776662) % 1 * size,
    (0.0271828 + i * 0.5698402909) % 1 * size,
  ]);
}
