import assert from "node:assert/strict";
import * as fc from "fast-check";
import { PegboardError } from "../../../lib/base/problem.ts";
import { HOUR, MINUTE, SECOND, simulate } from "./simulation.ts";

const START = "2026-01-01T01:59:59Z";
const NIGHTLY = { schedule: "0 2 * * *" };
const story = ({ runs }) => runs.map(({ reason, status }) => `${reason} ${status}`);
const inTurn = (...outcomes) => () => outcomes.shift();

Deno.test("the times that pass during a long run make one run after it", async () => {
  const lengths = [3.5 * MINUTE];
  const world = simulate(START, { schedule: "* * * * *" }, {
    work: (_, takes) => takes(lengths.shift() ?? SECOND),
  });
  await world.pass(5.5 * MINUTE);
  assert.deepEqual(world.times(14, 19), ["00:00", "03:30", "04:00", "05:00"]);
});

Deno.test("two runs of a task never overlap, whatever the clock and the task do", async () => {
  const step = fc.record({
    length: fc.nat(40 * SECOND),
    status: fc.constantFrom("done", "failed", "busy"),
    jump: fc.integer({ min: -HOUR, max: HOUR }),
    edit: fc.constantFrom([], { schedule: "*/5 * * * * *", retries: 2 }),
  });
  const property = fc.asyncProperty(fc.array(step, { minLength: 3 }), async (steps) => {
    let [active, most, current] = [0, 0, steps[0]];
    const world = simulate(START, { schedule: "* * * * * *" }, {
      async work(_, takes) {
        most = Math.max(most, ++active);
        await takes(current.length);
        active--;
        return { status: current.status };
      },
    });
    for (current of steps) {
      await world.pass(15 * SECOND);
      world.jump(current.jump);
      world.edit(current.edit);
    }
    assert.equal(most, 1);
  });
  await fc.assert(property, { seed: 5, numRuns: 40 });
});

Deno.test("a task that hangs holds up no other", async () => {
  const tasks = ["stuck", "quick"].map((name) => ({ name, schedule: "* * * * *" }));
  const world = simulate(START, tasks, {
    work: (name, takes) => takes(name === "stuck" ? HOUR : 1),
  });
  await world.pass(3 * MINUTE);
  assert.deepEqual(world.runs.map(({ task }) => task), ["quick", "quick", "quick"]);
});

Deno.test("a failure is retried after ever longer waits, and then left to the schedule", async () => {
  const world = simulate(START, { schedule: "0 * * * *", retries: 3 }, {
    work: () => Promise.reject(new Error("no luck")),
  });
  await world.pass(HOUR + 10 * SECOND);
  assert.deepEqual(world.times(12, 19), [
    "2:00:00",
    "2:00:05",
    "2:00:20",
    "2:01:05",
    "3:00:00",
    "3:00:05",
  ]);
  assert.deepEqual(world.runs.map(({ attempt }) => attempt), [1, 2, 3, 4, 1, 2]);
  assert.equal(world.runs[0].problems[0].message, "no luck");
});

Deno.test("a retry outlives a restart, and a success ends the retrying", async () => {
  const task = { ...NIGHTLY, retries: 5 };
  const first = simulate(START, task, { work: () => ({ status: "failed" }) });
  await first.pass(2 * SECOND);
  const second = simulate("2026-01-01T03:00Z", task, { state: first.state });
  await second.pass(HOUR);
  assert.deepEqual(story(second), ["retry done"]);
});

Deno.test("a task that another run holds is tried until it is free, at no retry's cost", async () => {
  const work = inTurn({ status: "busy" }, { status: "busy" }, { status: "failed" });
  const world = simulate(START, { ...NIGHTLY, retries: 1 }, { work });
  await world.pass(HOUR);
  assert.deepEqual(story(world), ["schedule busy", "resume busy", "resume failed", "retry done"]);
});

Deno.test("an input that was still being copied is picked up before the next night", async () => {
  const copying = { waiting: ["big.zip"] };
  const world = simulate(START, NIGHTLY, { work: inTurn(copying, copying) });
  await world.pass(HOUR);
  assert.deepEqual(world.times(14, 19), ["00:00", "00:05", "00:10"]);
});

Deno.test("an edit adds, moves and removes tasks, and owes nothing for the past", async () => {
  const world = simulate("2026-01-01T01:30Z", [
    { name: "moved", ...NIGHTLY },
    { name: "removed", ...NIGHTLY },
  ]);
  await world.pass(MINUTE);
  world.edit([{ name: "moved", schedule: "10 * * * *" }, { name: "added", ...NIGHTLY }]);
  await world.pass(HOUR);
  assert.deepEqual(world.runs.map(({ task }) => task), ["added", "moved"]);
  assert.deepEqual(world.times(11), ["02:00", "02:10"]);
});

Deno.test("a broken file is reported once, and what it missed is made up when mended", async () => {
  const world = simulate("2026-01-01T01:50Z", NIGHTLY);
  await world.pass(MINUTE);
  world.edit(new PegboardError("expected }", { file: "jobs.ts", line: 3 }));
  await world.pass(HOUR);
  assert.deepEqual(world.problems.map(({ severity }) => severity), ["error", "note"]);
  assert.deepEqual(world.runs, []);
  world.edit(NIGHTLY);
  await world.pass(MINUTE);
  assert.deepEqual(story(world), ["catch-up done"]);
});

Deno.test("a file that is broken from the start is a failure", async () => {
  await assert.rejects(simulate(START, new PegboardError("expected }")).ended, /expected }/);
});

Deno.test("a stop lets a short run end, and a longer one is made up at the next start", async () => {
  for (const [length, status, after] of [[4, "done", []], [60, "stopped", ["catch-up done"]]]) {
    const first = simulate(START, NIGHTLY, { work: (_, takes) => takes(length * SECOND) });
    await first.pass(2 * SECOND);
    await first.stop();
    const second = simulate("2026-01-01T03:00Z", NIGHTLY, { state: first.state });
    await second.pass(MINUTE);
    assert.deepEqual([story(first), story(second)], [[`schedule ${status}`], after]);
  }
});

Deno.test("state that cannot be written costs a warning, and no run", async () => {
  const save = () => Promise.reject(new PegboardError("the disk is full"));
  const world = simulate(START, { schedule: "* * * * *" }, { save });
  await world.pass(2 * MINUTE);
  assert.deepEqual(story(world), ["schedule done", "schedule done"]);
  assert.deepEqual(world.problems[0], { severity: "warning", message: "the disk is full" });
});
