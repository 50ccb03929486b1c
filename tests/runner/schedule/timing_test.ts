import assert from "node:assert/strict";
import { DAY, HOUR, MINUTE, SECOND, simulate } from "./simulation.ts";

async function timesOf(start, schedule, timeZone, span) {
  const world = simulate(start, { schedule, timeZone });
  await world.pass(span);
  return world.times();
}

// Berlin leaves out 02:00 to 03:00 on 29 March 2026, and has it twice on 25 October: both at 01:00Z.
Deno.test("a job at 02:30 runs once on the day that has no 02:30, as the clocks change", async () => {
  assert.deepEqual(
    await timesOf("2026-03-28T01:00Z", "30 2 * * *", "Europe/Berlin", 2 * DAY),
    ["03-28T01:30", "03-29T01:00", "03-30T00:30"],
  );
});

Deno.test("a job at 02:30 runs once on the day that has it twice, at the first", async () => {
  assert.deepEqual(
    await timesOf("2026-10-25T00:00Z", "30 2 * * *", "Europe/Berlin", 26 * HOUR),
    ["10-25T00:30", "10-26T01:30"],
  );
});

Deno.test("a restart in the repeated hour does not run the job at 02:30 again", async () => {
  const task = { schedule: "30 2 * * *", timeZone: "Europe/Berlin" };
  const first = simulate("2026-10-25T00:20Z", task);
  await first.pass(20 * MINUTE);
  const second = simulate("2026-10-25T01:10Z", task, { state: first.state });
  await second.pass(HOUR);
  assert.deepEqual([first.times(), second.times()], [["10-25T00:30"], []]);
});

Deno.test("an hourly job runs every 60 minutes through both changes", async () => {
  for (const day of ["2026-03-28", "2026-10-24"]) {
    const times = await timesOf(`${day}T22:30Z`, "15 * * * *", "Europe/Berlin", 5 * HOUR);
    assert.deepEqual(times.map((time) => time.slice(6)), [
      "23:15",
      "00:15",
      "01:15",
      "02:15",
      "03:15",
    ]);
  }
});

Deno.test("a sixth field counts seconds", async () => {
  const world = simulate("2026-01-01T00:00:01Z", { schedule: "*/15 * * * * *" });
  await world.pass(MINUTE);
  assert.deepEqual(world.times(14, 19), ["00:15", "00:30", "00:45", "01:00"]);
});

Deno.test("a wait beyond the 25 days that setTimeout can count ends on time", async () => {
  assert.deepEqual(await timesOf("2026-01-07T00:00Z", "0 0 1 * *", "UTC", 25 * DAY), [
    "02-01T00:00",
  ]);
});

Deno.test("after downtime a task catches up once, and only if it missed a time", async () => {
  const task = { schedule: "0 2 * * *" };
  const first = simulate("2026-01-01T01:00Z", task);
  await first.stop();
  const early = simulate("2026-01-01T01:30Z", task, { state: first.state });
  await early.stop();
  const late = simulate("2026-01-09T01:00Z", task, { state: early.state });
  await late.pass(2 * HOUR);
  assert.deepEqual([first.runs, early.runs], [[], []]);
  assert.deepEqual(late.times(), ["01-09T01:00", "01-09T02:00"]);
  assert.deepEqual(late.runs.map(({ reason }) => reason), ["catch-up", "schedule"]);
});

Deno.test("a machine that wakes from suspension catches up once, within seconds", async () => {
  const world = simulate("2026-01-01T00:10Z", { schedule: "0 * * * *" });
  await world.pass(MINUTE);
  world.jump(3 * DAY);
  await world.pass(HOUR);
  assert.deepEqual(world.times(5, 19), ["01-04T00:11:02", "01-04T01:00:00"]);
});

Deno.test("a clock set back over the latest run does not repeat it", async () => {
  const world = simulate("2026-01-01T01:55Z", { schedule: "0 * * * *" });
  await world.pass(10 * MINUTE);
  world.jump(-20 * MINUTE);
  await world.pass(80 * MINUTE);
  assert.deepEqual(world.times(), ["01-01T02:00", "01-01T03:00"]);
});

Deno.test("a clock that was years ahead stalls nothing, running or restarted", async () => {
  const task = { schedule: "0 * * * *" };
  const world = simulate("2030-01-01T00:59Z", task);
  await world.pass(2 * MINUTE);
  const restarted = simulate("2026-01-01T00:30Z", task, { state: world.state });
  world.jump(Date.parse("2026-01-01T00:30Z") - world.now());
  await world.pass(HOUR);
  await restarted.pass(HOUR);
  assert.deepEqual(world.times(0), ["2030-01-01T01:00", "2026-01-01T01:00"]);
  assert.deepEqual(restarted.times(0), ["2026-01-01T01:00"]);
});

Deno.test("a clock set back does not put off a retry", async () => {
  const world = simulate("2026-01-01T01:59:59Z", { schedule: "0 2 * * *", retries: 1 }, {
    work: () => ({ status: "failed" }),
  });
  await world.pass(2 * SECOND);
  world.jump(-HOUR);
  await world.pass(10 * SECOND);
  assert.deepEqual(world.runs.map(({ reason }) => reason), ["schedule", "retry"]);
});
