import assert from "node:assert/strict";
import { describeView } from "../../lib/plot/view/describe-view.ts";
import { onScreen } from "../../lib/plot/view/on-screen.ts";
import { Board, footprints, toStack } from "../../mod.ts";

Deno.test("a screen is dark with silk over the copper, unless the script chose white", async () => {
  const board = new Board({ unit: "mm" });
  board.newPart(footprints.chip("0805"), "R1", 5, 5);
  const shown = async () => onScreen(board, describeView(board, await toStack(board)));
  const { background, coats } = await shown();
  assert.ok(background.every((part) => part < 0.1));
  const names = coats.map(({ name }) => name);
  assert.ok(names.indexOf("S1") > names.lastIndexOf("L1"));
  assert.deepEqual(coats[names.indexOf("S1")].color, [1, 1, 1]);
  board.view.colors.background = "white";
  assert.deepEqual((await shown()).background, [1, 1, 1]);
});
