import assert from "node:assert/strict";
import { region, stroke } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { check, drill, faults, ink, line, nm, pad, path, stackOf } from "./boards.ts";

const ENDS = [pad(2, 5, "A", "R1-1"), pad(18, 5, "A", "R2-1")];
const LINKED = [...ENDS, line([2, 5, 18, 5], "A")];
const box = (x0, y0, x1, y1) => path(x0, y0, x1, y0, x1, y1, x0, y1, x0, y0);
const outline = (...cutouts) =>
  createLayer("edge", "outline", {
    graphics: [box(0, 0, 20, 10), ...cutouts].map((each) => stroke(each, nm(0.1))),
  });

Deno.test("an unplated hole that severs a trace leaves an open as long as its chord", async () => {
  for (const plated of [false, undefined]) {
    const found = await check(stackOf([LINKED], [drill(plated, [[10, 5]])]));
    assert.deepEqual(found.map(({ rule }) => rule), ["open"]);
    assert.ok(Math.abs(found[0].measured - nm(2 * Math.sqrt(0.2 ** 2 - 0.1 ** 2))) < 2000);
  }
});

Deno.test("a hole that only nicks a trace, or is plated, opens nothing", async () => {
  for (const holes of [drill(false, [[10, 5.2]]), drill(true, [[10, 5]])]) {
    assert.deepEqual(await faults(stackOf([LINKED], [holes])), []);
  }
});

Deno.test("a hole on the joint of two lines parts them", async () => {
  const bent = [...ENDS, line([2, 5, 10, 7], "A"), line([10, 7, 18, 5], "A")];
  assert.deepEqual(await faults(stackOf([bent], [drill(false, [[10, 7]])])), ["error open A"]);
});

Deno.test("a slot opens a pour only if it goes right across", async () => {
  const poured = [...ENDS, region(box(1, 3, 19, 7), ink("A"))];
  for (const [top, expected] of [[8, ["error open A"]], [6, []]]) {
    const slots = [{ path: path(10, 2, 10, top), diameter: nm(1), plated: false }];
    const layer = createLayer("slots", "drill", { slots });
    assert.deepEqual(await faults(stackOf([poured], [layer])), expected);
  }
});

Deno.test("a trace across a cut-out, or out over the edge and back, is open", async () => {
  assert.deepEqual(await faults(stackOf([LINKED], [outline(box(9, 4, 11, 6))])), ["error open A"]);
  const astray = [...ENDS, line([2, 5, 10, 12, 18, 5], "A")];
  assert.deepEqual(await faults(stackOf([astray], [outline()])), ["error open A"]);
});

Deno.test("a plated hole still joins when the outline halves it or draws it again", async () => {
  for (const [y, edge] of [[10, outline()], [8, outline(box(9.7, 7.7, 10.3, 8.3))]]) {
    const faces = ENDS.map((end, i) => [end, line([2 + 16 * i, 5, 10, y], "A"), pad(10, y, "A")]);
    assert.deepEqual(await faults(stackOf(faces, [edge, drill(undefined, [[10, y]])])), []);
  }
});

Deno.test("the halves of a mark that a slot cuts in two need no clearance", async () => {
  const slots = [{ path: path(10, 7, 10, 9), diameter: nm(0.1), plated: false }];
  const stack = stackOf([[...LINKED, pad(10, 8)]], [createLayer("slots", "drill", { slots })]);
  assert.deepEqual(await faults(stack), []);
});
