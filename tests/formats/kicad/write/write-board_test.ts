import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { Board, footprints, openBoard, openLibrary, saveBoard } from "pegboard";
import { SHARED, testNeeding } from "../../../support/needs.ts";
import { scratch } from "../../../support/run.ts";
import { everyFeature } from "./every-feature.ts";
import { differences, KICAD, seenByKicad } from "./judge.ts";

async function assertPlotsAlike(board, seen, folder, dpi) {
  const { layers, holes, holeCount } = await differences(board, seen, folder, dpi);
  assert.ok("F.Cu" in layers && holeCount > 0);
  assert.deepEqual(Object.entries(layers).filter(([, share]) => share > 0.002), []);
  assert.deepEqual(holes, []);
}

function small(copperLayers = 2) {
  const board = new Board({ unit: "mm", copperLayers });
  board.outline.rectangle(0, 0, 12, 8);
  board.newPart(footprints.header({ pins: 2 }), "J1", 3, 4);
  return board;
}

testNeeding([...KICAD, "gerbv"], "KiCad plots every feature as we do, all connected", async () => {
  using folder = scratch();
  const board = everyFeature();
  const seen = await seenByKicad(board, folder);
  await assertPlotsAlike(board, seen, folder);
  assert.deepEqual([seen.unconnected, seen.unconnectedOnRefill], [0, 0]);
  assert.deepEqual(seen.zones.map(String).sort(), [",true", ...Array(4).fill("GND,false")]);

  const { R1, R2, X1, X2 } = seen.parts;
  assert.deepEqual([R1.value, R1.at, R1.angle, R1.back], ["10k", [12e6, 10e6], 45, false]);
  assert.deepEqual([R2.angle, R2.back, R2.nets[2]], [270, true, "GND"]);
  assert.equal(R1.nets[1], 'V"(+)\\');
  assert.deepEqual([X1.value, X1.fields], ['a "b" \\ (c)\nµ', { MPN: ')"' }]);
  assert.deepEqual([X1.listed, X2.listed, X2.fields], [true, false, { dnp: "" }]);
});

for (const [count, inKicad] of [[1, 2], [3, 4], [32, 32]]) {
  testNeeding(
    [...KICAD, "gerbv"],
    `${count} copper layers become ${inKicad} in KiCad`,
    async () => {
      using folder = scratch();
      const board = small(count);
      if (count > 1) board.via(9, 4, { tented: false });
      board.route("J1-1", [9, 4], { layer: `L${count}` });
      const seen = await seenByKicad(board, folder);
      assert.equal(seen.copper.length, inKicad);
      assert.equal(
        seen.problems.some(({ message }) => /even number/.test(message)),
        count < inKicad,
      );
      const { "F.Cu": top, "B.Cu": bottom, "F.Mask": mask } = seen.plots;
      const plots = { "F.Cu": top, "B.Cu": bottom, "F.Mask": mask };
      await assertPlotsAlike(board, { plots }, folder, 300);
      if (count === 1) assert.doesNotMatch(Deno.readTextFileSync(bottom), /D0[13]\*/);
    },
  );
}

testNeeding(KICAD, "deferred parts lie below the board, with their nets", async () => {
  using folder = scratch();
  const board = small();
  const part = board.newPart(footprints.chip("0805"), "R1");
  board.signal("IN", "J1-1", "R1-1");
  const { parts, unconnected, problems } = await seenByKicad(board, folder);
  assert.ok(parts.R1.at[1] < -5e6);
  assert.deepEqual([parts.R1.nets[1], unconnected, part.deferred], ["IN", 1, true]);
  assert.deepEqual(problems.map(({ message }) => /lie below the board.*R1/.test(message)), [true]);
});

testNeeding(KICAD, "KiCad checks by the board's rules and by a signal's own", async () => {
  using folder = scratch();
  const board = small();
  board.rules.trackWidth = 0.2;
  board.signal("MAINS", "J1-1").rules.clearance = 2;
  board.signal("LOW", "J1-2");
  assert.equal((await seenByKicad(board, folder)).leastTrack, 200_000);
  assert.match(folder.read("kicad/drc.txt"), /netclass 'Class 1' clearance 2\.0000 mm/);
});

