// Places footprints in Pegboard and in KiCad, and compares the two plots in gerbv.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Board, openBoard, openLibrary, toStack } from "../../../../mod.ts";
import { raw } from "../../../../lib/design/raw.ts";
import { writeGerber } from "../../../../lib/formats/gerber/write-gerber.ts";
import { disagreement, gerbvPicture } from "../../../support/pictures.ts";
import { runOk } from "../../../support/run.ts";

export const PYTHON = "/usr/bin/python3";
export const NEEDS = [PYTHON, "pcbnew", "gerbv", "pngtopnm"];

const LAYERS = {
  "F.Cu": "L1",
  "In1.Cu": "L2",
  "B.Cu": "L4",
  "F.Mask": "M1",
  "B.Mask": "M2",
  "F.Paste": "P1",
  "B.Paste": "P2",
  "F.Silkscreen": "S1",
  "B.Silkscreen": "S2",
  "Edge.Cuts": "outline",
};

/**
 * Gives what differs, for the footprints as a library's and as read from the board that KiCad saved.
 * A part is { file, x, y, rotation, front }, and `window` holds them all.
 */
export async function differences(folder, parts, window, { dpi, maskMargin, pasteMargin }) {
  const job = JSON.stringify({ parts, maskMargin, pasteMargin, layers: Object.keys(LAYERS) });
  const script = join(import.meta.dirname, "plot-footprints.py");
  const { stdout } = await runOk(PYTHON, [script, folder.write("job.json", job), folder.dir]);

  const board = new Board({ unit: "mm", copperLayers: 4 });
  Object.assign(board.defaults, { maskMargin, pasteMargin });
  for (const { file, x, y, rotation, front } of parts) {
    const type = (await openLibrary(file)).type();
    Object.assign(type[raw], { texts: [] });
    const part = board.newPart(type, "U?", x, y, { rotation, front });
    part.nameLabel.visible = part.valueLabel.visible = false;
  }
  const stacks = {
    library: await toStack(board),
    board: await toStack(await openBoard(folder.path("board.kicad_pcb"))),
  };
  const found = [];
  for (const [theirs, name] of Object.entries(LAYERS)) {
    const expected = await gerbvPicture(folder.path(`${theirs}.gbr`), window, dpi);
    for (const [source, stack] of Object.entries(stacks)) {
      const layer = stack.layers.find((each) => each.name === name);
      // A board makes its outline of closed loops alone.
      if (name === "outline" && (source === "board" || !layer)) continue;
      const file = folder.write(`${source}-${name}.gbr`, await writeGerber(layer, stack));
      const share = disagreement(await gerbvPicture(file, window, dpi), expected);
      if (share > 0.002) found.push(`${source} ${theirs}: ${(share * 100).toFixed(3)}%`);
    }
  }
  for (const stack of Object.values(stacks)) assertSameHoles(stack, JSON.parse(stdout));
  return found;
}

function assertSameHoles({ layers }, expected) {
  const holes = layers.flatMap(({ holes, slots }) => [
    ...holes.map(({ x, y, diameter, plated }) => [x, y, x, y, diameter, plated]),
    ...slots.map(({ path, diameter, plated }) => [...path.points, diameter, plated]),
  ]);
  assert.equal(holes.length, expected.length);
  for (const [x0, y0, x1, y1, ...rest] of expected) {
    const matches = (hole) => (ends) =>
      [...ends, ...rest].every((n, i) => Math.abs(n - hole[i]) < (i < 5 ? 10 : 1));
    assert.ok(
      holes.some((hole) => [[x0, y0, x1, y1], [x1, y1, x0, y0]].some(matches(hole))),
      `no hole from ${x0}, ${y0} to ${x1}, ${y1}`,
    );
  }
}
