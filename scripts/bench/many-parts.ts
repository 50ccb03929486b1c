// Rows of resistors in series, each with its name on the silk, and a via pair after every tenth.
import { Board, dialog, footprints } from "pegboard";

const count = Number((await dialog("Benchmark board", { label: "parts", default: 1000 }))[0]);
const columns = Math.ceil(Math.sqrt(count / 2));
const board = new Board({ name: "many-parts", unit: "mm" });
board.outline.rectangle(0, 0, columns * 8 + 4, Math.ceil(count / columns) * 4 + 4);

for (let i = 0; i < count; i++) {
  const [x, y] = [6 + 8 * (i % columns), 4 + 4 * Math.floor(i / columns)];
  const part = board.newPart(footprints.chip("0603"), "R?", x, y, { value: `${i % 50}k` });
  if (i % columns === 0) continue;
  const through = i % 10 === 0 ? [[x - 5, y, "L2"], [x - 3, y, "L1"]] as const : [];
  board.route(`R${i}-2`, part.pin(1), { through });
}

export default board;
