import assert from "node:assert/strict";
import { join } from "node:path";
import { stroke } from "../../../lib/artwork/graphic.ts";
import { writeGerber } from "../../../lib/formats/gerber/write-gerber.ts";
import { circlePath } from "../../../lib/geometry/path.ts";
import { Board, checkStack, openBoard, openLibrary, toStack } from "../../../mod.ts";
import { readDrill } from "../../support/drills.ts";
import { SHARED, testNeeding } from "../../support/needs.ts";
import { disagreement, gerbvPicture } from "../../support/pictures.ts";
import { GERBV } from "../../support/rewrite.ts";
import { pegboard, scratch } from "../../support/run.ts";

const named = (prefix, names) =>
  Object.fromEntries(Object.entries(names).map(([layer, name]) => [layer, `${prefix}${name}.ger`]));
const OLD_NAMES = {
  L1: "toplayer",
  L2: "bottomlayer",
  M1: "topsoldermask",
  M2: "bottomsoldermask",
  outline: "boardoutline",
};
const NEW_NAMES = {
  M1: "soldermask_top.gbr",
  M2: "soldermask_bottom.gbr",
  P1: "solderpaste_top.gbr",
  outline: "profile.gbr",
};

// `errors` are those that the board really has under its own rules.
const BOARDS = [{
  file: "eagle-modulo-joystick/Joystick.brd",
  window: [-2, -2, 38, 32],
  layers: named("Joystick.", { ...OLD_NAMES, P1: "toppaste", P2: "bottompaste" }),
  // Saved by EAGLE 7 and plotted by EAGLE 9, with its pen.
  pen: 0.254,
  // The pads of an LED that shines through the board touch its cut-out.
  errors: ["edgeClearance"],
}, {
  file: "eagle-pce128/PCE128_rev_C2.brd",
  window: [-2, -2, 38, 60],
  layers: { ...NEW_NAMES, L1: "copper_top.gbr", L2: "copper_bottom.gbr" },
  errors: [],
}, {
  file: "eagle-snap-pad/SP-twin.brd",
  window: [-2, -2, 118, 25],
  offset: [13.8684, 0.2553],
  layers: named("SPv2.2-twin.", { ...OLD_NAMES, P1: "tcream" }),
  errors: [],
}, {
  file: "eagle-snappergps-4layer/snappergps_board_2_0_0.brd",
  window: [-2, -2, 34, 39],
  layers: {
    ...NEW_NAMES,
    L1: "copper_top_l1.gbr",
    L2: "copper_inner_l2.gbr",
    L3: "copper_inner_l3.gbr",
    L4: "copper_bottom_l4.gbr",
  },
  // Its drill file has tools for the holes of J1, and no hits.
  undrilled: 7,
  // 12 mil vias under an 18 mil rule, and a net class that asks for more than a chip's pitch.
  errors: ["clearance", "holeSize"],
}];

for (const { file, window, offset = [0, 0], layers, pen, undrilled = 0, errors } of BOARDS) {
  const path = join(SHARED, "corpus/designs", file);
  const gerbers = join(path, "../gerbers");

  testNeeding(["shared", ...GERBV], `${file} agrees with EAGLE's own output`, async () => {
    const board = await openBoard(path);
    if (pen) board.outline.lineWidth = pen;
    const stack = await toStack(board);
    const { holes } = stack.layers.find(({ role }) => role === "drill");
    using folder = scratch();
    await Promise.all(
      Object.entries(layers).map(async ([name, reference]) => {
        let layer = stack.layers.find((each) => each.name === name);
        if (name === "outline") layer = withBareHoles(layer, holes);
        const ours = await gerbvPicture(
          folder.write(name, await writeGerber(layer, stack)),
          window,
        );
        const shifted = window.map((edge, i) => edge + offset[i % 2]);
        const share = disagreement(ours, await gerbvPicture(join(gerbers, reference), shifted));
        // The requirement for pours is 2%; they are held to what they reach.
        const poured = board.pours.some((pour) => pour.layers.includes(name));
        assert.ok(share <= (poured ? 0.005 : 0.002), `${name}: ${(100 * share).toFixed(2)}%`);
      }),
    );

    const theirs = [...Deno.readDirSync(gerbers)].filter(({ name }) => name.endsWith(".xln"))
      .flatMap(({ name }) => readDrill(Deno.readFileSync(join(gerbers, name))).holes);
    assert.equal(holes.length, theirs.length + undrilled);
    for (const [x, y, size] of theirs) {
      const found = holes.some((hole) =>
        Math.hypot(hole.x / 1e6 + offset[0] - x, hole.y / 1e6 + offset[1] - y) < 0.005 &&
        Math.abs(hole.diameter / 1e6 - size) < 0.003
      );
      assert.ok(found, `no ${size} mm hole at ${x}, ${y}`);
    }

    const { findings } = await checkStack(stack);
    const serious = findings.filter(({ severity, rule }) =>
      severity === "error" || rule === "open"
    );
    assert.deepEqual([...new Set(serious.map(({ rule }) => rule))].sort(), errors);
  });
}

// EAGLE repeats its bare holes in the outline file, where we leave them to the drill file.
function withBareHoles(layer, holes) {
  const circles = holes.filter(({ plated }) => !plated)
    .map(({ x, y, diameter }) => stroke(circlePath(x, y, diameter / 2), layer.graphics[0].width));
  return { ...layer, graphics: [...layer.graphics, ...circles] };
}

testNeeding(["shared"], "a sandboxed script edits an EAGLE board, and it builds", async () => {
  using folder = scratch({
    "in.brd": Deno.readFileSync(join(SHARED, "corpus/designs", BOARDS[1].file)),
    "edit.ts": `import { openBoard } from "pegboard";
      const board = await openBoard("in.brd");
      board.part("R1").value = "4k7";
      export default board;`,
  });
  const { code, stderr } = await pegboard(["build", folder.path("edit.ts")]);
  assert.equal(code, 0, stderr);
  const bom = [...Deno.readDirSync(folder.path("out"))].find(({ name }) => /bom/i.test(name));
  assert.match(folder.read(`out/${bom.name}`), /4k7/);
});

testNeeding(["shared"], "every package of the EAGLE libraries plots all its pads", async () => {
  for (const [name, count] of [["Modulo", 74], ["Passives", 28], ["tripoint", 2]]) {
    const path = join(SHARED, "corpus/libraries/eagle", `${name}.lbr`);
    const library = await openLibrary(path);
    assert.equal(library.names.length, count);
    const board = new Board({ unit: "mm" });
    library.names.forEach((each, i) => board.newPart(library.type(each), "U?", 100 * i, 0));
    const stack = await toStack(board);
    const pads = stack.layers.filter(({ role }) => role.endsWith("copper"))
      .flatMap(({ graphics }) => graphics.map(({ attributes }) => attributes.get(".P")?.join()));
    const drawn = Deno.readTextFileSync(path).match(/<(smd|pad) /g).length;
    assert.equal(new Set(pads.filter(Boolean)).size, drawn);
    for (const layer of stack.layers.filter(({ role }) => role !== "drill")) {
      await writeGerber(layer, stack);
    }
  }
});
