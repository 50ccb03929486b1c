import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flash, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { copperLayers, createStack } from "../../lib/artwork/stack.ts";
import { assignRoles } from "../../lib/fab/roles/layer-roles.ts";
import { polyline, rectanglePath } from "../../lib/geometry/path.ts";
import { MM } from "../../lib/geometry/units.ts";

function gerber(name, { stated, comments, graphics = [] } = {}) {
  const attributes = new Map(stated ? [[".FileFunction", stated.split(",")]] : []);
  return createLayer(name, "other", {
    graphics,
    attributes,
    source: { format: "gerber", comments },
  });
}

function assign(files, options) {
  const result = assignRoles(files.map((file) => file.name ? file : gerber(file)), options);
  return {
    layers: result.layers,
    roles: result.layers.map(({ role }) => role),
    copper: copperLayers(createStack("", result)).map(({ name }) => name),
    said: result.problems.map(({ severity, message }) => `${severity}: ${message}`).join("\n"),
  };
}

const box = (x, y, w, h) => [stroke(rectanglePath(x * MM, y * MM, w * MM, h * MM), 0.1 * MM)];
const dot = (x, y) => flash({ kind: "circle", diameter: MM }, x * MM, y * MM);
const PADS = gerber("a.gtl", { graphics: [dot(2, 2), dot(48, 28)] });
const report = (file, text) => ({ sideFiles: [{ file, bytes: new TextEncoder().encode(text) }] });

Deno.test("an override beats an attribute, that the job file, that a name, and that a comment", () => {
  const comments = ["Layer: BottomSilkLayer"];
  const files = ["b.gtl", "c.gtl", "d.gtl"].map((name) => ({
    path: `out\\${name.toUpperCase()}`,
    fileFunction: ["SolderPaste", "Top"],
  }));
  const { roles, layers, said } = assign([
    gerber("b.gtl", { stated: "Soldermask,Bot" }),
    gerber("c.gtl", { stated: "Soldermask,Bot" }),
    gerber("d.gtl", { comments }),
    gerber("e.gtl", { comments }),
    gerber("film.gbr", { comments }),
  ], { job: { files }, overrides: { "B.GTL": "other" } });
  assert.deepEqual(roles, ["other", "bottom mask", "top paste", "top copper", "bottom silk"]);
  assert.equal(layers[0].attributes.size, 0);
  assert.match(said, /its name says top copper, but its stated function is bottom mask/);
});

Deno.test("a whole name beats a wildcard, and an override that matches nothing is reported", () => {
  const overrides = { "a.gm2": "outline", "*.gm?": "top silk", "a.gm7": "other" };
  const { roles, said } = assign(["g/a.gm1", "g/a.gm2", "g/a.gko"], { overrides });
  assert.deepEqual(roles, ["top silk", "outline", "other"]);
  assert.match(said, /no file matches a.gm7/);
  assert.throws(() => assign(["a"], { overrides: { a: "outlin" } }), /outline/);
});

