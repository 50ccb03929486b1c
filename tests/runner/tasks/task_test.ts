import assert from "node:assert/strict";
import { matchInputs } from "../../../lib/runner/tasks/match-inputs.ts";
import { inRunningOrder } from "../../../lib/runner/tasks/task-order.ts";
import { task } from "../../../lib/runner/tasks/task.ts";
import { scratch } from "../../support/run.ts";

Deno.test("a task that makes no sense is refused with the reason", () => {
  const run = () => {};
  assert.throws(() => task({ run, input: ["a"] }), /no option "input".*"inputs"/);
  assert.throws(() => task({ run, inputs: "a" }), /inputs must be a list/);
  assert.throws(() => task({ run, each: run, inputs: ["a"] }), /not both/);
  assert.throws(() => task({ each: run }), /needs inputs/);
  assert.throws(() => task({}), /nothing to do/);
  assert.throws(() => task({ run, timeZone: "Europe/Prag" }), /no time zone/);
  assert.throws(() => task({ run, retries: -1 }), /retries must be from 0/);
});

Deno.test("needs come first and once, and cycles and unknown names are errors", () => {
  const order = (needs, name) =>
    inRunningOrder(Object.entries(needs).map(([name, needs]) => ({ name, needs })), [name], "j.ts")
      .map(({ name }) => name).join("");
  assert.equal(order({ a: ["b", "c"], b: ["d"], c: ["d"], d: [], e: [] }, "a"), "dbca");
  assert.throws(() => order({ a: ["b"], b: ["c"], c: ["b"] }, "a"), /cycle: b → c → b/);
  assert.throws(() => order({ a: ["panel"], panels: [] }, "a"), /a needs "panel".*"panels"/);
});

Deno.test("patterns match in any case, and pass over hidden files and out/", () => {
  const files = ["in/a.zip", "in/B.ZIP", "in/.a.zip", "in/c/d.zip", "in/e [1].txt", "out/f.zip"];
  using folder = scratch(Object.fromEntries(files.map((name) => [name, ""])));
  const place = { file: folder.path("jobs.ts"), folder: folder.dir, output: folder.path("out") };
  const match = (...patterns) => matchInputs(patterns, place, {});
  assert.deepEqual(match("./in/*.zip", "in/a.*"), ["in/B.ZIP", "in/a.zip"]);
  assert.deepEqual(match("**/*.zip", "!in/b*"), ["in/a.zip", "in/c/d.zip"]);
  assert.deepEqual(match("in/*/"), ["in/c"]);
  assert.deepEqual(match("in/c/**", "out/*"), ["in/c/d.zip", "out/f.zip"]);
  assert.deepEqual(match("in/e [1].txt", "none/*"), ["in/e [1].txt"]);
  assert.throws(() => match("in/z.zip"), /this input is missing/);
  assert.throws(() => match("../other/*"), /--allow-read=/);
});
