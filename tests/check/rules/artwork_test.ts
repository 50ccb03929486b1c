import assert from "node:assert/strict";
import * as fc from "fast-check";
import { stroke } from "../../../lib/artwork/graphic.ts";
import { circlePath } from "../../../lib/geometry/path.ts";
import { area, box, disc, find, hole, line, nm, pad, sizes } from "./boards.ts";

const same = assert.deepEqual;
const [A, HV] = [{ net: "A" }, { net: "HV" }];
const width = (top, own) => sizes("trackWidth", { top }, own);
const edge = (top, more, own) => sizes("edgeClearance", { top, ...more }, own);
const withCutout = (path) => ({ outline: [stroke(box(0, 0, 20, 10), 0), stroke(path, 0)] });

Deno.test("a narrow track is one finding however many segments it has", async () => {
  same(await width([line(0.127, [2, 2, 8, 2], A)]), []);
  same(await width([line(0.125, [2, 2, 8, 2], A), line(0.125, [8, 2, 9, 4, 9, 6], A)]), [125]);
  same(await width([line(0.3, [2, 2, 8, 2], HV), line(0.3, [2, 4, 8, 4], A)], 0.5), [300]);
  same(await width([pad(2, 2, 2, 2), pad(4.2, 2, 2, 2), line(0.1, [1.5, 2, 5, 2])]), [100]);
});

Deno.test("strokes that paint or rim copper are no tracks, and lettering only warns", async () => {
  same(await width([area([2, 2, 6, 6], A), stroke(box(2, 2, 6, 6), nm(0.05))]), []);
  same(await width([line(0.1, [2, 2, 4, 2, 4, 2.08, 2, 2.08, 2, 2.16, 4, 2.16], A)]), []);
  same(await width([line(0.1, [2, 2, 2, 3]), line(0.08, [3, 2, 3, 3])]), ["80?"]);
  same(await width([disc(2, 2, 1), line(0.1, [2, 2, 2, 4], { use: "NonConductor" })]), ["100?"]);
});

Deno.test("copper keeps clear of the edge's centre line, and stays on the board", async () => {
  same(await edge([disc(0.7, 5, 1, A)]), []);
  same(await edge([disc(0.698, 5, 1, A)]), [198]);
  same(await edge([disc(1, 5, 1, HV)], {}, 1), [500]);
  same(await edge([line(0.2, [2, 0.2, 5, 0.2], A), line(0.2, [5, 0.2, 9, 0.25], A)]), [100]);
  same(await edge([line(0.2, [2, 2, 2, -2])]), [0]);
  same(await edge([area([1, 1, 19, 9], A)], withCutout(box(8, 4, 10, 6))), [0]);
  const [outside] = await find("edgeClearance", { top: [disc(25, 5, 1, { pin: "R1-1" })] });
  assert.match(outside.message, /the pad of R1-1 on top lies outside the board/);
});

Deno.test("a round cut-out is measured as an arc from every side", async () => {
  const outline = withCutout(circlePath(nm(10), nm(5), nm(2)));
  await fc.assert(
    fc.asyncProperty(fc.nat(359), fc.integer({ min: 1, max: 400 }), async (degrees, gap) => {
      fc.pre(gap !== 199);
      const [r, angle] = [2.25 + gap / 1000, degrees * Math.PI / 180];
      const top = [disc(10 + r * Math.cos(angle), 5 + r * Math.sin(angle), 0.5, A)];
      same(await edge(top, outline), gap < 200 ? [gap] : []);
    }),
    { seed: 4, numRuns: 60 },
  );
});

Deno.test("an outline and a title on copper are one warning", async () => {
  const drawn = [stroke(box(0, 0, 20, 10), nm(0.05)), line(0.05, [2, -3, 8, -3])];
  same(await edge(drawn, { bottom: drawn }), ["0?"]);
  same(await width(drawn), []);
});

Deno.test("fingers, castellations and slots drawn in pads may reach the edge", async () => {
  same(await edge([pad(5, 1, 1, 2, { ...A, use: "ConnectorPad" })]), []);
  same(await edge([disc(5, 0, 2, A)], { holes: [hole(5, 0, 1)] }), []);
  const top = [disc(3, 3, 1), disc(3, 7, 1), pad(10, 5, 4, 2, A), line(0.3, [10, 5, 15, 5], A)];
  same(await edge(top, withCutout(box(9, 4.7, 11, 5.3))), []);
});

Deno.test("a row of mask slivers is one warning, and a painted opening has none", async () => {
  const row = (pitch) =>
    sizes("maskSliver", { mask: [0, 1, 2].map((i) => pad(5 + i * pitch, 5, 1, 2)) });
  same(await row(1.1), []);
  same(await row(1.098), ["98?"]);
  same(await row(0.9), []);
  const mask = [0, 0.08, 0.16].map((y) => line(0.1, [2, 2 + y, 4, 2 + y]));
  same(await sizes("maskSliver", { mask }), []);
});

Deno.test("silk counts only on copper that the mask leaves bare", async () => {
  const [top, mask] = [[pad(5, 5, 2, 2)], [pad(5, 5, 2.4, 2.4)]];
  const at = (y) => line(0.2, [2, y, 8, y]);
  same(await sizes("silkOnPad", { top, mask, silk: [at(6.1)] }), []);
  same(await sizes("silkOnPad", { top, mask, silk: [at(6.09)] }), ["-10?"]);
  same(await sizes("silkOnPad", { top, mask, silk: [at(5), at(6)] }), ["-200?"]);
  same(await sizes("silkOnPad", { top, mask: [pad(5, 4.5, 1, 1)], silk: [at(5.5)] }), []);
  const cleared = [at(5), pad(5, 5, 2.4, 2.4, { clear: true })];
  same(await sizes("silkOnPad", { top, mask, silk: cleared }), []);
});
