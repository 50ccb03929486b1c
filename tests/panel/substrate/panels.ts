// Small layouts for the tests, and plain measures of what is made of them. Lengths are in mm.
import assert from "node:assert/strict";
import { region } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { formatProblem } from "../../../lib/base/problem.ts";
import { emptyBox, includePath } from "../../../lib/geometry/box.ts";
import { signedArea } from "../../../lib/geometry/measure.ts";
import { arcAt, circlePath, polyline, transformPath } from "../../../lib/geometry/path.ts";
import { PathBuilder } from "../../../lib/geometry/path-builder.ts";
import { compose, rotation, translation } from "../../../lib/geometry/transform.ts";
import { makeSubstrate } from "../../../lib/panel/substrate/make-substrate.ts";
import { substrateSettings } from "../../../lib/panel/substrate/options.ts";

export const nm = (mm) => Math.round(mm * 1e6);
export const mm = (nm) => Math.round(nm / 1e3) / 1e3 + 0;

export const polygon = (...points) => polyline([...points, points[0], points[1]].map(nm));
export const rectangle = (w, h, x = 0, y = 0) => polygon(x, y, x + w, y, x + w, y + h, x, y + h);
export const disc = (d) => circlePath(nm(d / 2), nm(d / 2), nm(d / 2));
export const ell = (w, h, x, y) => polygon(0, 0, w, 0, w, y, x, y, x, h, 0, h);

export function rounded(width, height, radius) {
  const [w, h, r] = [width, height, radius].map(nm);
  return new PathBuilder().moveTo(r, 0)
    .lineTo(w - r, 0).arcTo(w, r, w - r, r, 1)
    .lineTo(w, h - r).arcTo(w - r, h, w - r, h - r, 1)
    .lineTo(r, h).arcTo(0, h - r, r, h - r, 1)
    .lineTo(0, r).arcTo(r, 0, r, r, 1).finish();
}

const boxOf = (path) => includePath(emptyBox(), path);

export function design(outer, { pours = [], pads = [], holes = [], ...more } = {}) {
  const graphics = [...pours.map((path) => region(path)), ...pads];
  const layers = [
    createLayer("top", "top copper", { graphics, attributes: new Map(more.attributes) }),
    createLayer("drill", "drill", {
      holes: holes.map(([x, y, d]) => ({ x: nm(x), y: nm(y), diameter: nm(d), plated: true })),
    }),
  ];
  const [piece, overhangs] = [{ outer, cutouts: more.cutouts ?? [] }, more.overhangs ?? []];
  const stack = createStack("demo", { layers });
  return { stack, piece, box: boxOf(outer), overhangs, protrusions: [] };
}

/** Lays out [design, x, y, degrees], each by the bottom left corner of its box. */
export function placed(...places) {
  const copies = places.map(([design, x, y, degrees = 0], i) => {
    const { x0, y0 } = boxOf(transformPath(design.piece.outer, rotation(degrees)));
    const move = translation(Math.round(nm(x) - x0), Math.round(nm(y) - y0));
    const transform = compose(rotation(degrees), move);
    const box = boxOf(transformPath(design.piece.outer, transform));
    return { number: i + 1, design, transform, box };
  });
  return { copies, backbones: [] };
}

export function grid(design, columns, rows, gap = 2, degrees = 0) {
  const { x0, y0, x1, y1 } = placed([design, 0, 0, degrees]).copies[0].box;
  const [dx, dy] = [(x1 - x0) / 1e6 + gap, (y1 - y0) / 1e6 + gap];
  return placed(
    ...Array.from(
      { length: columns * rows },
      (_, i) => [design, i % columns * dx, Math.floor(i / columns) * dy, degrees],
    ),
  );
}

export const make = (layout, options = {}) => makeSubstrate(layout, substrateSettings(options));

export const said = ({ problems }) => problems.map(formatProblem).join("\n");

/** Makes a substrate that must have nothing wrong with it. */
export async function sound(layout, options = {}) {
  const substrate = await make(layout, options);
  assert.equal(said(substrate), "");
  return substrate;
}

export const area = ({ contours }) => contours.reduce((sum, c) => sum + signedArea(c), 0) / 1e12;

export const arcsOf = (paths) =>
  paths.flatMap((path) =>
    Array.from({ length: path.points.length / 2 }, (_, i) => arcAt(path, i)).filter(Boolean)
  );

export const radiusOf = ({ x0, y0, cx, cy }) => mm(Math.hypot(x0 - cx, y0 - cy));

/** Gives the other coordinate of each bite on a line, in order. */
export const bitesOn = ({ bites }, axis, at) =>
  bites.filter((bite) => mm(bite[axis]) === at).map((bite) => mm(bite[axis === "x" ? "y" : "x"]))
    .sort((a, b) => a - b);

export function assertNear(actual, expected, tolerance = 0.01) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
}
