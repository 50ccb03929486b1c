import assert from "node:assert/strict";
import { checkStack } from "../../../mod.ts";
import { element, plot, polygon, wire } from "./files.ts";

const FOUR = { layerSetup: "(1+2*15+16)" };
const pad = (more = "", drill = 1) => `<pad name="1" x="0" y="0" drill="${drill}" ${more}/>`;
const smd = (more = "") => `<smd name="1" x="0" y="0" dx="2" dy="1" layer="1" ${more}/>`;
const via = (more) => `<signal name="A"><via x="5" y="5" ${more}/></signal>`;

Deno.test("a pad's ring is a share of its drill within limits, unless it was drawn larger", async () => {
  const cases = [[0.6, "", 1.108], [1.6, "", 2.4], [3, "", 4.016], [1, 'diameter="2"', 2]];
  for (const [drill, more, diameter] of cases) {
    assert.deepEqual((await plot({ pack: pad(more, drill) })).size("L1"), [diameter, diameter]);
  }
});

Deno.test("inner pads are round, and take the drawn diameter only if the rules say so", async () => {
  const pack = pad('diameter="2" shape="square"');
  const usual = await plot({ pack, rules: FOUR });
  assert.deepEqual(usual.layer("L2").graphics[0].shape, { kind: "circle", diameter: 1_508_000 });
  assert.deepEqual((await plot({ pack, rules: { ...FOUR, useDiameter: 31 } })).size("L3"), [2, 2]);
});

Deno.test("the rules for top and bottom follow the board's sides, not the part's", async () => {
  const rules = { rlMinPadBottom: "0.5mm", psBottom: 0 };
  for (const rot of ["R0", "MR0"]) {
    const elements = element("U1", 10, 10, `rot="${rot}"`);
    const { size, inked } = await plot({ pack: pad(), elements, rules });
    assert.deepEqual([size("L1"), size("L2")], [[1.508, 1.508], [2, 2]]);
    assert.deepEqual([inked("L1", 10.7, 10.7), inked("L2", 10.95, 10.95)], [false, true]);
  }
});

Deno.test("long, offset, octagonal and first pads have their shapes", async () => {
  const rules = { psElongationLong: 50, psFirst: 0 };
  const of = (more) => plot({ pack: pad(`diameter="2" ${more}`), rules });
  assert.deepEqual((await of('shape="long" rot="R90"')).box("L1"), [9, 8.5, 11, 11.5]);
  assert.deepEqual((await of('shape="offset" rot="R90"')).box("L1"), [9, 9, 11, 13]);
  const { inked } = await of('shape="octagon"');
  assert.deepEqual([inked("L1", 10.99, 10.4), inked("L1", 10.75, 10.75)], [true, false]);
  assert.ok((await of('first="yes"')).inked("L1", 10.99, 10.99));
});

Deno.test("mask and paste frames are shares of an SMD's smaller side", async () => {
  const rules = {
    mvStopFrame: 0.1,
    mlMinStopFrame: "0mil",
    mlMaxStopFrame: "1mm",
    mvCreamFrame: 0.2,
    mlMaxCreamFrame: "150mic",
  };
  const { size } = await plot({ pack: smd(), rules });
  assert.deepEqual([size("M1"), size("P1")], [[2.2, 1.2], [1.7, 0.7]]);
  const { layer } = await plot({ pack: smd('stop="no" cream="no"') });
  assert.deepEqual([layer("M1").graphics, layer("P1").graphics], [[], []]);
});

Deno.test("an SMD is as round as the library or the rules ask, whichever is more", async () => {
  const rules = { srRoundness: 0.5, srMaxRoundness: "1mm" };
  // A corner of radius r leaves out 0.293 r along each side of the diagonal.
  for (const [more, radius] of [["", 0.25], ['roundness="80"', 0.4]]) {
    const { inked } = await plot({ pack: smd(more), rules });
    const at = (depth) => inked("L1", 11 - depth * radius, 10.5 - depth * radius);
    assert.deepEqual([at(0.27), at(0.32)], [false, true]);
  }
});

