import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { openBoard } from "../../mod.ts";
import { scratch } from "../support/run.ts";

const TEXT = "Setup { Layers 4 }\r\nPart C { Name C1 Value 1µF }\r\n";

Deno.test("a board file opens in any encoding and under any name", async () => {
  const files = {
    "amp.OSM": `\ufeff${TEXT}`,
    "amp.txt": Buffer.from(`\ufeff${TEXT}`, "utf16le"),
    "amp": Buffer.from(TEXT, "latin1"),
  };
  using folder = scratch(files);
  for (const name of Object.keys(files)) {
    const board = await openBoard(folder.path(name));
    assert.deepEqual(
      [board.name, board.file, board.copperLayers, board.part("C1").value],
      ["amp", folder.path(name), 4, "1µF"],
    );
  }
});

Deno.test("a file that is empty, foreign or missing is refused by name", async () => {
  using folder = scratch({ "empty.osm": "", "notes.txt": "hello", "notes.osm": "hello" });
  for (const name of ["empty.osm", "notes.txt", "notes.osm", "missing.osm"]) {
    const path = folder.path(name);
    await assert.rejects(openBoard(path), ({ problem }) => problem.file === path);
  }
});
