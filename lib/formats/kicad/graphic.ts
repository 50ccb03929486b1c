// The lines and shapes that boards (gr_), footprints (fp_) and custom pads share.
import { arcBetween } from "../../geometry/arc.ts";
import { circlePath, type Path, polyline, rectanglePath } from "../../geometry/path.ts";
import { PathBuilder } from "../../geometry/path-builder.ts";
import { about, type Point, rotation, transformPoint } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { Node } from "./node.ts";

/** A line or a shape in nanometres, with Y up. */
export interface KicadGraphic {
  readonly path: Path;
  /** Of the line along the path; 0 only for a filled shape that has none. */
  readonly width: number;
  readonly filled: boolean;
  /** `solid`, `dash`, `dot`, `dash_dot` or `dash_dot_dot`. */
  readonly style: string;
}

const KINDS = new Set(["line", "arc", "circle", "rect", "poly", "curve"]);
/** What KiCad gives a line that states no width. */
const USUAL_WIDTH = 0.1 * MM;
/** An arc of a larger radius is straight for every purpose. */
const LARGEST_RADIUS = 2000 * MM;
const CURVE_TOLERANCE = 2000;

// One for all lines, since a board has thousands and a builder costs more than a line.
const paths = new PathBuilder();

/** Tells whether `readGraphic` takes a list. */
export function isGraphic({ name }: Node): boolean {
  return (name.startsWith("fp_") || name.startsWith("gr_")) && KINDS.has(name.slice(3));
}

/** Reads a line, arc, circle, rectangle, polygon or curve. A polygon of no points gives nothing. */
export function readGraphic(node: Node): KicadGraphic | undefined {
  const kind = node.name.slice(3);
  const path = pathOf(node, kind);
  if (!path) return undefined;
  const stroke = node.child("stroke");
  const width = Math.max(0, (stroke ?? node).child("width")?.length() ?? 0);
  const fill = node.child("fill")?.atoms[0];
  // Before KiCad 6 there was no (fill): polygons were filled, and so was what had no width.
  const filled = (kind === "poly" || kind === "circle" || kind === "rect") &&
    (fill === undefined ? kind === "poly" || width === 0 : fill === "yes" || fill === "solid");
  const style = stroke?.child("type")?.atoms[0] ?? "default";
  return {
    path,
    width: width || (filled ? 0 : USUAL_WIDTH),
    filled,
    style: style === "default" ? "solid" : style,
  };
}

/** Reads `(pts (xy …) (arc …) …)` as a closed path. */
export function readPolygon(points: Node): Path | undefined {
  const builder = new PathBuilder();
  const { corners = [] } = points;
  for (let i = 0; i < corners.length; i += 2) builder.lineTo(corners[i], corners[i + 1]);
  let last: Point | undefined;
  for (const each of points.children) {
    const start = (each.name === "arc" ? each.need("start") : each).point();
    if (start.x !== last?.x || start.y !== last.y) builder.lineTo(start.x, start.y);
    last = each.name === "arc" ? each.need("end").point() : start;
    if (each.name === "arc") addArc(builder, start, each.need("mid").point(), last);
  }
  return builder.pointCount < 2 ? undefined : builder.close().finish();
}

function pathOf(node: Node, kind: string): Path | undefined {
  if (kind === "poly") return readPolygon(node.need("pts"));
  if (kind === "curve") return curveOf(node.need("pts"));
  const [start, end] = [
    (node.child("center") ?? node.need("start")).point(),
    node.need("end").point(),
  ];
  if (kind === "rect") return rectanglePath(start.x, start.y, end.x, end.y);
  if (kind === "line") return paths.moveTo(start.x, start.y).lineTo(end.x, end.y).finish();
  const radius = Math.hypot(end.x - start.x, end.y - start.y);
  const mid = node.child("mid")?.point();
  if (mid) return addArc(paths.moveTo(start.x, start.y), start, mid, end).finish();
  if (radius === 0) return polyline([start.x, start.y, start.x, start.y]);
  // Old arcs give their centre as "start", their start as "end", and a clockwise angle.
  const degrees = kind === "circle" ? 360 : -node.need("angle").number();
  if (Math.abs(degrees) >= 360) return circlePath(start.x, start.y, radius);
  const to = transformPoint(about(start, rotation(degrees)), end.x, end.y);
  paths.moveTo(end.x, end.y);
  if (to.x === end.x && to.y === end.y) return paths.lineTo(to.x, to.y).finish();
  return paths.arcTo(to.x, to.y, start.x, start.y, Math.sign(degrees)).finish();
}

function addArc(builder: PathBuilder, start: Point, mid: Point, end: Point): PathBuilder {
  const [ax, ay, bx, by] = [mid.x - start.x, mid.y - start.y, end.x - mid.x, end.y - mid.y];
  if (start.x === end.x && start.y === end.y && (ax !== 0 || ay !== 0)) {
    const [cx, cy] = [roundNm(start.x + ax / 2), roundNm(start.y + ay / 2)];
    return builder.arcTo(mid.x, mid.y, cx, cy, 1).arcTo(end.x, end.y, cx, cy, 1);
  }
  // An arc turns through twice the angle between its two chords.
  const cross = ax * by - ay * bx;
  const { cx, cy, turn } = arcBetween(
    start,
    end,
    Math.atan2(cross, ax * bx + ay * by) * 360 / Math.PI,
  );
  const straight = cross === 0 || Math.hypot(cx - start.x, cy - start.y) > LARGEST_RADIUS;
  return straight ? builder.lineTo(end.x, end.y) : builder.arcTo(end.x, end.y, cx, cy, turn);
}

function curveOf(points: Node): Path {
  if (points.children.length !== 4) points.fail("a curve needs four points");
  const [a, b, c, d] = points.children.map((each) => each.point());
  const bend = (p: Point, q: Point, r: Point): number =>
    Math.hypot(p.x - 2 * q.x + r.x, p.y - 2 * q.y + r.y);
  const steps = 1 +
    Math.floor(Math.sqrt(0.75 * Math.max(bend(a, b, c), bend(b, c, d)) / CURVE_TOLERANCE));
  paths.moveTo(a.x, a.y);
  for (let i = 1; i <= steps; i++) {
    const [t, u] = [i / steps, 1 - i / steps];
    const along = (axis: "x" | "y"): number =>
      roundNm(u ** 3 * a[axis] + 3 * u * t * (u * b[axis] + t * c[axis]) + t ** 3 * d[axis]);
    paths.lineTo(along("x"), along("y"));
  }
  return paths.finish();
}
