import assert from "node:assert/strict";
import { readState, writeState } from "../../../lib/runner/schedule/state.ts";
import { scratch } from "../../support/run.ts";

Deno.test("state is stored with its version, under any task name", async () => {
  using folder = scratch();
  const path = folder.path("out/state.json");
  assert.deepEqual(await readState(path, assert.fail), new Map());
  const standings = new Map([["__proto__", { schedule: "0 2 * * * UTC", due: 7_200_000 }]]);
  await writeState(path, standings);
  assert.equal(JSON.parse(folder.read("out/state.json")).version, 1);
  assert.deepEqual(await readState(path, assert.fail), standings);
});

Deno.test("damaged state costs a warning, and newer state is refused", async () => {
  using folder = scratch();
  for (const text of ["", '{"version":1,"ta', "null", '{"version":1,"tasks":{"a":{"due":"x"}}}']) {
    const warnings = [];
    const standings = await readState(folder.write("s.json", text), (it) => warnings.push(it));
    assert.deepEqual([standings.size, warnings.length], [0, 1], text);
  }
  await assert.rejects(readState(folder.write("s.json", '{"version":2}'), assert.fail), /newer/);
});
