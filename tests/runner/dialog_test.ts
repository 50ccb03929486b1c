import assert from "node:assert/strict";
import { join } from "node:path";
import { dialog } from "../../mod.ts";
import { ROOT, testNeeding } from "../support/needs.ts";
import { runOk, scratch } from "../support/run.ts";
import { buildIn, CLI, scriptWith, STACK_MODULE, started } from "../support/scripts.ts";

function project() {
  return scratch({
    "stack.ts": STACK_MODULE,
    "board.ts": scriptWith(`import { dialog, scriptFile } from "pegboard";
const answers = await dialog("Ring", "LED count:", { label: "radius", default: 20 });
console.log(answers.join("|"), scriptFile());`),
  });
}

Deno.test("a dialog takes --param or its default, and a --param left over is a warning", async () => {
  using folder = project();
  const { stdout, stderr } = await buildIn(
    folder,
    "board.ts",
    "--param",
    "led count=a=b",
    "--param=radus=5",
  );
  assert.match(stdout, /^a=b\|20 /);
  assert.equal(stderr, 'warning: no dialog asked for --param radus; did you mean "radius"?\n');
});

Deno.test("a dialog with no answer fails at its line and names the flag", async () => {
  using folder = project();
  const { code, stderr } = await buildIn(folder, "board.ts");
  assert.equal(code, 1);
  assert.match(stderr, /^error: board.ts:3: .*give --param "LED count=VALUE"\n/);
});

Deno.test("a dialog and the script's path work outside the sandbox", async () => {
  using folder = project();
  const args = ["run", "--config", join(ROOT, "deno.json"), "board.ts", "--param", "LED count=3"];
  const { stdout } = await runOk(Deno.execPath(), args, { cwd: folder.dir });
  assert.equal(stdout, `3|20 ${folder.path("board.ts")}\n`);
});

Deno.test("a dialog has one to four well-formed fields", async () => {
  await assert.rejects(dialog("T"), /1 to 4 labels, not 0/);
  await assert.rejects(dialog("T", "a", "b", "c", "d", "e"), /not 5/);
  await assert.rejects(dialog("T", { label: "a", defualt: 1 }), /did you mean "default"/);
});

testNeeding(["script"], "a dialog asks on a terminal, and the wait is not timed", async () => {
  using folder = project();
  const words = [Deno.execPath(), ...CLI, "build", "board.ts", "--only=drill", "--timeout=3"];
  const line = words.map((word) => `'${word}'`).join(" ");
  await using terminal = started("script", ["-qec", line, "/dev/null"], { cwd: folder.dir });
  await terminal.until(/Ring\s+LED count: /);
  await new Promise((resolve) => setTimeout(resolve, 3100));
  await terminal.type("12\n");
  await terminal.until(/radius \[20\]: /);
  await terminal.type("\n");
  await terminal.until(/12\|20/);
  assert.equal((await terminal.child.status).code, 0);
});
