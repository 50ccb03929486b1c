import assert from "node:assert/strict";
import { element, plot, polygon, wire } from "./files.ts";

const PAD = `<pad name="1" x="0" y="0" drill="1" diameter="2"/>`;
const ground = (more = "", inside = "") =>
  `<signal name="GND"><contactref element="U1" pad="1"/>${inside}` +
  `${polygon(2, 2, 18, 18, `width="0.4" layer="1" ${more}`)}</signal>`;
const OTHER = `<signal name="B">${wire(4, 5, 8, 5, 1, 1)}</signal>`;
const pour = (more, parts = {}) => plot({ pack: PAD, signals: ground(more) + OTHER, ...parts });
/** Tells whether copper starts at `y`, going up from a bare place. */
const startsAt = ({ inked }, x, y) => !inked("L1", x, y - 0.01) && inked("L1", x, y + 0.02);

Deno.test("a polygon is drawn with a pen along its edge, and keeps the larger clearance", async () => {
  assert.ok(startsAt(await pour(), 10, 1.8));
  assert.ok(startsAt(await pour('isolate="0.1"'), 6, 5.5 + 0.2032));
  assert.ok(startsAt(await pour('isolate="0.6"'), 6, 6.1));
  assert.ok(startsAt(await pour("", { rules: { mdCopperDimension: "3mm" } }), 10, 3));
});

Deno.test("a net class widens the room around its signals", async () => {
  const { inked, board } = await plot({
    pack: PAD,
    signals: ground() + OTHER.replace('"B"', '"B" class="1"'),
    more: `<classes><class number="1" name="hv" width="0.5" drill="0">
      <clearance class="1" value="1"/></class></classes>`,
  });
  assert.ok(startsAt({ inked }, 6, 6.5));
  assert.equal(board.signal("B").rules.trackWidth, 0.5);
});

Deno.test("spokes lie along the axes, half a drill wide but one to two pens", async () => {
  for (const [drill, half] of [[0.5, 0.2], [1.2, 0.3], [1.9, 0.4]]) {
    const pack = `<pad name="1" x="0" y="0" drill="${drill}" diameter="3"/>`;
    const { inked } = await pour("", { pack });
    assert.deepEqual([-0.02, 0.02].map((by) => inked("L1", 11.62, 10 + half + by)), [true, false]);
  }
});

Deno.test("thermals can be off for a polygon or a pad, and on for vias", async () => {
  assert.ok(!(await pour()).inked("L1", 10.8, 10.8));
  assert.ok((await pour('thermals="no"')).inked("L1", 10.8, 10.8));
  assert.ok(
    (await pour("", { pack: PAD.replace("/>", ' thermals="no"/>') })).inked("L1", 10.8, 10.8),
  );
  const signals = ground("", `<via x="14" y="14" drill="1" diameter="2"/>`);
  for (const slThermalsForVias of [0, 1]) {
    const { inked } = await pour("", { signals, rules: { slThermalsForVias } });
    assert.equal(inked("L1", 14.8, 14.8), !slThermalsForVias);
  }
});

Deno.test("the lower rank fills where polygons overlap", async () => {
  for (const [rank, net] of [[1, "B"], [3, "GND"]]) {
    const other = polygon(3, 3, 9, 8, `width="0.4" layer="1" rank="${rank}"`);
    const signals = ground('rank="2"') + OTHER.replace("</signal>", `${other}</signal>`);
    const { inked } = await pour("", { signals });
    assert.deepEqual([inked("L1", 6, 5.6), inked("L1", 6, 8.3)], [net === "B", net === "GND"]);
  }
});

Deno.test("restrict layers and cutouts keep pours out, and orphans stay only if asked", async () => {
  const plain = wire(0, 15, 20, 15, 41, 0.5) + wire(0, 13, 20, 13, 42, 0.5);
  const { inked } = await pour("", { plain });
  assert.deepEqual([13, 14.7, 14.8, 17].map((y) => inked("L1", 5, y)), [true, true, false, false]);
  assert.ok((await pour('orphans="yes"', { plain })).inked("L1", 5, 17));
  const signals = ground("", polygon(4, 12, 6, 14, 'width="0" layer="1" pour="cutout"'));
  assert.ok(startsAt(await pour("", { signals }), 5, 14));
});

Deno.test("a package's restrict area turns over and moves with its part", async () => {
  const pack = `${PAD}<rectangle x1="3" y1="-1" x2="5" y2="1" layer="42"/>`;
  const { inked, board } = await pour("", { pack, elements: element("U1", 10, 10, 'rot="MR0"') });
  assert.deepEqual([inked("L1", 6, 10), inked("L1", 14, 10)], [false, true]);
  board.part("U1").move(0, 4);
  const moved = await plot(board);
  assert.deepEqual([moved.inked("L1", 6, 10), moved.inked("L1", 6, 14)], [true, false]);
});

Deno.test("a hatched polygon is a grid of its pen at its spacing", async () => {
  const { inked } = await pour('pour="hatch" spacing="1"');
  const samples = Array.from(
    { length: 20 },
    (_, i) => inked("L1", 13 + i / 20, 15 + i / 20 + 0.001),
  );
  assert.ok(Math.abs(samples.filter(Boolean).length - 8) <= 1);
});

Deno.test("text on a restrict layer is left bare in a pour", async () => {
  const plain = `<text x="14" y="15" size="3" ratio="20" layer="41" align="center">I</text>`;
  const { inked } = await pour("", { plain });
  assert.deepEqual([13.6, 14, 14.4].map((x) => inked("L1", x, 15)), [true, false, true]);
});

Deno.test("a polygon that is all of its signal is filled", async () => {
  const signals = `<signal name="S$1">${polygon(2, 2, 8, 8, 'width="0.4" layer="1"')}</signal>`;
  assert.ok((await plot({ signals })).inked("L1", 5, 5));
});
