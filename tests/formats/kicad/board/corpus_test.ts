import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { checkStack, openBoard, toStack } from "../../../../mod.ts";
import { SHARED, testNeeding } from "../../../support/needs.ts";
import { pegboard, scratch } from "../../../support/run.ts";
import { assertSameHoles, differences } from "./compare.ts";

const DESIGNS = join(SHARED, "corpus/designs");
const BOARDS = [
  // Its VBUS is open, and its connectors' pegs are nearer to their pads than its own rule allows.
  { file: "kicad-usb-c-splitter/Splitter", errors: ["open", ...Array(6).fill("holeClearance")] },
  { file: "kicad-ch32v203-devboard/CH32V203-DevBoard", offset: [-127, 127], errors: [] },
  { file: "kicad-falcan-4layer/USB-FalCAN", errors: [] },
];

async function errorsOf(stack) {
  const { findings } = await checkStack(stack);
  return findings.filter(({ severity, waived }) => severity === "error" && !waived)
    .map(({ rule }) => rule);
}

for (const { file, offset, errors } of BOARDS) {
  const path = join(DESIGNS, `${file}.kicad_pcb`);
  const gerbers = join(dirname(path), "gerbers");
  const needs = ["shared", "gerbv", "pngtopnm"];

  testNeeding(needs, `${file} plots as KiCad did, with only its real errors`, async () => {
    const stack = await toStack(await openBoard(path));
    const shares = await differences(stack, gerbers, /copper|mask|paste|outline/, offset);
    assert.ok(Object.keys(shares).length >= 7);
    for (const [layer, share] of Object.entries(shares)) {
      assert.ok(share <= 0.0005, `${layer} differs by ${share}`);
    }
    assertSameHoles(stack, gerbers, offset);
    assert.deepEqual(await errorsOf(stack), errors);
  });

  testNeeding(needs, `${file} refilled is within 2% of KiCad's copper, and as sound`, async () => {
    const board = await openBoard(path);
    for (const pour of board.pours) pour.refill();
    const stack = await toStack(board);
    const shares = await differences(stack, gerbers, /copper/, offset);
    assert.equal(Object.keys(shares).length, board.copperLayers);
    for (const [layer, share] of Object.entries(shares)) {
      assert.ok(share <= 0.02, `${layer} differs by ${share}`);
    }
    assert.deepEqual(await errorsOf(stack), errors);
  });
}

testNeeding(["shared"], "a board that was made builds under its own rules", async () => {
  using folder = scratch();
  for (const { file } of BOARDS.filter(({ errors }) => errors.length === 0)) {
    const source = join(DESIGNS, `${file}.kicad_pcb`);
    const { code, stderr } = await pegboard([
      "build",
      source,
      "-o",
      folder.path(file),
      "--only",
      "zip",
    ]);
    assert.equal(code, 0, stderr);
  }
});
