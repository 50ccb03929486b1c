import { type Problem, problemOf } from "../../base/problem.ts";
import { Agenda, type ScheduledTask, type Status, type Turn } from "./agenda.ts";
import type { Clock } from "./clock.ts";
import type { Standings } from "./state.ts";

/** What came of a run. */
export interface Outcome {
  readonly status: Status;
  /** How many pieces of work were done, were up to date and failed, with those of its needs. */
  readonly done: number;
  readonly skipped: number;
  readonly failed: number;
  /** The inputs that were left alone, because they were still being written. */
  readonly waiting: readonly string[];
  readonly problems: readonly Problem[];
}

/** A run that has ended, for the log. Times are Unix milliseconds. */
export interface RunRecord extends Turn, Outcome {
  readonly task: string;
  readonly ended: number;
  readonly next: number;
}

/** A task with the time of its next run. */
export interface PlannedTask extends ScheduledTask {
  readonly next: number;
}

/** The tasks of a file. */
export interface TaskSource {
  /** Reads those that have a schedule. */
  list(signal: AbortSignal): Promise<readonly ScheduledTask[]>;
  /** Tells whether the code has been edited since it was last read. */
  changed(): boolean;
  /** Runs one, and ends soon after the signal fires. */
  run(name: string, signal: AbortSignal): Promise<Outcome>;
}

/** Hears what the scheduler does. */
export interface Listener {
  /** Hears of the tasks and their next times, whenever the file has been read. */
  readonly onPlan: (plan: readonly PlannedTask[]) => void;
  readonly onRun: (record: RunRecord) => void;
  readonly onProblem: (problem: Problem) => void;
}

/** Everything that the scheduler touches. */
export interface Surroundings extends Listener {
  readonly clock: Clock;
  readonly source: TaskSource;
  readonly save: (standings: Standings) => Promise<void>;
}

// Timers stand still while a machine sleeps, know nothing of a clock being set, and overflow after
// 25 days. So no wait is longer than this, and the time of day decides.
const LOOK_EVERY = 2_000;
const REREAD_BROKEN_AFTER = 60_000;
// Docker kills ten seconds after its SIGTERM.
const GRACE = 5_000;
const NOTHING = { done: 0, skipped: 0, failed: 0, waiting: [], problems: [] };

/** Runs tasks on time. */
export class Scheduler {
  readonly #world: Surroundings;
  readonly #running = new Map<string, Promise<void>>();
  readonly #cutShort = new AbortController();
  #agendas = new Map<string, Agenda>();
  #wake = new AbortController();
  #saving: Promise<void> = Promise.resolve();
  #broken: { readonly since: number; readonly text: string } | undefined;

  constructor(world: Surroundings) {
    this.#world = world;
  }

  /** Works until the signal fires. Only a file that cannot be read at the start is a failure. */
  async run(standings: Standings, stop: AbortSignal): Promise<void> {
    const { clock, source } = this.#world;
    stop.addEventListener("abort", () => this.#wake.abort());
    try {
      await this.#adopt(await source.list(stop), standings);
    } catch (error) {
      if (!stop.aborted) throw error;
    }
    for (let before = clock.now(); !stop.aborted;) {
      await this.#rereadIfNeeded(stop);
      if (stop.aborted) break;
      const now = clock.now();
      if (now < before) { for (const agenda of this.#agendas.values()) agenda.rewind(now); }
      before = now;
      this.#wake = new AbortController();
      const next = this.#broken ? Infinity : this.#startDue(now);
      await clock.sleep(Math.min(next - now, LOOK_EVERY), this.#wake.signal);
    }
    const ended = new AbortController();
    const runs = Promise.all(this.#running.values()).finally(() => ended.abort());
    await clock.sleep(GRACE, ended.signal);
    this.#cutShort.abort();
    await runs;
  }

  /** Starts what is due, and gives the time at which something else will be. */
  #startDue(now: number): number {
    let next = Infinity;
    for (const [name, agenda] of this.#agendas) {
      if (this.#running.has(name)) continue;
      const turn = agenda.turn(now);
      if (turn) this.#running.set(name, this.#runOne(name, agenda, turn));
      else next = Math.min(next, agenda.next);
    }
    return next;
  }

  async #runOne(task: string, agenda: Agenda, turn: Turn): Promise<void> {
    const { clock, source, onRun } = this.#world;
    const { signal } = this.#cutShort;
    const outcome = await source.run(task, signal).catch((error): Outcome =>
      signal.aborted
        ? { ...NOTHING, status: "stopped" }
        : { ...NOTHING, status: "failed", problems: [problemOf(error)] }
    );
    const ended = clock.now();
    agenda.finish(turn, outcome.status, outcome.waiting.length > 0, ended);
    await this.#save();
    onRun({ task, ...turn, ...outcome, ended, next: Math.max(agenda.next, ended) });
    this.#running.delete(task);
    this.#wake.abort();
  }

  async #rereadIfNeeded(stop: AbortSignal): Promise<void> {
    const { clock, source, onProblem } = this.#world;
    // What broke it may be no source file, but data that it reads as it loads.
    const overdue = this.#broken &&
      Math.abs(clock.now() - this.#broken.since) >= REREAD_BROKEN_AFTER;
    if (!overdue && !source.changed()) return;
    try {
      await this.#adopt(await source.list(stop));
      this.#broken = undefined;
    } catch (error) {
      if (stop.aborted) return;
      const problem = problemOf(error);
      const text = JSON.stringify(problem);
      if (text !== this.#broken?.text) {
        onProblem(problem);
        const message = "no task runs until the file is mended; then each makes up what it missed";
        onProblem({ severity: "note", message });
      }
      this.#broken = { since: clock.now(), text };
    }
  }

  async #adopt(tasks: readonly ScheduledTask[], standings?: Standings): Promise<void> {
    const now = this.#world.clock.now();
    this.#agendas = new Map(tasks.map((task) => {
      const known = this.#agendas.get(task.name);
      known?.follow(task, now);
      return [task.name, known ?? new Agenda(task, now, standings?.get(task.name))];
    }));
    await this.#save();
    this.#world.onPlan(
      tasks.map((task) => ({ ...task, next: Math.max(this.#agendas.get(task.name)!.next, now) })),
    );
  }

  // One write at a time, or an older state could land last. A full disk does not stop the tasks.
  #save(): Promise<void> {
    const { save, onProblem } = this.#world;
    return this.#saving = this.#saving
      .then(() => save(new Map([...this.#agendas].map(([name, { standing }]) => [name, standing]))))
      .catch((error) => onProblem({ ...problemOf(error), severity: "warning" }));
  }
}
