import assert from "node:assert/strict";
import { pegboard, scratch } from "../support/run.ts";
import { STACK_MODULE } from "../support/scripts.ts";

const UNROUTED = `import { Board, footprints } from "pegboard";
const board = new Board({ name: "my board", unit: "mm" });
board.outline.rectangle(0, 0, 20, 10);
board.newPart(footprints.header({ pins: 2 }), "J1", 5, 5);
board.signal("A", "J1-1", "J1-2");
export default board;
`;

Deno.test("save writes an unrouted board, and spares it once KiCad has saved it", async () => {
  using folder = scratch({ "board.ts": UNROUTED });
  const save = (...args) => pegboard(["save", ...args], { cwd: folder.dir });
  const file = "out/my_board.kicad_pcb";
  const first = await save("board.ts");
  assert.deepEqual([first.code, first.stderr], [0, ""]);
  assert.match(first.stdout, /my_board\.kicad_pcb and .*my_board\.kicad_pro/);
  assert.equal((await save("board.ts")).code, 0);

  const finished = folder.read(file).replace("(generator pegboard)", "(generator pcbnew)");
  folder.write(file, finished);
  const refused = await save("board.ts");
  assert.deepEqual([refused.code, folder.read(file)], [1, finished]);
  assert.match(refused.stderr, /work done by hand/);
  assert.equal((await save("board.ts", "-o", file)).code, 0);
  assert.match(folder.read(file), /generator pegboard/);

  folder.write(
    "again.ts",
    `import { openBoard } from "pegboard";\nexport default await openBoard("${file}");`,
  );
  assert.match((await save("again.ts")).stderr, /this is an input/);
});

Deno.test("save refuses a stack, and a name that KiCad would not open", async () => {
  using folder = scratch({ "stack.ts": `${STACK_MODULE}\nexport default stack();` });
  const stack = await pegboard(["save", folder.path("stack.ts")]);
  assert.equal(stack.code, 1);
  assert.match(stack.stderr, /stack\.ts:\d+: a Board is needed.*only artwork/);
  assert.equal((await pegboard(["save", folder.path("stack.ts"), "-o", "a.brd"])).code, 2);
});
