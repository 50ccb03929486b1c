// Plots dividers at every angle, so that no two share a row, in stitched ground over a supply plane.
import { Board, footprints, toStack } from "../../mod.ts";

const count = Number(Deno.args[0]) / 2;
const columns = Math.ceil(Math.sqrt(count));
const board = new Board({ name: "many-pours", unit: "mm", copperLayers: 4 });
board.outline.rectangle(0, 0, columns * 8 + 4, Math.ceil(count / columns) * 8 + 4, { radius: 2 });
const [ground, supply] = [board.signal("GND"), board.signal("VCC")];

for (let i = 0; i < count; i++) {
  const place = {
    x: 6 + 8 * (i % columns),
    y: 6 + 8 * Math.floor(i / columns),
    rotation: i * 7.31,
  };
  board.group(place, () => {
    const [upper, lower] = [1, -1].map((y) => board.newPart(footprints.chip("0603"), "R?", 0, y));
    board.route(upper.pin(2), lower.pin(2));
    board.route(upper.pin(1), board.via(-2.2, 1, { signal: supply }));
    ground.add(lower.pin(1));
  });
}
board.pour(ground, { layer: ["L1", "L4"], stitch: { pitch: 5 } });
board.pour(supply, { layer: "L2" });

const { problems } = await toStack(board);
if (problems.length > 0) throw new Error(problems[0].message);
