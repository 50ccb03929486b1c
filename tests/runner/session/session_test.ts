import assert from "node:assert/strict";
import { openSession } from "../../../lib/runner/session/session.ts";
import { scratch } from "../../support/run.ts";

const SCRIPT = `import { Board, dialog, footprints, sleep } from "pegboard";
import { x } from "./place.ts";
const board = new Board({ unit: "mm" });
board.newPart(footprints.chip("0805"), "R1", x, 5);
board.view.refresh();
board.newPart(footprints.chip("0805"), "R2", 20, 5);
board.view.zoom = 2;
board.view.messageLeft = "half way";
await sleep(0);
const [dy] = await dialog("Move", "dy");
board.selection.move(0, Number(dy));
console.log("moved");
export default board;`;

Deno.test("a viewer's session", async (t) => {
  using folder = scratch({ "board.ts": SCRIPT, "place.ts": "export const x = 10;" });
  let events = [];
  const session = openSession({
    source: folder.path("board.ts"),
    output: folder.path("out"),
    grants: {},
    timeoutSeconds: 60,
    params: [],
    pictures: true,
    onEvent(event) {
      events.push(event);
      if (event.kind === "dialog") session.answer(event.id, ["3"]);
      if (event.text === "looping\n") session.interrupt();
    },
  });
  await using _closing = { [Symbol.asyncDispose]: () => session.close() };
  const all = (kind) => events.filter((event) => event.kind === kind);
  const places = () => all("picture").at(-1).stack.placements.map(({ x, y }) => [x / 1e6, y / 1e6]);
  const valueOf = async (entry) => (await session.evaluate(entry)).text;

  await t.step("shows the board at each refresh, sleep and dialog, and at the end", async () => {
    assert.ok(await session.load());
    const frames = all("picture").map(({ stack, look, final }) => [
      stack.placements.length,
      stack.view.messages[0],
      look.camera !== "",
      final,
    ]);
    assert.deepEqual(frames[0], [1, "", false, false]);
    assert.deepEqual(frames.at(-1), [2, "half way", true, true]);
    assert.deepEqual(all("output").map(({ text }) => text), ["moved\n"]);
    assert.ok(all("import").some(({ file }) => file === folder.path("place.ts")));
  });

  await t.step("reads imports afresh, and gives the script the viewer's selection", async () => {
    folder.write("place.ts", "export const x = 12;");
    await session.select(["R2", "GONE"]);
    assert.ok(await session.load());
    assert.deepEqual(places(), [[12, 5], [20, 8]]);
    assert.deepEqual(all("picture").at(-1).selection, ["R2"]);
  });

  await t.step("gives entries the selection, and saves it with them", async () => {
    await session.select(["R1"]);
    await session.evaluate("board.selection.move(1, 0)");
    assert.deepEqual(places(), [[13, 5], [20, 8]]);
    assert.match(await valueOf(".save saved.ts"), /--param '?dy=3/);
    assert.match(folder.read("saved.ts"), /add\(board.part\("R1"\)\);\nboard.selection.move/);
  });

  await t.step("completes members, names in quotes and commands", async () => {
    const candidates = async (text) => (await session.complete(text)).candidates;
    assert.deepEqual(await candidates('f(board.part("R1").mov'), ["move", "moveTo"]);
    assert.deepEqual(await candidates('board.pin("R2'), ["R2-1", "R2-2"]);
    assert.deepEqual(await candidates("footp"), ["footprints"]);
    assert.deepEqual(await candidates(".u"), [".undo"]);
  });

  await t.step("comes back from an endless loop as it was, and asks nothing again", async () => {
    events = [];
    const loop = 'board.part("R1").move(9, 9); console.log("looping"); for (;;);';
    assert.match((await session.evaluate(loop)).problem.message, /^interrupted/);
    assert.equal(await valueOf('board.part("R1").x'), "13");
    assert.deepEqual(places(), [[13, 5], [20, 8]]);
    assert.deepEqual(all("dialog"), []);
  });

  await t.step("tells the line of an error, and keeps the last good board", async () => {
    folder.write("place.ts", "export const x = 1;\nx.y.z;");
    assert.equal(await session.load(), false);
    const { file, line } = all("error")[0].problem;
    assert.deepEqual([file, line], [folder.path("place.ts"), 2]);
    assert.equal(await valueOf('board.part("R1").x'), "13");
  });
});
