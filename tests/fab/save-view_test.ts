import assert from "node:assert/strict";
import { Board, saveViewPdf } from "../../mod.ts";
import { sample } from "../design/sample.ts";
import { testNeeding } from "../support/needs.ts";
import { runOk, scratch } from "../support/run.ts";

testNeeding(
  ["pdftoppm", "pdftotext", "qpdf"],
  "the view's PDF has its colours, zoom, centre and messages",
  async () => {
    const { board, view } = sample();
    Object.assign(view, {
      zoom: 2,
      center: [11, 10],
      vectorText: false,
      messageLeft: "(left)",
      messageRight: "right",
    });
    view.colors.background = [0, 0, 1];
    view.layer("L1").padColor = [0, 1, 0];
    using folder = scratch();
    const path = folder.path("view.pdf");
    await saveViewPdf(board, path);
    await runOk("qpdf", ["--check", path]);
    // The page shows 22 × 17 mm about (11, 10), here at ten pixels to the millimetre.
    const { bytes } = await runOk("pdftoppm", ["-scale-to-x", "220", "-scale-to-y", "170", path]);
    const pixels = bytes.subarray(-220 * 170 * 3);
    const at = (x, y) => [...pixels.subarray(((185 - y * 10) * 220 + x * 10) * 3).subarray(0, 3)];
    assert.deepEqual([at(9, 10), at(10, 10), at(11, 10)], [[0, 255, 0], [0, 0, 255], [0, 255, 0]]);
    const { stdout } = await runOk("pdftotext", [path, "-"]);
    for (const text of ["(left)", "right", "R1"]) assert.ok(stdout.includes(text), text);
  },
);

testNeeding(["qpdf"], "the view of an empty board is a sound PDF", async () => {
  using folder = scratch();
  await saveViewPdf(new Board(), folder.path("view.pdf"));
  await runOk("qpdf", ["--check", folder.path("view.pdf")]);
});

Deno.test("saveViewPdf refuses what is not a board or a path", async () => {
  await assert.rejects(saveViewPdf({}, "view.pdf"), /expected a Board/);
  await assert.rejects(saveViewPdf(new Board()), /path of the PDF/);
});
