import { PegboardError } from "../../base/problem.ts";
import { checkChoice, checkList, checkRange, describe } from "../../base/validate.ts";
import type { FillRule } from "../../geometry/clipper.ts";
import { roundNm } from "../../geometry/units.ts";
import type { PolygonNode, PolygonPath, PolygonPoint, PolygonsLike } from "./types.ts";

/** Clipper2 works on whole numbers: this many to the user's unit, which for mm are nanometres. */
export const STEPS = 1_000_000;
/** The largest coordinate, at which doubles still place a crossing to well within a step. */
export const LARGEST = 1_000_000;

const FILL_RULES: readonly FillRule[] = ["even-odd", "non-zero", "positive", "negative"];

/** Refuses anything but a fill rule. */
export function checkFill(fill: unknown, what: string): FillRule {
  return checkChoice(fill, FILL_RULES, what);
}

/** Checks a path, a list of paths or a tree, and gives its paths, each of `least` points or more. */
export function readPaths(given: PolygonsLike, what: string, least = 3): PolygonPath[] {
  if (given instanceof Promise) {
    throw new PegboardError(`${what} is a promise; put await before it`);
  }
  const list = checkList<unknown>(given, what);
  if (typeof list[0] === "number") {
    throw new PegboardError(`${what} is a list of numbers; write each point as [x, y]`);
  }
  if (looksLikePoint(list[0])) return [readPath(list, what, least)];
  const entries = [...list];
  const seen = new Set<unknown>();
  const paths: PolygonPath[] = [];
  for (const entry of entries) {
    const name = `path ${paths.length + 1} of ${what}`;
    paths.push(readPath(isNode(entry) ? entry.path : entry, name, least));
    if (!isNode(entry) || seen.has(entry)) continue;
    seen.add(entry);
    for (const child of checkList(entry.children, `the children of ${name}`)) entries.push(child);
  }
  return paths;
}

/** Gives a path's x, y pairs as whole numbers, `steps` to the unit. */
export function toRing(path: PolygonPath, steps = STEPS): Float64Array {
  const ring = new Float64Array(path.length * 2);
  path.forEach(({ x, y }, i) => {
    ring[i * 2] = roundNm(x * steps);
    ring[i * 2 + 1] = roundNm(y * steps);
  });
  return ring;
}

function readPath(path: unknown, what: string, least: number): PolygonPath {
  const points = checkList(path as unknown[], what);
  const read = Array.from(points, (point, i) => readPoint(point, i, what));
  if (read.length >= least) return read;
  const count = read.length === 1 ? "1 point" : `${read.length} points`;
  const kind = least === 3 ? "polygon" : "line";
  throw new PegboardError(`${what} has ${count}, and a ${kind} needs at least ${least}`);
}

function readPoint(point: unknown, index: number, path: string): PolygonPoint {
  const refuse = (why: string) => new PegboardError(`point ${index + 1} of ${path} ${why}`);
  const listed = Array.isArray(point) && (point.length === 2 || point.length === 3);
  if (!listed && !hasKey(point, "x")) {
    throw refuse(`must be [x, y], [x, y, z] or have an x and a y, not ${describe(point)}`);
  }
  if (!listed && Object.getPrototypeOf(point) === Object.prototype) {
    if (hasKey(point, "arc") || hasKey(point, "radius")) {
      throw refuse("has an arc or a radius, but these edges are straight; offset rounds corners");
    }
  }
  const { x, y, z } = listed ? { x: point[0], y: point[1], z: point[2] } : {
    x: (point as PolygonPoint).x,
    y: (point as PolygonPoint).y,
    // A pin or a via takes a look at a z that it lacks for a misspelling.
    z: hasKey(point, "z") ? (point as PolygonPoint).z : undefined,
  };
  if (!inRange(x) || !inRange(y)) {
    checkRange(x, -LARGEST, LARGEST, `x of point ${index + 1} of ${path}`);
    checkRange(y, -LARGEST, LARGEST, `y of point ${index + 1} of ${path}`);
  }
  if (z === undefined) return { x, y };
  if (Number.isFinite(z)) return { x, y, z };
  throw refuse(`has a z that is not a number, but ${describe(z)}`);
}

function inRange(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) <= LARGEST;
}

function looksLikePoint(value: unknown): boolean {
  if (!Array.isArray(value)) return hasKey(value, "x");
  return value.length > 0 && typeof value[0] !== "object";
}

function isNode(value: unknown): value is PolygonNode {
  return hasKey(value, "path");
}

function hasKey(value: unknown, key: string): boolean {
  return typeof value === "object" && value !== null && key in value;
}
