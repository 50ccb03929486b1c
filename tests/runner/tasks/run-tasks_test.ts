import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { jobs } from "../../support/jobs.ts";

const COPY = `export const copy = task({ inputs: ["in/*.txt"], async each({ input, name }) {
  const text = await Deno.readTextFile(input);
  if (text === "bad") throw new Error("unusable");
  while (text === "loop");
  await Deno.writeTextFile("out/" + name, text);
} });`;
const counts = ({ done, skipped, failed }) => [done, skipped, failed];

Deno.test("run is skipped until its inputs, code, data, parameters or outputs change", async () => {
  using folder = jobs(
    `export const list = task({ inputs: ["in/*.txt"], async run({ inputs, params }) {
      const { word } = await import("./word" + ".ts");
      Deno.writeTextFileSync("out/list", [word, Deno.readTextFileSync("data"), params.p, inputs] + "");
    } });`,
    { "in/a.txt": "1", "word.ts": 'export const word = "w";', "data": "d" },
  );
  const status = async (options) => (await folder.run("list", options)).status;
  assert.equal(await status(), "done");
  folder.write("in/a.txt", "1");
  assert.equal(await status(), "skipped");
  const changes = [
    () => folder.write("in/a.txt", "2"),
    () => folder.write("in/b.txt", "3"),
    () => folder.write("word.ts", 'export const word = "W";'),
    () => folder.write("data", "D"),
    () => Deno.removeSync(folder.path("out/list")),
  ];
  for (const change of changes) {
    change();
    assert.equal(await status(), "done", String(change));
  }
  assert.equal(await status({ params: ["p=P"] }), "done");
  assert.equal(folder.read("out/list"), "W,D,P,in/a.txt,in/b.txt");
});

Deno.test("each does only new or changed inputs, and tries a bad one again", async () => {
  using folder = jobs(COPY, { "in/a.txt": "1", "in/b.txt": "bad", "in/c.txt": "3" });
  const first = await folder.run("copy", { jobs: 2 });
  assert.deepEqual([first.status, ...counts(first)], ["failed", 2, 0, 1]);
  assert.deepEqual([first.said, first.problems[0].line], ["in/b.txt: unusable", 4]);
  folder.write("in/c.txt", "4");
  assert.deepEqual(counts(await folder.run("copy")), [1, 1, 1]);
  assert.deepEqual(folder.outputs(), ["a", "c"]);
  assert.equal(folder.read("out/c"), "4");
});

Deno.test("an endless loop times out, and the next input is still done", async () => {
  using folder = jobs(COPY, { "in/a.txt": "loop", "in/b.txt": "2" });
  const result = await folder.run("copy", { timeoutSeconds: 4 });
  assert.match(result.said, /^in\/a.txt: the task timed out after 4 s/);
  assert.deepEqual(folder.outputs(), ["b"]);
});

Deno.test("two inputs that write one file both fail", async () => {
  using folder = jobs(COPY.replace("in/*", "in/**/*"), { "in/x/a.txt": "1", "in/y/a.txt": "2" });
  const result = await folder.run("copy");
  assert.deepEqual(counts(result), [0, 0, 2]);
  assert.match(result.said, /in\/x\/a.txt and in\/y\/a.txt each wrote this file/);
});

Deno.test("shards share the inputs out, and leave nothing for a whole run", async () => {
  using folder = jobs(COPY, Object.fromEntries([..."abcdefgh"].map((n) => [`in/${n}.txt`, n])));
  const shares = await Promise.all(
    [0, 1].map((index) => folder.run("copy", { shard: { index, count: 2 } })),
  );
  assert.ok(shares.every(({ done }) => done > 0));
  assert.equal(shares[0].done + shares[1].done, 8);
  assert.deepEqual(counts(await folder.run("copy")), [0, 8, 0]);
});

Deno.test("a task follows the work of its needs, and is blocked by their failure", async () => {
  using folder = jobs(
    `${COPY} export const sum = task({ needs: [copy], run() {
      Deno.writeTextFileSync("out/sum", [...Deno.readDirSync("out")].filter((e) => e.name.length === 1).length + "");
    } });`,
    { "in/a.txt": "1" },
  );
  assert.deepEqual((await folder.run("sum")).all, ["done", "done"]);
  assert.deepEqual((await folder.run("sum")).all, ["skipped", "skipped"]);
  folder.write("in/b.txt", "2");
  assert.deepEqual((await folder.run("sum")).all, ["done", "done"]);
  assert.equal(folder.read("out/sum"), "2");
  folder.write("in/b.txt", "bad");
  assert.deepEqual((await folder.run("sum")).all, ["failed", "blocked"]);
});

Deno.test("an input that is still growing is left by each, and holds run back", async () => {
  using folder = jobs(
    `${COPY} export const whole = task({ inputs: ["in/*"], run() { throw new Error("called"); } });`,
    { "in/a.txt": "1", "in/b.txt": "" },
  );
  const grow = () => Deno.writeTextFileSync(folder.path("in/b.txt"), "x", { append: true });
  const copying = setInterval(grow, 10);
  const [each, run] = await Promise.all(
    ["copy", "whole"].map((name) => folder.run(name, { settle: 0.5 })),
  ).finally(() => clearInterval(copying));
  assert.deepEqual([each.status, each.waiting, folder.outputs()], ["done", ["in/b.txt"], ["a"]]);
  assert.equal(run.status, "waiting");
});

Deno.test("damaged state is told of and redone, and newer state is refused", async () => {
  using folder = jobs(COPY, { "in/a.txt": "1" });
  await folder.run("copy");
  const state = "out/" + readdirSync(folder.path("out"), { recursive: true })
    .find((name) => name.endsWith(".json"));
  folder.write(state, folder.read(state).slice(0, 40));
  const damaged = await folder.run("copy");
  assert.deepEqual([damaged.status, /damaged/.test(damaged.said)], ["done", true]);
  folder.write(state, '{"version":2}');
  const newer = await folder.run("copy");
  assert.deepEqual([newer.status, /a newer Pegboard/.test(newer.said)], ["failed", true]);
  assert.equal(folder.read(state), '{"version":2}');
  assert.equal((await folder.run("copy", { force: true })).status, "done");
});

Deno.test("a task cannot write outside out/, and hears which flag would let it", async () => {
  using folder = jobs(`export const t = task({ run: () => Deno.writeTextFile("x.txt", "") });`);
  assert.match((await folder.run("t")).said, /does not let a script write .*--allow-write=/);
});
