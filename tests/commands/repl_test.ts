import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT, testNeeding } from "../support/needs.ts";
import { pegboard, run, runOk, scratch } from "../support/run.ts";

const REPL = [Deno.execPath(), "run", "-A", join(ROOT, "cli.ts"), "repl"];

function piped(folder, input, ...args) {
  folder.write("input.txt", input);
  return run("sh", ["-c", '"$@" < input.txt', "sh", ...REPL, ...args], { cwd: folder.dir });
}

Deno.test("piped entries keep their names, print readably and go on after errors", async () => {
  using folder = scratch({ "bad.ts": 'board.hole(0, 0, 40);\n\nboard.part("Q9");' });
  const { code, stdout, stderr } = await piped(
    folder,
    `\ufeffboard\r
const n: number = await Promise.resolve(2)
const n = n + 1
function times(x: number) {
  return x * n
}
times(2)
n = 9
board.newPart(footprints.chip("0805"), "R1", 0, 0, { value: "1k" })
  .rotate(90).rotation
board.signal("A", "R1-1")
board.hole(0, 0, 40); boadr
.load bad.ts
board.holes.length
Deno.readTextFileSync("../elsewhere.txt")
await import("node:module")
.save bad.ts
times(`,
  );
  assert.deepEqual(stdout.trimEnd().split("\n"), [
    "Board board in mil: 2 copper layers, 0 parts, 0 signals, 0 traces",
    "6",
    "90",
    "Signal A: R1-1",
    "0",
  ]);
  const errors = stderr.split("\n").filter((line) => line.startsWith("error"));
  const expected = [
    /stdin:8: n is a constant/,
    /stdin:12: .*did you mean "board"/,
    /bad.ts:3: .*Q9/,
    /stdin:15: the sandbox .*--allow-read/,
    /stdin:16: .*cannot import/,
    /bad.ts: .*would be lost/,
    /stdin:18: the input ends/,
  ];
  assert.equal(errors.length, expected.length, stderr);
  expected.forEach((pattern, i) => assert.match(errors[i], pattern));
  assert.equal(code, 1);
});

Deno.test("the saved script builds the board that was typed, without what was undone", async () => {
  using folder = scratch({
    "parts/size.ts": "export const width = 30; export type Size = number;",
    "parts/start.ts": `import { Board, Part } from "pegboard";
      import { Size, width } from "./size.ts";
      const made = new Board({ name: "typed", unit: "mm" });
      made.outline.rectangle(0, 0, width as Size, 20);
      export default () => made;`,
  });
  const typed = await piped(
    folder,
    `.load parts/start.ts
const x = 5; function drill() { board.hole(x, 4, 1) }
drill()
const { x, y = 9 } = { x: x + 5 };drill()
enum Row { Top = 16 }
function drill() { board.hole(x, Row.Top, 1) }
[1].forEach(drill)
board.hole(1, 1, 1)
.undo
.eagle GRID mil; HOLE 40 (100 100)
.undo
const [size] = await dialog("Hole", "size")
runEagle(board, \`GRID mm; HOLE \${size} (20 \${y})\`)
.save saved.ts
console.log(JSON.stringify(board.holes.map(({ x, y, drill }) => [x, y, drill])))
void await saveStack(await toStack(board), "out/live")
`,
    "--param=size=2",
  );
  assert.equal(typed.code, 0, typed.stderr);
  assert.match(typed.stdout, /^\[\[5,4,1\],\[10,4,1\],\[10,16,1\],\[20,9,2\]\]$/m);
  const diff = await pegboard(["diff", "saved.ts", "out/live/gerbers"], { cwd: folder.dir });
  assert.equal(diff.code, 0, diff.stdout + diff.stderr);
});

testNeeding(["tmux"], "a terminal has completion, history, dialogs and Ctrl-C", async () => {
  using folder = scratch();
  const tmux = (...args) => runOk("tmux", ["-S", folder.path("socket"), ...args]);
  async function type(keys, pattern) {
    await tmux("send-keys", ...keys);
    let screen;
    for (let tries = 0; tries < 600; tries++) {
      screen = (await tmux("capture-pane", "-p")).stdout.trimEnd();
      if (pattern.test(screen)) return;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    assert.fail(`${pattern} is not on the screen:\n${screen}`);
  }
  await tmux("new", "-d", "-c", folder.dir, "env", `XDG_STATE_HOME=${folder.dir}`, ...REPL);
  await using _ending = { [Symbol.asyncDispose]: () => tmux("kill-session") };
  await type([""], />$/);
  await type(["board.copperL", "Tab"], /board.copperLayers$/);
  await type(["Enter"], /\n2\n>$/);
  await type(["Up"], /\n> board.copperLayers$/);
  await type([" + (", "Enter"], /…$/);
  await type(["C-c"], />$/);
  await type(['const [w] = await dialog("Size", "width")', "Enter"], /width:$/);
  await type(["7", "Enter"], />$/);
  await type(['for (;;) console.log("spin")', "Enter"], /spin\nspin/);
  await type(["C-c"], /interrupted[^]*>$/);
  await type(["w", "Enter"], /'7'\n>$/);
  assert.ok(JSON.parse(folder.read("pegboard/history.json")).lines.includes("board.copperLayers"));
});
