import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { pegboard, runOk, scratch } from "../support/run.ts";
import { buildIn, CLI, scriptWith, STACK_MODULE, started } from "../support/scripts.ts";

Deno.test("a script builds from any folder, and -o is relative to where the user stands", async () => {
  const home = "my prój (2) #1%";
  using folder = scratch({
    [`${home}/deno.json`]: '{ "imports": { "pegboard": "./wrong.ts" } }',
    [`${home}/package.json`]: '{ "type": "commonjs", "dependencies": { "pegboard": "0.0.0" } }',
    [`${home}/stack.ts`]: STACK_MODULE,
    [`${home}/count.txt`]: "3",
    [`${home}/board.js`]: `import { scriptDirectory, scriptFile, sleep } from "pegboard";
      import { stack } from "./stack.ts";
      export default async () => {
        await sleep(0.01);
        console.log(scriptFile(), scriptDirectory());
        return stack("plate", Number(Deno.readTextFileSync("count.txt")));
      };`,
  });
  const { code, stdout, stderr } = await buildIn(folder, `${home}/board.js`, "-o", "fab");
  assert.deepEqual([code, stderr], [0, ""]);
  assert.deepEqual(stdout.split("\n"), [
    `${folder.path(home, "board.js")} ${folder.path(home)}`,
    "plate: 5 × 1 mm, 0 copper layers",
    "  0 parts, 0 signals, 3 holes",
    "  1 file in fab",
    "  checked: no errors or warnings, 2 waived",
    "",
  ]);
  assert.equal(readdirSync(folder.path("fab/gerbers")).length, 1);
  assert.ok(!existsSync(folder.path(home, "out")));
});

Deno.test("a second board replaces the first with a warning, and a failure replaces nothing", async () => {
  using folder = scratch({
    "stack.ts": STACK_MODULE,
    "one.ts": scriptWith("", '"one"'),
    "two.ts": scriptWith("", '"two"'),
    "bad.ts": `import { stack } from "./stack.ts";
      export default { ...stack(), problems: [{ severity: "error", message: "a short" }] };`,
  });
  const gerbers = () => readdirSync(folder.path("out/gerbers")).join();
  assert.equal((await buildIn(folder, "bad.ts")).stderr, "error: a short\n");
  assert.ok(!existsSync(folder.path("out")));
  await buildIn(folder, "one.ts");
  assert.match(
    (await buildIn(folder, "two.ts")).stderr,
    /warning: out: .*two\.ts.* replace .*one\.ts/,
  );
  assert.equal((await buildIn(folder, "bad.ts")).code, 1);
  assert.match(gerbers(), /^two[^,]*$/);

  folder.write(`out/gerbers/${gerbers()}`, "mine");
  assert.match((await buildIn(folder, "two.ts")).stderr, /error: .*--force/);
  assert.equal((await buildIn(folder, "two.ts", "--force")).code, 0);
  assert.match(folder.read(`out/gerbers/${gerbers()}`), /^M48/);
});

Deno.test("a missing source, a folder, and a file in the output's place are explained", async () => {
  using folder = scratch({ "dir/a.ts": "", taken: "" });
  const errors = await Promise.all(
    [["no.ts"], ["dir"], ["dir/a.ts", "-o", "taken"]].map((args) => buildIn(folder, ...args)),
  );
  assert.deepEqual(errors.map(({ code }) => code), [1, 1, 1]);
  assert.equal(errors[0].stderr, "error: no.ts: cannot read: no such file or folder\n");
  assert.match(errors[1].stderr, /^error: dir: this is a folder/);
  assert.match(errors[2].stderr, /^error: taken: cannot write: a file stands/);
});

Deno.test("--watch follows the script, its imports and its data, and outlives errors", async () => {
  const script = scriptWith(
    'import { more } from "../parts/more.ts";',
    '"plate", more + Number(Deno.readTextFileSync("data/count.txt"))',
  );
  using folder = scratch({
    "p/stack.ts": STACK_MODULE,
    "p/board.ts": script,
    "p/data/count.txt": "1",
    "parts/more.ts": "export const more = 0;",
  });
  const args = [...CLI, "build", "p/board.ts", "--watch", "--only=drill", "--allow-read=parts"];
  await using watch = started(Deno.execPath(), args, { cwd: folder.dir });
  const settled = async (pattern) => {
    await watch.until(pattern);
    await new Promise((resolve) => setTimeout(resolve, 50));
  };
  await settled(/1 hole\n/);
  folder.write("p/data/count.txt", "2");
  await settled(/2 holes/);
  folder.write("parts/more.ts", "export const more = ;");
  await settled(/error: parts\/more.ts:1: SyntaxError/);
  folder.write("parts/more.ts", "export const more = 10;");
  await settled(/12 holes/);
  Deno.renameSync(
    folder.write("p/.board.ts.new", 'console.log("stuck"); while (true);'),
    folder.path("p/board.ts"),
  );
  await settled(/stuck/);
  Deno.renameSync(folder.write("p/.board.ts.new", script), folder.path("p/board.ts"));
  await settled(/12 holes/);
  await new Promise((resolve) => setTimeout(resolve, 800));
  assert.doesNotMatch(watch.unread(), /holes/, "its own outputs started a build");
});

Deno.test("init starts a project that type-checks and builds, and overwrites nothing", async () => {
  using folder = scratch({ "my démo/.gitignore": "mine\n" });
  const cwd = folder.path("my démo");
  assert.match(
    (await pegboard(["init", "my démo"], { cwd: folder.dir })).stdout,
    /build "my démo\/board.ts"/,
  );
  assert.equal(folder.read("my démo/.gitignore"), "mine\n");
  const [built] = await Promise.all([
    pegboard(["build", "board.ts"], { cwd }),
    runOk(Deno.execPath(), ["check", "board.ts"], { cwd }),
  ]);
  assert.deepEqual([built.code, built.stderr], [0, ""]);
  assert.match(built.stdout, /^my démo: 30 × 20 mm, 2 copper layers\n {2}3 parts, 3 signals/);

  folder.write("my démo/board.ts", "mine");
  assert.equal((await pegboard(["init", "."], { cwd })).code, 1);
  assert.equal(folder.read("my démo/board.ts"), "mine");
});
