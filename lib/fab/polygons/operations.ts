import { PegboardError } from "../../base/problem.ts";
import {
  checkBoolean,
  checkChoice,
  checkOptions,
  checkPositive,
  checkRange,
  describe,
} from "../../base/validate.ts";
import type { ClipOperation, FillRule, JoinStyle } from "../../geometry/clipper.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import type { Ring } from "../../geometry/ring.ts";
import { strictlySimpleRings } from "../../geometry/simple-rings.ts";
import { snappedClip } from "../../geometry/snapped-clip.ts";
import { checkFill, LARGEST, readPaths, STEPS, toRing } from "./read-paths.ts";
import { RESULT_OPTIONS, toResult } from "./result.ts";
import type {
  PolygonClipOptions,
  PolygonNode,
  PolygonOffsetOptions,
  PolygonPath,
  PolygonsLike,
} from "./types.ts";
import { pointsWithZ } from "./z-values.ts";

/** The finest tolerance, as a share of the distance, which makes a circle of 2,222 chords. */
const FINEST = 1e-6;

/** Runs a boolean operation on what a script gave. */
export function clipPaths(
  kit: PolygonKit,
  operation: ClipOperation,
  given: { readonly subject: PolygonsLike; readonly clip: PolygonsLike },
  options: PolygonClipOptions,
): PolygonPath[] | PolygonNode[] {
  const { open, keepCollinear, subjectFill, clipFill } = checkClipOptions(operation, options);
  if (operation === "union" && Object.getPrototypeOf(given.clip ?? []) === Object.prototype) {
    throw new PegboardError("the options of union come third; give [] for the clip");
  }
  const subjectPaths = readPaths(given.subject, "the subject", open ? 2 : 3);
  const clipPaths = readPaths(given.clip, "the clip");
  const [subject, clip] = [subjectPaths, clipPaths].map((paths) => paths.map((p) => toRing(p)));
  const makePoint = pointsWithZ(subjectPaths, clipPaths, options);
  if (open) {
    const job = { operation, fill: clipFill, subject: [], open: subject, clip, keepCollinear };
    return toResult(kit.clipper.clip(job).open, options, makePoint);
  }
  const closed = snappedClip(kit.clipper, operation, [{ rings: subject, fill: subjectFill }, {
    rings: clip,
    fill: clipFill,
  }], keepCollinear);
  return toResult(closed, options, makePoint);
}

/** Offsets what a script gave. */
export function offsetPaths(
  kit: PolygonKit,
  given: PolygonsLike,
  distance: number,
  options: PolygonOffsetOptions,
): PolygonPath[] | PolygonNode[] {
  const size = Math.abs(checkRange(distance, -LARGEST, LARGEST, "the distance"));
  const { join = "round", end, miterLimit = 2, tolerance, fill } = checkOptions(
    options,
    ["join", "end", "miterLimit", "tolerance", "fill", ...RESULT_OPTIONS],
    "offset",
  );
  const chord = tolerance === undefined ? size / 500 : checkPositive(tolerance, "tolerance");
  const style = {
    join: checkChoice(join, ["round", "square", "miter"], "join"),
    miterLimit: checkRange(miterLimit, 1, 1000, "miterLimit"),
    tolerance: Math.max(Math.min(chord, size / 4) * STEPS, size * FINEST * STEPS, 0.25),
  };
  if (end === undefined) {
    const rings = readPaths(given, "the polygons").map((path) => toRing(path));
    const operand = { rings, fill: checkFill(fill ?? "non-zero", "fill") };
    // An edge that two rings share would open into a gap as they shrink.
    const clean = strictlySimpleRings(snappedClip(kit.clipper, "union", [operand]));
    const moved = kit.clipper.offset(clean, distance * STEPS, { ...style, end: "polygon" });
    return toResult(moved, options);
  }
  checkChoice(end, ["round", "square", "butt", "joined"], "end");
  if (fill !== undefined) throw new PegboardError("lines have no inside; give end or fill");
  checkRange(distance, 1 / STEPS, LARGEST, "the distance from a line");
  const least = { round: 1, square: 1, butt: 2, joined: 3 }[end];
  const lines = readPaths(given, "the lines", least).map((path) => toRing(path));
  // Clipper2 shapes a lone point by the join, though a point is all end.
  const isDot = (line: Ring): boolean => line.every((value, i) => value === line[i % 2]);
  const dots = end === "round" || end === "square" ? lines.filter(isDot) : [];
  const thicken = (paths: Ring[], join: JoinStyle): Ring[] =>
    kit.clipper.offset(paths, distance * STEPS, { ...style, join, end });
  const strokes = thicken(lines.filter((line) => !isDot(line)), style.join);
  if (dots.length === 0) return toResult(strokes, options);
  const spots = thicken(dots, end === "round" ? "round" : "square");
  return toResult(kit.union(strokes, spots), options);
}

function checkClipOptions(
  operation: ClipOperation,
  options: PolygonClipOptions,
): { open: boolean; keepCollinear: boolean; subjectFill: FillRule; clipFill: FillRule } {
  const { fill = "non-zero", open = false, keepCollinear = false, z } = checkOptions(
    options,
    ["fill", "subjectFill", "clipFill", "open", "keepCollinear", "z", ...RESULT_OPTIONS],
    operation,
  );
  checkFill(fill, "fill");
  if (z !== undefined && typeof z !== "function") {
    throw new PegboardError(`z must be a function that returns a number, not ${describe(z)}`);
  }
  if (checkBoolean(open, "open")) {
    if (operation === "union" || operation === "xor") {
      throw new PegboardError(
        `open lines have no ${operation} with an area; ` +
          "intersection keeps what is inside the clip, and difference what is outside",
      );
    }
    const unfit = (["tree", "strictlySimple", "subjectFill"] as const).find((key) => options[key]);
    if (unfit) throw new PegboardError(`${unfit} is for polygons, and cannot go with open`);
  }
  return {
    open,
    keepCollinear: checkBoolean(keepCollinear, "keepCollinear"),
    subjectFill: checkFill(options.subjectFill ?? fill, "subjectFill"),
    clipFill: checkFill(options.clipFill ?? fill, "clipFill"),
  };
}
