import assert from "node:assert/strict";
import { testNeeding } from "../../../support/needs.ts";
import { scratch } from "../../../support/run.ts";
import { differences, NEEDS } from "./judge.ts";
import { SAMPLES } from "./samples.ts";

testNeeding(NEEDS, "every pad and graphic plots as in KiCad, turned and on the back", async () => {
  using folder = scratch();
  const parts = Object.entries(SAMPLES).flatMap(([name, text], index) => {
    const [file, x] = [folder.write(`samples.pretty/${name}.kicad_mod`, text), 11 + 22 * index];
    return [
      { file, x, y: 11, rotation: 17, front: true },
      { file, x, y: 33, rotation: 203.5, front: false },
    ];
  });
  const settings = { dpi: 400, maskMargin: 0.2, pasteMargin: -0.08 };
  assert.deepEqual(await differences(folder, parts, [0, 0, 88, 44], settings), []);
});
