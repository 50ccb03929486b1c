import assert, { deepEqual as eq } from "node:assert/strict";
import { Board, footprints, renderStack, runEagle, saveViewPdf } from "../../../../mod.ts";
import { testNeeding } from "../../../support/needs.ts";
import { runOk, scratch } from "../../../support/run.ts";

const [WHITE, BLACK, RED, BLUE] = ["255,255,255", "0,0,0", "255,0,0", "0,0,255"];
const SHOWN = "242,169,0";
/** Wires on the top and the bottom cross at (10 5). Two pads at (5 15) and (15 15) are not joined. */
const DRAWING =
  `GRID mm; SET WIRE_BEND 2; WIRE 'T' 2 (2 5) (18 5); LAYER 16; WIRE 'B' (10 2) (10 9);
  SET COLOR_LAYER 1 LRed; SET COLOR_LAYER Bottom LBlue; WINDOW (0 0) (20 20);`;

/** Gives poppler's picture of the view, at 20 pixels to the millimetre, and its text. */
async function pictured(commands, save = saveViewPdf) {
  const board = new Board({ unit: "mm" });
  for (const x of [5, 15]) board.newPart(footprints.header({ pins: 1 }), "J?", x, 15);
  board.signal("N", "J1-1", "J2-1");
  await runEagle(board, DRAWING + commands);
  using folder = scratch();
  const path = folder.path("view.pdf");
  await save(board, path);
  const pixels = (await runOk("pdftoppm", ["-scale-to", "400", path])).bytes.subarray(-480000);
  const at = (x, y) =>
    pixels.subarray(Math.round((400 - y * 20) * 400 + x * 20) * 3).subarray(0, 3).join();
  return { at, pixels, text: (await runOk("pdftotext", [path, "-"])).stdout };
}

const test = (name, body) => testNeeding(["pdftoppm", "pdftotext"], name, body);

test("palettes give the background, the colours and their opacity", async () => {
  const { at } = await pictured(
    "SET PALETTE BLACK; SET PALETTE 12 0xFF00FF00; SET PALETTE 9 0x00FFFFFF;",
  );
  eq([at(1, 1), at(4, 5), at(10, 8)], [BLACK, "0,255,0", BLACK]);
  eq((await pictured("SET PALETTE COLORED; SET PALETTE 0 0x00102030;")).at(1, 1), "16,32,48");
});

test("DISPLAY hides layers, the sequence orders them, and WINDOW FLIP turns the board", async () => {
  eq((await pictured("")).at(10, 5), RED);
  const { at } = await pictured("DISPLAY NONE 16;");
  eq([at(10, 5), at(4, 5), at(5.7, 15)], [BLUE, WHITE, WHITE]);
  eq((await pictured("DISPLAY NONE; DISPLAY LAST;")).at(4, 5), RED);
  eq((await pictured("SET Option.LayerSequence '16 *';")).at(10, 5), RED);
  eq((await pictured("SET Option.LayerSequence '16 1';")).at(10, 5), BLUE);
  eq((await pictured("SET Option.LayerSequence '*'; WINDOW FLIP;")).at(10, 5), BLUE);
});

test("each fill covers its own share of a wire", async () => {
  const seen = new Set();
  for (const fill of ["Empty", "Line", "XHatch", "WideDot", "Stipple1", "Stipple4"]) {
    const { at } = await pictured(`SET FILL_LAYER Top ${fill};`);
    const inside = Array.from(
      { length: 400 },
      (_, i) => at(4 + i % 20 / 20, 4.5 + (i / 20 | 0) / 20),
    );
    eq(inside.every((color) => color === WHITE), fill === "Empty");
    assert.ok(inside.some((color) => color !== RED), fill);
    seen.add(inside.join());
  }
  eq(seen.size, 6);
});

test("NODRILL closes the holes in pads, and PAD_NAMES writes their names", async () => {
  const plain = await pictured("");
  eq([plain.at(5, 15), plain.text.trim()], ["48,48,48", ""]);
  eq((await pictured("SET DISPLAY_MODE NODRILL;")).at(5, 15), RED);
  eq((await pictured("SET PAD_NAMES ON;")).text.trim().split(/\s+/), ["1", "1"]);
});

test("RATSNEST draws airwires, unless their signal is hidden", async () => {
  const isDrawn = ({ at }) =>
    Array.from({ length: 40 }, (_, i) => at(10, 14 + i / 20)).some((color) => color !== WHITE);
  eq(isDrawn(await pictured("RATSNEST;")), true);
  eq(isDrawn(await pictured("RATSNEST ! N;")), false);
});

test("SHOW highlights in the view and in render, and @ draws a rectangle", async () => {
  for (const save of [saveViewPdf, renderStack]) {
    const { at } = await pictured("SET PALETTE WHITE; SET COLOR_LAYER 1 Red; SHOW T;", save);
    eq([at(4, 5), at(10, 8)], [RED, BLUE]);
  }
  const pointed = await pictured("SET COLOR_LAYER 16 Green; SHOW @ B;");
  eq(pointed.at(10, 8), "0,255,0");
  assert.ok([8.75, 8.8, 8.85].some((x) => pointed.at(x, 8) !== WHITE));
  const board = new Board({ unit: "mm" });
  board.pen.width = 2;
  board.pen.moveTo(0, 0).drawTo(9, 0);
  board.view.fit([4, -0.5], [5, 0.5]).show(board.traces);
  using folder = scratch();
  await saveViewPdf(board, folder.path("view.pdf"));
  const { bytes } = await runOk("pdftoppm", ["-scale-to", "4", folder.path("view.pdf")]);
  eq(bytes.subarray(-21, -18).join(), SHOWN);
});
