import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { jobs } from "../support/jobs.ts";
import { ROOT, testNeeding } from "../support/needs.ts";
import { pegboard, runOk, scratch } from "../support/run.ts";

const HELLO = `export const hello = task({
  description: "Greet", schedule: "0 2 * * *", timeZone: "Asia/Tokyo",
  run: ({ params }) => console.log("hello", params.who),
});`;

Deno.test("run lists the tasks when none is named, and writes nothing", async () => {
  using folder = jobs(HELLO);
  const { code, stdout } = await pegboard(["run", folder.path("jobs.ts")]);
  assert.equal(code, 0);
  assert.equal(stdout, "  hello  Greet\n         scheduled at 0 2 * * * (Asia/Tokyo)\n");
  assert.throws(() => Deno.statSync(folder.path("out")), Deno.errors.NotFound);
});

Deno.test("a misspelt task is a wrong call, and a misspelt parameter is told of", async () => {
  using folder = jobs(HELLO);
  const run = (...args) => pegboard(["run", folder.path("jobs.ts"), ...args]);
  const wrong = await run("helo");
  assert.equal(wrong.code, 2);
  assert.match(wrong.stderr, /no task "helo".*"hello"/);
  const { stdout, stderr } = await run("hello", "--json", "--param=who=you", "--param=wo=x");
  assert.equal(JSON.parse(stdout).tasks[0].status, "done");
  assert.match(stderr, /hello you\n.*no task asked for --param wo\n/s);
});

testNeeding(["qpdf"], "the nightly example panelizes its orders despite a bad one", async () => {
  using folder = scratch({ "incoming/bad.zip": "not a zip" });
  for (const name of ["jobs.ts", "incoming"]) {
    cpSync(join(ROOT, "examples/nightly", name), folder.path(name), { recursive: true });
  }
  const run = (task) => pegboard(["run", "jobs.ts", task], { cwd: folder.dir });
  const first = await run("panels");
  assert.match(first.stdout, /^panels: 2 done, 1 failed/, first.stderr);
  assert.match(first.stderr, /error: .*incoming\/bad.zip/);
  assert.equal(first.code, 1);
  await runOk("qpdf", ["--check", folder.path("out/led-ring/films.pdf")]);

  Deno.removeSync(folder.path("incoming/bad.zip"));
  const second = await run("shipping");
  assert.match(second.stdout, /^panels: skipped, up to date\nshipping: done/);
  assert.equal(
    folder.read("out/shipping.txt"),
    "out/blinker/blinker-panel.zip\nout/led-ring/led-ring-panel.zip\n",
  );
});