testNeeding(KICAD, "any value reaches KiCad as it was given", async () => {
  using folder = scratch();
  const unit = fc.constantFrom(...'"\\()\n\r\t #$~{}x41éΩ😀\x01\x7f');
  const values = await fc.sample(fc.string({ unit, maxLength: 12 }), { seed: 6, numRuns: 60 });
  const board = small();
  values.forEach((value, i) => {
    board.newPart(footprints.chip("0402"), `R${i}`, 3 * i, 20, { value }).valueLabel.visible = true;
  });
  const { parts } = await seenByKicad(board, folder);
  assert.deepEqual(values.map((_, i) => parts[`R${i}`].value), values);
});

for (
  const file of [
    "kicad-ch32v203-devboard/CH32V203-DevBoard.kicad_pcb",
    "eagle-modulo-joystick/Joystick.brd",
  ]
) {
  testNeeding([...KICAD, "gerbv", "shared"], `KiCad plots ${file} as we opened it`, async () => {
    using folder = scratch();
    const board = await openBoard(join(SHARED, "corpus/designs", file));
    const seen = await seenByKicad(board, folder);
    await assertPlotsAlike(board, seen, folder, 300);
    assert.equal(seen.unconnected, 0);
  });
}

testNeeding([...KICAD, "gerbv", "shared"], "library footprints keep what they hold", async () => {
  using folder = scratch();
  const board = new Board({ unit: "mm" });
  board.outline.rectangle(0, 0, 70, 40);
  const names = [
    "ESP32-WROOM-32",
    "QFN-16-1EP_3x3mm_P0.5mm_EP1.7x1.7mm",
    "Knowles_SPH0645LM4H-6_3.5x2.65mm",
  ];
  for (const [i, name] of names.entries()) {
    const library = await openLibrary(join(SHARED, "corpus/libraries/kicad", `${name}.kicad_mod`));
    board.newPart(library.type(name), "U?", 20 + 22 * i, 20, { rotation: 25, front: i !== 1 });
  }
  await assertPlotsAlike(board, await seenByKicad(board, folder), folder, 400);
  assert.match(folder.read("saved.kicad_pcb"), /^ {4}\(zone [^]*?\(keepout /m);
});

Deno.test("the same board gives the same bytes, and no id twice", async () => {
  using folder = scratch();
  for (const name of ["a", "b"]) await saveBoard(everyFeature(), folder.path(`${name}.kicad_pcb`));
  assert.equal(folder.read("a.kicad_pcb"), folder.read("b.kicad_pcb"));
  const ids = folder.read("a.kicad_pcb").match(/(?<=\((tstamp|id) )[\da-f-]{36}(?=\))/g);
  assert.equal(new Set(ids).size, ids.length);
});

Deno.test("a project file is replaced only while it is as Pegboard wrote it", async () => {
  using folder = scratch();
  const [board, path] = [small(), folder.path("a.kicad_pcb")];
  await saveBoard(board, path);
  board.rules.clearance = 0.4;
  assert.equal((await saveBoard(board, path)).files.length, 2);
  assert.match(folder.read("a.kicad_pro"), /"min_clearance": 0.4/);
  for (const text of [folder.read("a.kicad_pro").replace("0.4", "0.5"), "{}", "null", "mine"]) {
    folder.write("a.kicad_pro", text);
    const { files, problems } = await saveBoard(board, path);
    assert.deepEqual([files, folder.read("a.kicad_pro")], [[path], text]);
    assert.match(problems[0].message, /so it is kept/);
  }
});

Deno.test("what KiCad cannot hold is refused, and nothing is written", async () => {
  using folder = scratch();
  await assert.rejects(saveBoard(small(), folder.path("a.brd")), /must end in \.kicad_pcb/);
  await assert.rejects(saveBoard({}, folder.path("a.kicad_pcb")), /a Board is needed/);
  const far = small();
  far.via(1600, 0);
  await assert.rejects(saveBoard(far, folder.path("a.kicad_pcb")), /farther than 1500 mm/);
  assert.deepEqual([...Deno.readDirSync(folder.dir)], []);
});
