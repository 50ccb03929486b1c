import assert from "node:assert/strict";
import { scratch } from "../support/run.ts";
import { buildIn, scriptWith, STACK_MODULE } from "../support/scripts.ts";

const HOME = "a (é) b";

async function failure(script, others = {}, ...flags) {
  using folder = scratch();
  const files = { "stack.ts": STACK_MODULE, "board.ts": script, ...others };
  for (const [name, text] of Object.entries(files)) folder.write(`${HOME}/${name}`, text);
  const { code, stdout, stderr } = await buildIn(folder, `${HOME}/board.ts`, ...flags);
  assert.deepEqual([code, stdout], [1, ""], stderr);
  return stderr.replaceAll(`${folder.dir}/`, "").replaceAll(`${HOME}/`, "");
}

Deno.test("each way that a script can fail shows its file, line and source line", async () => {
  const cases = [
    ['throw new Error("two\\nlines");', "two lines"],
    ["const x: number = ;", "SyntaxError: Expression expected"],
    ['import "./gone.ts";', "cannot import gone.ts: no such file"],
    ['import "pegbord";', 'cannot import "pegbord"; did you mean "pegboard"?'],
    ["throw { code: 7 };", "the script threw { code: 7 }"],
    ['Promise.reject(new RangeError("late"));', "RangeError: late"],
    ['await new Promise(() => setTimeout(() => { throw new Error("timer"); }));', "timer"],
    ["(function f() { f(); })();", "RangeError: Maximum call stack size exceeded"],
    [
      "Deno.exit(0);",
      "the script called exit() before it gave a board; throw an Error to stop a build",
    ],
    ['(await import("pegboard")).sleep(NaN);', "the seconds to sleep must be a number, not NaN"],
  ];
  await Promise.all(cases.map(async ([line, message]) => {
    assert.equal(await failure(scriptWith(line)), `error: board.ts:2: ${message}\n  2 | ${line}\n`);
  }));
});

Deno.test("the innermost of the user's lines is shown, counted as in the TypeScript", async () => {
  const part = "interface A {\r\n  a: 1;\r\n}\r\nexport function f(a: A) {\r\n  return a.b.c;\r\n}";
  const stderr = await failure(scriptWith('import { f } from "./part.ts"; f({});'), {
    "part.ts": part,
  });
  assert.match(stderr, /^error: part.ts:5: TypeError: .*\n {2}5 \| return a.b.c;\n$/);
});

Deno.test("an error with a line in another file keeps it", async () => {
  const code = `import { PegboardError } from "pegboard";
    throw new PegboardError("bad pad", { file: "a.osm", line: 9 });`;
  assert.equal(await failure(scriptWith(code), { "a.osm": "" }), "error: a.osm:9: bad pad\n");
});

Deno.test("a missing or wrong default export is explained", async () => {
  assert.match(await failure("export const a = 1;"), /^error: board.ts: .*export default board/);
  assert.match(
    await failure("\nexport default 42;"),
    /^error: board.ts:2: .*Board.*\n {2}2 \| export/,
  );
});

Deno.test("an endless script ends at --timeout", async () => {
  const endless = ["while (true);", "while (true) await null;", "await new Promise(() => {});"];
  await Promise.all(endless.map(async (line) => {
    assert.match(
      await failure(scriptWith(line), {}, "--timeout", "0.6"),
      /timed out after 0.6 s.*--timeout/,
    );
  }));
});
