// What the tests of the Gerber reader share. Lengths are millimetres.
import assert from "node:assert/strict";
import { graphicsBox } from "../../../lib/artwork/bounds.ts";
import { graphicsToRings } from "../../../lib/artwork/polygons.ts";
import { PegboardError } from "../../../lib/base/problem.ts";
import { readGerber } from "../../../lib/formats/gerber/read-gerber.ts";
import { loadPolygonKit } from "../../../lib/geometry/polygon-kit.ts";
import { ringsArea } from "../../../lib/geometry/ring.ts";

const kit = await loadPolygonKit();

/** One line that makes a coordinate of 10 a millimetre, with a 1 mm round D10 selected. */
export const HEAD = "%FSLAX41Y41*%%MOMM*%%ADD10C,1*%D10*\n";

export const bytesOf = (text) => new TextEncoder().encode(text);

export const read = (text, options = {}) =>
  readGerber(bytesOf(text), { file: "a.gbr", ...options });

/** Reads commands between the usual head and the end mark. */
export const readBody = (body, options) => read(`${HEAD}${body}M02*\n`, options);

export const areaOf = ({ graphics }) => ringsArea(graphicsToRings(kit, graphics, 100)) / 1e12;

/** Asserts a layer's bounds to a micrometre and, if given, its area to 0.05%. */
export function assertImage({ layer }, bounds, area, what = "the image") {
  const { x0, y0, x1, y1 } = graphicsBox(layer.graphics);
  const found = [x0, y0, x1, y1].map((length) => length / 1e6);
  assert.ok(found.every((edge, i) => Math.abs(edge - bounds[i]) < 0.001), `${what} spans ${found}`);
  if (area === undefined) return;
  const ink = areaOf(layer);
  assert.ok(Math.abs(ink - area) <= area * 0.0005, `${what} covers ${ink}, not ${area}`);
}

/** Asserts that reading throws an error with this message, at this line of a.gbr. */
export function assertRefused(reading, pattern, line) {
  assert.throws(reading, (error) => {
    assert.ok(error instanceof PegboardError, error.stack);
    assert.match(error.message, pattern);
    assert.deepEqual([error.problem.file, error.problem.line], ["a.gbr", line]);
    return true;
  });
}

/** Asserts that a file gave one problem, a warning with this message and line. */
export function assertWarned({ problems }, pattern, line) {
  assert.deepEqual(problems.map((each) => [each.severity, each.line]), [["warning", line]]);
  assert.match(problems[0].message, pattern);
}
