import assert from "node:assert/strict";
import { checkTimeZone } from "../../../lib/runner/schedule/time-zone.ts";
import { timetable } from "../../../lib/runner/schedule/timetable.ts";

const [MINUTE, HOUR] = [60e3, 3600e3];

Deno.test("a bad pattern is refused with its cause", () => {
  for (const pattern of ["0 2 * *", "", "0 0 2 * * * 2030", "0 2:30 * * *"]) {
    assert.throws(() => timetable(pattern), /needs five fields/);
  }
  assert.throws(() => timetable("61 * * * *"), /minute: 61/);
  assert.throws(() => timetable("@reboot"), /cannot be read/);
  assert.throws(() => timetable("0 0 30 2 *"), /never comes/);
});

Deno.test("a bad time zone gets the nearest name", () => {
  assert.throws(() => checkTimeZone("Europe/Berln"), /did you mean "Europe\/Berlin"/);
  assert.throws(() => checkTimeZone("tokyo"), /did you mean "Asia\/Tokyo"/);
});

Deno.test("names, nicknames and leap days are understood", () => {
  const next = (pattern) => new Date(timetable(pattern, "UTC")(Date.UTC(2026, 0, 1))).toISOString();
  assert.deepEqual(["@daily", " 0 6  * * mon-fri", "0 0 29 2 *", "0 0 L * *"].map(next), [
    "2026-01-02T00:00:00.000Z",
    "2026-01-01T06:00:00.000Z",
    "2028-02-29T00:00:00.000Z",
    "2026-01-31T00:00:00.000Z",
  ]);
});

// West and east, north and south, at midnight, and by half an hour.
const CHANGES = [
  ["America/New_York", "2026-03-08T07:00Z", "2026-11-01T06:00Z"],
  ["Australia/Sydney", "2026-10-03T16:00Z", "2026-04-04T16:00Z"],
  ["America/Santiago", "2026-09-06T04:00Z", "2026-04-05T03:00Z"],
  ["Australia/Lord_Howe", "2026-10-03T15:30Z", "2026-04-04T15:00Z"],
];

Deno.test("wherever clocks change, a daily job runs once a day and a frequent one evenly", () => {
  for (const [timeZone, ...changes] of CHANGES) {
    const day = new Intl.DateTimeFormat("en", { timeZone, day: "numeric" });
    for (const change of changes.map(Date.parse)) {
      for (const pattern of ["30 0 * * *", "30 1 * * *", "15 2 * * *", "30 23 * * *"]) {
        const next = timetable(pattern, timeZone);
        const times = [next(change - 48 * HOUR)];
        while (times.length < 4) times.push(next(times.at(-1)));
        assert.equal(new Set(times.map(day.format)).size, 4, `${timeZone} ${pattern}`);
        assert.ok(times[3] - times[0] <= 73 * HOUR, `${timeZone} ${pattern}`);
      }
      const next = timetable("*/10 * * * *", timeZone);
      for (let time = change - 2 * HOUR; time < change + 2 * HOUR; time += 10 * MINUTE) {
        assert.equal(next(time), time + 10 * MINUTE, `${timeZone} ${new Date(time).toJSON()}`);
      }
    }
  }
});
