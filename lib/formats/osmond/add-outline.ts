import { containsPoint, signedArea } from "../../geometry/measure.ts";
import { type Path, polyline } from "../../geometry/path.ts";
import type { Point } from "../../geometry/transform.ts";
import type { OsmondPath } from "./design.ts";
import type { Loading } from "./loading.ts";

interface Loop {
  readonly source: OsmondPath;
  readonly path: Path;
  readonly area: number;
}

/** Takes closed paths on an auxiliary layer as the edge and cut-outs, and gives those it took. */
export function addOutline({ state, design, report }: Loading): Set<OsmondPath> {
  if (state.outline.edges.length > 0 || state.group) return new Set();
  const all = design.paths.filter((path) => path.layer.kind === "A").flatMap(toLoop)
    .sort((a, b) => b.area - a.area);
  const named = all.find((loop) => loop.source.layer.number === design.settings.outlineLayer);
  const edge = named ?? all.at(0);
  if (!edge) return new Set();
  const { layer: { number }, line, segments } = edge.source;
  const cutouts: Loop[] = [];
  for (const loop of all) {
    if (loop === edge || loop.source.layer.number !== number) continue;
    if (encloses(edge, loop) && !cutouts.some((other) => encloses(other, loop))) cutouts.push(loop);
  }
  state.outline.edges.push(edge.path);
  for (const { path } of cutouts) state.outline.cutouts.push(path);
  state.outline.width = segments[0].width;

  const taken = new Set([edge, ...cutouts].map((loop) => loop.source));
  const inner = cutouts.length > 0 ? `, and ${cutouts.length} inside it as cut-outs` : "";
  const message = `took the largest closed path on A${number} as the board's edge${inner}; ` +
    "board.outline.clear() lets a script draw another";
  if (named) report.note(line, message);
  else report.warn(line, message);
  for (const path of design.paths) {
    if (path.layer.kind !== "A" || path.layer.number !== number || taken.has(path)) continue;
    report.warn(path.line, `a path on A${number} is no closed loop in the board, so it is not cut`);
  }
  return taken;
}

function encloses(outer: Loop, { source }: Loop): boolean {
  return source.segments.every(({ to }) => containsPoint(outer.path.points, to.x, to.y));
}

// A path is a tree, so a loop is one whose two loose ends lie on the same point.
function toLoop(source: OsmondPath): Loop[] {
  const key = ({ x, y }: Point): string => `${x},${y}`;
  const neighbours = new Map<string, Point[]>();
  for (const { from, to } of source.segments) {
    if (key(from) === key(to)) continue;
    for (const [here, there] of [[from, to], [to, from]]) {
      if (!neighbours.has(key(here))) neighbours.set(key(here), []);
      neighbours.get(key(here))!.push(there);
    }
  }
  if (neighbours.size < 3 || [...neighbours.values()].some(({ length }) => length !== 2)) return [];
  const points: Point[] = [source.segments[0].from];
  while (points.length <= neighbours.size) {
    const [one, other] = neighbours.get(key(points.at(-1)!))!;
    points.push(points.length > 1 && key(one) === key(points.at(-2)!) ? other : one);
  }
  const path = polyline(points.flatMap(({ x, y }) => [x, y]));
  const area = Math.abs(signedArea(path));
  return area > 0 ? [{ source, path, area }] : [];
}
