import assert from "node:assert/strict";
import { Board, checkStack, toStack } from "../../mod.ts";
import { CATALOG } from "./catalog.ts";

Deno.test("every generated type passes the default rules, turned and within a pour", async () => {
  const board = new Board({ unit: "mm" });
  board.outline.rectangle(-40, -40, 640, 760);
  board.hole(-30, -30, 1, { signal: board.signal("GND") });
  for (const [i, type] of CATALOG.entries()) {
    const part = board.newPart(type, "U?", 60 * (i % 10), 60 * Math.floor(i / 10), {
      rotation: 30,
    });
    if (!/BGA|P0\.35/.test(type.name)) {
      board.signal(
        "GND",
        ...part.pins.filter((pin) => pin.name === "1"),
      );
    }
  }
  board.pour("GND");
  const { findings, problems } = await checkStack(await toStack(board));
  assert.deepEqual([...findings, ...problems].map(({ message }) => message), []);
});
