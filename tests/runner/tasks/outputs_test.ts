import assert from "node:assert/strict";
import { jobs } from "../../support/jobs.ts";
import { pegboard } from "../../support/run.ts";
import { CLI, STACK_MODULE, started } from "../../support/scripts.ts";

// Each way of writing gives its first half, then the task loops for as long as `hang` is there.
const HALVES = `import { appendFileSync, createWriteStream } from "node:fs";
import { open } from "node:fs/promises";
export const halves = task({ async run() {
  const bytes = (text) => new TextEncoder().encode(text);
  await Deno.writeTextFile("out/whole", "12");
  await Deno.writeTextFile("out/headed", "1");
  await Deno.writeTextFile("out/headed", "", { append: true });
  appendFileSync("out/appended", "1");
  using file = await Deno.create("out/handle");
  await file.write(bytes("1"));
  const node = await open("out/node-handle", "w");
  await node.write("1");
  const stream = createWriteStream("out/node-stream");
  await new Promise((resolve) => stream.write("1", resolve));
  const pipe = new TransformStream();
  const [piped, writer] = [Deno.writeFile("out/piped", pipe.readable), pipe.writable.getWriter()];
  await writer.write(bytes("1"));
  console.log("halfway in", Deno.pid, "!");
  if ([...Deno.readDirSync(".")].some(({ name }) => name === "hang")) for (;;);
  await Deno.writeTextFile("out/headed", "2", { append: true });
  appendFileSync("out/appended", "2");
  await file.write(bytes("2"));
  await node.write("2");
  await node.close();
  await new Promise((resolve) => stream.end("2", resolve));
  await writer.write(bytes("2"));
  await writer.close();
  await piped;
} });`;

async function isRunning(pid) {
  const { stdout } = await new Deno.Command("ps", { args: ["-o", "stat=", "-p", pid] }).output();
  return /^\s*[^Z\s]/.test(new TextDecoder().decode(stdout));
}

Deno.test("a kill leaves no half-written file, lock or process, and the next run finishes", async () => {
  using folder = jobs(HALVES, { hang: "" });
  const args = ["run", folder.path("jobs.ts"), "halves"];
  await using first = started(Deno.execPath(), [...CLI, ...args]);
  const [, pid] = /in (\d+) !/.exec(await first.until(/halfway in \d+ !/));
  const second = await pegboard(args);
  assert.deepEqual([second.code, /already running/.test(second.stderr)], [1, true]);
  assert.ok(await isRunning(pid));

  first.child.kill("SIGKILL");
  for (let tries = 0; await isRunning(pid); tries++) {
    assert.ok(tries < 200, "the task outlived its parent");
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assert.deepEqual(folder.outputs(), ["whole"]);

  Deno.removeSync(folder.path("hang"));
  assert.equal((await folder.run("halves")).status, "done");
  assert.deepEqual(folder.outputs().map((name) => folder.read(`out/${name}`)), Array(7).fill("12"));
});

Deno.test("SIGTERM stops a looping task with exit code 143", async () => {
  using folder = jobs(HALVES, { hang: "" });
  await using run = started(Deno.execPath(), [...CLI, "run", folder.path("jobs.ts"), "halves"]);
  await run.until(/halfway/);
  run.child.kill("SIGTERM");
  assert.equal((await run.child.status).code, 143);
  assert.deepEqual(folder.outputs(), ["whole"]);
});

Deno.test("outputs are known however they were written, and can be read back at once", async () => {
  using folder = jobs(
    `import { stack } from "./stack.ts";
    import { writeFileSync } from "node:fs";
    export const t = task({ async run() {
      await pb.saveStack(stack(), "out/saved", { only: ["drill"] });
      writeFileSync("out/node", "n");
      await Deno.writeTextFile("out/part", "p", { append: true });
      await Deno.copyFile("out/part", "out/copied");
      await Deno.rename("out/part", "out/renamed");
    } });`,
    { "stack.ts": STACK_MODULE },
  );
  assert.equal((await folder.run("t")).status, "done");
  assert.deepEqual(folder.outputs(), ["copied", "node", "renamed", "saved"]);
  assert.equal(folder.read("out/copied"), "p");
  assert.equal((await folder.run("t")).status, "skipped");
  for (const output of ["saved/gerbers", "node", "renamed"]) {
    Deno.removeSync(folder.path("out", output), { recursive: true });
    assert.equal((await folder.run("t")).status, "done", output);
  }
});

Deno.test("inputs done side by side lose no line of a log that they share", async () => {
  const names = [..."abcdefghijkl"];
  using folder = jobs(
    `export const t = task({ inputs: ["in/*"], async each({ name }) {
      await Deno.writeTextFile("out/log", name, { append: true });
      await pb.sleep(0.05);
    } });`,
    Object.fromEntries(names.map((name) => [`in/${name}`, ""])),
  );
  assert.equal((await folder.run("t", { jobs: 2 })).status, "done");
  assert.deepEqual([...folder.read("out/log")].sort(), names);
});

Deno.test("a save that the task forgot to await is finished, and its failure is heard", async () => {
  using folder = jobs(
    `import { stack } from "./stack.ts";
    export const t = task({ run() {
      [stack(), "no stack"].reduce(async (earlier, item) => {
        await earlier;
        await pb.saveStack(item, "out/saved", { only: ["drill"] });
      }, undefined);
    } });`,
    { "stack.ts": STACK_MODULE },
  );
  const { said, problems } = await folder.run("t");
  assert.deepEqual([said, problems[0].line], ['saveStack takes a stack, not "no stack"', 6]);
  assert.match(folder.read("out/saved/.pegboard-manifest.json"), /\.drl/);
});
