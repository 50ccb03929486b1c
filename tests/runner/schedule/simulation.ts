// A scheduler on a fake clock, with tasks that only pretend to work.
import { Scheduler } from "../../../lib/runner/schedule/scheduler.ts";

export const [SECOND, MINUTE, HOUR, DAY] = [1e3, 60e3, 3600e3, 86400e3];

/** Like a machine's: timers go by the time that has passed, and the time of day can be set. */
function fakeClock(start) {
  let [passed, offset] = [0, Date.parse(start)];
  const timers = new Set();
  const settle = async () => {
    for (let i = 0; i < 40; i++) await undefined;
  };
  return {
    now: () => passed + offset,
    jump: (milliseconds) => offset += milliseconds,
    sleep: (milliseconds, signal) =>
      new Promise((resolve) => {
        if (signal.aborted) return resolve();
        const wake = () => {
          timers.delete(timer);
          signal.removeEventListener("abort", wake);
          resolve();
        };
        // Beyond its range, setTimeout fires at once.
        const timer = { at: passed + (milliseconds >= 2 ** 31 ? 1 : milliseconds), wake };
        timers.add(timer);
        signal.addEventListener("abort", wake);
      }),
    async pass(milliseconds) {
      const end = passed + milliseconds;
      while (true) {
        await settle();
        let first;
        for (const timer of timers) if (timer.at <= end && !(first?.at <= timer.at)) first = timer;
        if (!first) break;
        passed = first.at;
        first.wake();
      }
      passed = end;
    },
  };
}

/**
 * Starts a scheduler. `work(name, takes)` may give a part of an outcome, throw, or take its time
 * with `takes(milliseconds)`.
 */
export function simulate(start, tasks, { work = () => {}, state = new Map(), save } = {}) {
  const clock = fakeClock(start);
  const stop = new AbortController();
  let edited = false;
  const world = {
    ...clock,
    state,
    runs: [],
    problems: [],
    /** When the runs started, in UTC, cut to a part of the ISO form. */
    times: (from = 5, to = 16) =>
      world.runs.map(({ started }) => new Date(started).toISOString().slice(from, to)),
    edit(changed) {
      [tasks, edited] = [changed, true];
    },
    async stop() {
      stop.abort();
      await clock.pass(10 * SECOND);
      await world.ended;
    },
  };
  const source = {
    changed: () => edited,
    list() {
      edited = false;
      if (tasks instanceof Error) return Promise.reject(tasks);
      const defaults = { name: "job", timeZone: "UTC", retries: 0 };
      return Promise.resolve([tasks].flat().map((task) => ({ ...defaults, ...task })));
    },
    async run(name, signal) {
      const takes = (time) => clock.sleep(time, signal).then(() => signal.throwIfAborted());
      return { status: "done", waiting: [], problems: [], ...await work(name, takes) };
    },
  };
  world.ended = new Scheduler({
    clock,
    source,
    save: save ?? ((standings) => Promise.resolve(world.state = standings)),
    onPlan() {},
    onRun: (record) => world.runs.push(record),
    onProblem: (problem) => world.problems.push(problem),
  }).run(state, stop.signal);
  return world;
}