Deno.test("a polygon and wires on an SMD are part of its pin, and stay under the mask", async () => {
  const { inked, size, stack } = await plot({
    pack: smd() + polygon(-0.2, -0.2, 0.2, 3, 'width="0.2" layer="1"') +
      wire(0, 0, 3, 0, 1, 0.2) + wire(3, 0, 3, -2, 1, 0.2),
    signals: `<signal name="A"><contactref element="U1" pad="1"/></signal>`,
  });
  assert.ok(inked("L1", 10.29, 12) && inked("L1", 13, 8) && !inked("L1", 10.31, 12));
  assert.deepEqual(size("M1"), [2.2032, 1.2032]);
  const nets = stack.layers[0].graphics.map(({ attributes }) => attributes.get(".N"));
  assert.deepEqual(new Set(nets.flat()), new Set(["A"]));
  assert.ok((await checkStack(stack)).passed);
});

Deno.test("a via is opened past the mask limit, or when it always is", async () => {
  const rules = { mlViaStopLimit: "0.5mm" };
  const openings = async (more) => (await plot({ signals: via(more), rules })).layer("M2").graphics;
  assert.equal((await openings('drill="0.5"')).length, 0);
  assert.equal((await openings('drill="0.5" alwaysstop="yes"')).length, 1);
  assert.equal((await openings('drill="0.6"'))[0].shape.diameter, 1_209_600);
});

Deno.test("a via has its shape and diameter outside, and its restring inside", async () => {
  for (const [shape, corner] of [["square", true], ["octagon", false]]) {
    const signals = via(`drill="0.6" diameter="2" shape="${shape}"`);
    const { size, inked } = await plot({ signals, rules: FOUR });
    assert.deepEqual([size("L4"), size("L2")], [[2, 2], [1.0064, 1.0064]]);
    assert.deepEqual([inked("L1", 5.99, 5.4), inked("L1", 5.9, 5.9)], [true, corner]);
  }
});

Deno.test("blind, buried and micro vias span the layers of the setup", async () => {
  const rules = { layerSetup: "[2:(1+(2*15)+16):15]", msMicroVia: "0.1mm" };
  const buried = await plot({ signals: via('extent="2-15" drill="0.7"'), rules });
  assert.equal(buried.layer("drill L2-L3").holes.length, 1);
  assert.equal(buried.layer("L1").graphics.length + buried.layer("M1").graphics.length, 0);
  const micro = await plot({ signals: via('extent="15-16" drill="0.1"'), rules });
  assert.deepEqual([micro.layer("drill L3-L4").holes.length, micro.size("L4")], [1, [
    0.3032,
    0.3032,
  ]]);
});

Deno.test("a milled line through a pad is its plated slot, and elsewhere a bare one", async () => {
  const { layer } = await plot({
    pack: pad('shape="long"', 0.8) + wire(-0.5, 0, 0.5, 0, 46, 0.8),
    plain: wire(2, 2, 2, 6, 46, 1),
  });
  const slots = layer("drill").slots.map(({ path, diameter, plated }) => [
    [...path.points].map((nm) => nm / 1e6),
    diameter / 1e6,
    plated,
  ]);
  assert.deepEqual(slots, [[[9.5, 10, 10.5, 10], 0.8, true], [[2, 2, 2, 6], 1, false]]);
  assert.deepEqual(layer("drill").holes, []);
});

Deno.test("pads that are connected as any need no copper between them", async () => {
  const pack = smd() + `<smd name="2" x="4" y="0" dx="1" dy="1" layer="1"/>`;
  for (const [route, passed] of [['route="any" routetag="G.A"', true], ["", false]]) {
    const contacts = [1, 2].map((name) => `<contactref element="U1" pad="${name}" ${route}/>`);
    const { stack } = await plot({
      pack,
      signals: `<signal name="A">${contacts.join("")}</signal>`,
    });
    assert.equal((await checkStack(stack)).passed, passed);
  }
});
