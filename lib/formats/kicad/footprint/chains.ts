import { arcAt, isClosed, type Path, reversePath } from "../../../geometry/path.ts";
import { PathBuilder } from "../../../geometry/path-builder.ts";

/** Ends this near each other meet, as in KiCad's courtyards. */
const REACH = 20_000;
/** More lines than this are a picture, which is not worth joining. */
const MOST_LINES = 2000;

/** Joins lines end to end. Gives the loops, and the lines that are in none. */
export function chain(lines: readonly Path[]): { loops: Path[]; rest: Path[] } {
  const loops = lines.filter((path) => isClosed(path) && path.points.length > 4);
  const open = lines.filter((path) => !isClosed(path));
  if (open.length > MOST_LINES) return { loops, rest: open };
  const rest: Path[] = [];
  for (let first = open.pop(); first; first = open.pop()) {
    const run = [first];
    const closes = (): boolean =>
      gap(run.at(-1)!, run[0], 0) <= REACH && (run.length > 2 || run.some(({ arcs }) => arcs));
    while (!closes()) {
      const last = run.at(-1)!;
      const gaps = open.map((path) => Math.min(gap(last, path, 0), gap(last, path, -2)));
      const least = Math.min(...gaps);
      if (least > REACH) break;
      const [next] = open.splice(gaps.indexOf(least), 1);
      run.push(gap(last, next, 0) === least ? next : reversePath(next));
    }
    if (closes()) loops.push(joined(run));
    else rest.push(...run);
  }
  return { loops, rest };
}

/** From the end of one path to the start (0) or the end (-2) of another. */
function gap({ points: from }: Path, { points: to }: Path, index: 0 | -2): number {
  return Math.hypot(from.at(-2)! - to.at(index)!, from.at(-1)! - to.at(index + 1)!);
}

function joined(run: readonly Path[]): Path {
  const builder = new PathBuilder();
  run.forEach((path, index) => {
    const { points } = path;
    if (index === 0 || gap(run[index - 1], path, 0) > 0) builder.lineTo(points[0], points[1]);
    for (let i = 1; i < points.length / 2; i++) {
      const arc = arcAt(path, i);
      if (arc) builder.arcTo(arc.x1, arc.y1, arc.cx, arc.cy, arc.turn);
      else builder.lineTo(points[2 * i], points[2 * i + 1]);
    }
  });
  return builder.close().finish();
}
