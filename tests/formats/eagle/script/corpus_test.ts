import assert from "node:assert/strict";
import { join } from "node:path";
import { raw } from "../../../../lib/design/raw.ts";
import { Board, footprints, openBoard, runEagleFile, stackInfo, toStack } from "../../../../mod.ts";
import { SHARED, testNeeding } from "../../../support/needs.ts";

const pathOf = (name) => join(SHARED, "corpus/eagle-scripts", name);
const near = (actual, expected) =>
  expected.forEach((value, i) =>
    assert.ok(Math.abs(actual[i] - value) < 1e-4, `${actual} ≠ ${expected}`)
  );

testNeeding(["shared"], "an Ultra Librarian file defines its three packages", async () => {
  const board = new Board({ unit: "mil" });
  const problems = await runEagleFile(board, pathOf("ultralibrarian-dbv5.scr"));
  assert.deepEqual(problems.map(({ severity }) => severity), ["note"]);
  for (
    const [name, x, width, height] of [["DBV5", 44, 58, 22], ["DBV5-M", 46, 70, 24], [
      "DBV5-L",
      42,
      46,
      20,
    ]]
  ) {
    const { pins } = board.newPart(name, "U?", 0, 0);
    assert.deepEqual(pins.map((pin) => pin.name), ["1", "2", "3", "4", "5"]);
    near(pins.flatMap((pin) => [pin.x, pin.y]), [
      -x,
      37.4016,
      -x,
      0,
      -x,
      -37.4016,
      x,
      -37.4016,
      x,
      37.4016,
    ]);
    near([pins[4].pad("L1").width, pins[4].pad("L1").height], [width, height]);
  }
  assert.equal((await openBoard(pathOf("ultralibrarian-dbv5.scr"))).parts.length, 3);
});

testNeeding(["shared"], "a DXF import draws its lines in microns on the silk", async () => {
  const board = await openBoard(pathOf("modulo-dxfimp.scr"));
  assert.equal(board.traces.length, 28);
  const silk = (await stackInfo(await toStack(board))).layers.find(({ role }) =>
    role === "top silk"
  );
  near(silk.boundsMm, [
    62.72393 - 0.0125,
    69.64561 - 0.0125,
    1992.13233 + 0.0125,
    1845.87566 + 0.0125,
  ]);
});

testNeeding(
  ["shared"],
  "a placement script puts 24 LEDs on a circle, each facing outward",
  async () => {
    const board = new Board({ unit: "mm" });
    for (let i = 0; i < 24; i++) {
      board.newPart(footprints.chip("0805"), "D?", 5 * i, -9, {
        rotation: 45,
      });
    }
    await runEagleFile(board, pathOf("bargraph-place.scr"));
    for (const [i, { x, y, rotation }] of board.parts.entries()) {
      const angle = (219.375 - 11.25 * i + 360) % 360;
      assert.ok(Math.abs(rotation - angle) < 0.0051);
      const [dx, dy] = [Math.cos, Math.sin].map((of) => 18.5 * of(angle * Math.PI / 180));
      assert.ok(Math.hypot(x - 25 - dx, y - 25 - dy) < 0.01);
    }
    assert.deepEqual([board.traces.length, board.traces.at(-1).arc], [100, -270]);
    assert.ok(board.traces.every(({ layer }) => layer === "A1"));
    assert.equal(board[raw].outline.edges.length, 1);
    const outline = (await stackInfo(await toStack(board))).layers.find(({ role }) =>
      role === "outline"
    );
    near(outline.boundsMm, [-0.45, -0.45, 50.45, 50.45]);
  },
);

testNeeding(["shared"], "an exported netlist makes every signal that it lists", async () => {
  const path = pathOf("psion-netscript.scr");
  const nets = [...Deno.readTextFileSync(path).matchAll(/^Signal([^;]*);/gm)].map(([, body]) => {
    const [name, ...words] = [...body.matchAll(/'([^']*)'/g)].map(([, word]) => word);
    return [name, words.flatMap((part, i) => i % 2 ? [] : [[part, words[i + 1]]])];
  });
  const board = new Board({ unit: "mm" });
  for (const [name, used] of Map.groupBy(nets.flatMap(([, pins]) => pins), ([part]) => part)) {
    const pins = used.map(([, name], x) => ({ name, x, y: 0, pad: { width: 0.5 } }));
    board.newPart(board.defineType({ name, pins }), name, 0, board.parts.length);
  }
  await runEagleFile(board, path);
  assert.equal(board.signal("GND").pins.length, 17);
  assert.deepEqual(
    board.signals.map(({ name, pins }) => [name, pins.map((pin) => [pin.part.name, pin.name])]),
    nets,
  );
});
