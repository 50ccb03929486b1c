import assert from "node:assert/strict";
import { pegboard, scratch } from "../../support/run.ts";
import { CLI, started } from "../../support/scripts.ts";

const jobs = (body) =>
  `import { task } from "pegboard";\nimport { when } from "./when.ts";\n${body}`;
const record = (task, status) =>
  new RegExp(`\\{"version":1,.*"task":"${task}","status":"${status}".*\n`);

Deno.test("schedule follows edits, outlives faults, and stops with no process left", async () => {
  using folder = scratch({
    "when.ts": 'export const when = "0 0 29 2 *";',
    "jobs.ts": jobs(`export const copy = task({
      schedule: when,
      inputs: ["in/*"],
      each: ({ input, name }) => Deno.copyFile(input, "out/" + name),
    });`),
    "in/a.txt": "first",
  });
  const options = { cwd: folder.dir };
  const args = ["schedule", "jobs.ts", "--json", "--settle=0", "--allow-run"];
  await using scheduler = started(Deno.execPath(), [...CLI, ...args], options);
  await scheduler.until(/copy +0 0 29 2 \*/);
  const second = await pegboard(args, options);
  assert.match(second.stderr, /another process is scheduling this file/);

  folder.write("when.ts", "export const when = ;");
  await scheduler.until(/error: when\.ts:1: [^]*until the file is mended/);
  folder.write("when.ts", 'export const when = "* * * * * *";');
  await scheduler.until(record("copy", "done"));
  assert.equal(folder.read("out/a"), "first");

  folder.write(
    "jobs.ts",
    jobs(`export const fail = task({ schedule: "* * * * * *", run() { throw new Error("no"); } });
    export const hang = task({ schedule: when, run() {
      new Deno.Command("sh", { args: ["-c", "while echo >> beats; do sleep 0.05; done"] }).spawn();
      console.log(Deno.pid);
      for (;;);
    } });`),
  );
  const [pid] = /\d+$/.exec((await scheduler.until(/hang: \d+\n/)).trim());
  const byHand = await pegboard(["run", "jobs.ts", "hang"], options);
  assert.match(byHand.stderr, /already running/);
  await scheduler.until(record("fail", "failed"));
  scheduler.child.kill("SIGTERM");
  await scheduler.until(record("hang", "stopped"));
  assert.equal((await scheduler.child.status).code, 0);
  assert.throws(() => Deno.kill(Number(pid), "SIGCONT"), Deno.errors.NotFound);
  const beats = folder.read("beats");
  await new Promise((resolve) => setTimeout(resolve, 300));
  assert.equal(folder.read("beats"), beats, "the program that the task started has ended too");
});

Deno.test("run and schedule name the line of a bad pattern or zone", async () => {
  for (
    const [command, options, message] of [
      ["run", 'schedule: "0 25 * * *"', /jobs\.ts:2: the schedule "0 25 \* \* \*" .*hour: 25/],
      ["schedule", 'schedule: "@daily", timeZone: "Mars"', /jobs\.ts:2: there is no time zone/],
      ["schedule", "retries: 1", /jobs\.ts: no task has a schedule/],
    ]
  ) {
    using folder = scratch({
      "jobs.ts":
        `import { task } from "pegboard";\nexport const a = task({ ${options}, run() {} });`,
    });
    const { code, stderr } = await pegboard([command, "jobs.ts"], { cwd: folder.dir });
    assert.match(stderr, message);
    assert.equal(code, 1);
  }
});
