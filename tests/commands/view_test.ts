import assert from "node:assert/strict";
import { startViewer } from "../../scripts/viewer/start-viewer.ts";
import { pegboard, scratch } from "../support/run.ts";
import { connect } from "../support/view-client.ts";

const script = (line = "") =>
  `import { Board, dialog, footprints } from "pegboard";
import { width } from "./size.ts";
const board = new Board({ unit: "mm" });
board.outline.rectangle(0, 0, width, 20);
board.newPart(footprints.header({ pins: 2 }), "J1", 10, 10);
board.signal("LOOP", "J1-1", "J1-2");
${line}
export default board;
`;
const gerber = (x) => `%FSLAX46Y46*%\n%MOMM*%\n%ADD10C,1*%\nD10*\nX${x}Y0D03*\nM02*\n`;

Deno.test("view follows a script", async (t) => {
  using folder = scratch({ "board.ts": script(), "size.ts": "export const width = 30;" });
  await using view = await startViewer([folder.path("board.ts")]);
  await using page = await connect(view.address);
  const evaluate = (text) => (page.send({ kind: "evaluate", id: 1, text }), page.next("result"));

  await t.step("with the picture first, and then findings and airwires", async () => {
    const { airwires, findings } = await page.next("findings");
    assert.equal(page.unread.filter(({ kind }) => kind === "picture").length, 1);
    assert.equal((await page.next("picture")).picture.bounds.x1, 30e6);
    assert.deepEqual(airwires.map(({ signal }) => signal), ["LOOP"]);
    assert.equal(findings[0].rule, "open");
  });

  await t.step("through a change in what it imports, leaving the camera alone", async () => {
    folder.write("size.ts", "export const width = 40;");
    const { picture, moveCamera } = await page.next("picture");
    assert.deepEqual([picture.bounds.x1, moveCamera], [40e6, false]);
  });

  await t.step("through an error, over which a new page still gets the last picture", async () => {
    folder.write("board.ts", script(`board.pin("J1-3");`));
    const { problem } = await page.next("error", ({ problem }) => problem);
    assert.deepEqual([problem.file, problem.line], [folder.path("board.ts"), 7]);
    await evaluate("board.view.messageRight = 'an entry mends nothing'");
    await using late = await connect(view.address);
    assert.equal((await late.next("picture")).picture.bounds.x1, 40e6);
    assert.deepEqual((await late.next("error")).problem, problem);
  });

  await t.step("through a dialog and view commands", async () => {
    const ask = `[board.view.messageLeft] = await dialog("Name", "Who");`;
    folder.write("board.ts", script(`${ask} board.view.zoom = 2;`));
    page.send({ kind: "answer", id: (await page.next("dialog")).id, answers: ["<b>"] });
    const { picture, moveCamera } = await page.next("picture", (m) => m.picture.messages[0]);
    assert.deepEqual([picture.messages[0], moveCamera], ["<b>", true]);
  });

  await t.step("and takes selections and entries", async () => {
    page.send({ kind: "select", parts: ["J1"] });
    assert.match((await evaluate("board.selection.parts.map((part) => part.name)")).text, /J1/);
    assert.match((await evaluate("nothing")).problem.message, /nothing/);
    page.send({ kind: "complete", id: 2, text: "1 + board.outl" });
    const { from, completions } = await page.next("completions");
    assert.equal("1 + board.outl".slice(0, from) + completions[0], "1 + board.outline");
  });

  await t.step("until Ctrl-C, which leaves nothing behind", async () => {
    assert.equal(await view.stop("SIGINT"), 0);
    const names = [...Deno.readDirSync(folder.dir)].map(({ name }) => name);
    assert.deepEqual(names.sort(), ["board.ts", "size.ts"]);
  });
});

Deno.test("view follows a folder, even one that is replaced, until SIGTERM", async () => {
  using folder = scratch({ "fab/a.gtl": gerber(1), "new/a.gtl": gerber(2) });
  await using view = await startViewer([folder.path("fab")]);
  await using page = await connect(view.address);
  const shows = (x) => page.next("picture", ({ picture }) => picture.blocks[0].points[0] === x);
  await shows(1);
  Deno.renameSync(folder.path("fab"), folder.path("old"));
  Deno.renameSync(folder.path("new"), folder.path("fab"));
  await shows(2);
  folder.write("fab/b.gbl", gerber(3));
  await shows(3);

  const second = await pegboard(["view", folder.path("fab"), "--port", new URL(view.address).port]);
  assert.deepEqual([second.code, second.stdout], [1, ""]);
  assert.match(second.stderr, /^error: port \d+ is in use/);
  assert.equal(await view.stop("SIGTERM"), 0);
});

Deno.test("view refuses a missing source and a port that is none", async () => {
  const missing = await pegboard(["view", "missing.ts"]);
  assert.deepEqual([missing.code, missing.stdout], [1, ""]);
  assert.equal((await pegboard(["view", ".", "--port", "70000"])).code, 2);
});