Deno.test("the board's name never changes a role", async () => {
  const sets = [
    "-F_Cu.gbr -B_Cu.gbr -F_Mask.gbr -Edge_Cuts.gbr -notes.gbr",
    "_Top.gbr _Bottom.gbr _TopMask.gbr _BoardOutline.gbr _xyz.gbr",
    ".top.gbr .bottom.gbr .topmask.gbr .outline.gbr .xyz.gbr",
    ".gtl .gbl .gts .gko .gbr",
    ".Top .Bot .StopTop .Outline .Info",
  ];
  const word = fc.constantFrom(..."top hat mask drill Bottom silk edge v2 4 layer in b".split(" "));
  await fc.assert(
    fc.property(
      fc.array(word, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(...sets),
      (words, set) => {
        const { roles } = assign(set.split(" ").map((end) => words.join("_") + end));
        assert.deepEqual(roles, ["top copper", "bottom copper", "top mask", "outline", "other"]);
      },
    ),
    { seed: 3, numRuns: 500 },
  );
});

Deno.test("layer words that all names share are kept, and a shared date is not", () => {
  assert.deepEqual(assign(["mask_top.gbr", "mask_bottom.gbr"]).roles, ["top mask", "bottom mask"]);
  assert.deepEqual(assign(["x-F_Cu.gbr", "x-F_Mask.gbr"]).roles, ["top copper", "top mask"]);
  assert.deepEqual(assign(["top_amp_v2.art", "bot_amp_v2.art"]).roles, [
    "top copper",
    "bottom copper",
  ]);
});

Deno.test("numbered copper runs from the top to the bottom, unless those are named", () => {
  const ten = Array.from({ length: 10 }, (_, i) => `amp_L${i + 1}.gbr`);
  const { copper, roles, said } = assign(ten.toSorted());
  assert.deepEqual(copper, ten);
  assert.deepEqual(roles.slice(0, 3), ["top copper", "bottom copper", "inner copper"]);
  assert.match(said, /^note: taken as the bottom copper/);
  assert.deepEqual(
    assign(["TOP.art", "LAYER_1.art", "LAYER_2.art", "BOTTOM.art"]).roles,
    ["top copper", "inner copper", "inner copper", "bottom copper"],
  );
  assert.equal(assign(["l1.gbr", "l2.gbr", "l3.gbr"]).roles[2], "inner copper");
});

Deno.test("planes among signal layers are ordered by a report or an override, or else flagged", () => {
  const files = ["a.G1", "a.G2", "a.GP1", "a.GP2"];
  const order = ["a.GP1", "a.G1", "a.G2", "a.GP2"];
  assert.match(assign(files).said, /^warning: nothing tells the order/);
  const overrides = Object.fromEntries(order.map((name) => [name, "inner copper"]));
  for (const options of [report("a.LDP", "DrillLayers=gtl,gp1,g1,g2,gp2,gbl"), { overrides }]) {
    const { copper, said } = assign(files, options);
    assert.deepEqual([copper, said], [order, ""]);
  }
});

Deno.test("of several candidates, the outline is the first that closes round the pads", () => {
  const edge = gerber("a.gm13", { graphics: box(0, 0, 50, 30) });
  const keepOut = gerber("a.gko", { graphics: box(5, 5, 4, 4) });
  const rulers = gerber("a.gm1", {
    graphics: [stroke(polyline([0, 35e6, 55e6, 35e6, 55e6, 0]), 1e5)],
  });
  const { roles, said } = assign([PADS, keepOut, rulers, edge]);
  assert.deepEqual(roles, ["top copper", "other", "other", "outline"]);
  assert.match(said, /^note: taken as the board outline, rather than a.gko or a.gm1/);
  assert.deepEqual(assign([PADS, edge, { ...edge, name: "a.gko" }]).roles.slice(1), [
    "other",
    "outline",
  ]);
});

Deno.test("a lone mechanical layer is the outline only if it spans the pads", () => {
  const lone = (graphics, stated) => assign([PADS, gerber("a.gm4", { graphics, stated })]);
  assert.match(lone(box(0, 0, 50, 30)).said, /^note: taken as the board outline/);
  assert.equal(lone(box(0, 0, 50, 30), "Other,Mechanical_4").roles[1], "outline");
  assert.equal(lone(box(0, 0, 5, 3)).roles[1], "other");
});

Deno.test("Altium's names for its mechanical layers tell the outline", () => {
  const files = ["a.GM1", "a.GM7"].map((name) => gerber(name, { graphics: box(0, 0, 9, 9) }));
  const options = report("a.EXTREP", ".GM1   Mechanical 1\r\n.GM7   Board Shape\r\n");
  assert.deepEqual(assign(files, options).roles, ["other", "outline"]);
});

Deno.test("two files for one role get a warning, and two boards keep an outline each", () => {
  assert.match(
    assign(["a.gts", "a.stc"]).said,
    /^warning: a.gts and a.stc each claim to be the top mask/,
  );
  const { roles, said } = assign(["a.gtl", "a.gko", "b.gtl", "b.gko"]);
  assert.deepEqual(roles, ["top copper", "outline", "top copper", "outline"]);
  assert.match(said, /^warning: the files seem to be of several boards[^\n]*$/);
});

Deno.test("any names and comments give every layer a role, in the same order", async () => {
  const piece = fc.constantFrom(
    ..."top L 1 2 . _ / gm g in mask gbr ß 板 \n constructor".split(" "),
  );
  const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));
  await fc.assert(
    fc.property(fc.array(fc.tuple(text, text), { maxLength: 8 }), (files) => {
      const given = files.map(([name, hint]) => gerber(name, { comments: [`Layer: ${hint}`] }));
      const { layers } = assignRoles(given);
      assert.deepEqual(layers.map(({ name }) => name), given.map(({ name }) => name));
      assert.ok(
        layers.every(({ role, copperOrder }) => role !== "inner copper" || copperOrder > 1),
      );
    }),
    { seed: 3, numRuns: 300 },
  );
});
