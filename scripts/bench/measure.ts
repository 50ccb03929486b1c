import { resolve } from "node:path";

/** A whole process, or several run one after another. */
export type Job = readonly (readonly string[])[];

/** What a job costs: the median of its runs. */
export interface Cost {
  readonly seconds: number;
  /** The peak of its largest process. */
  readonly megabytes: number;
}

/** One line of the results. */
export interface Comparison {
  readonly name: string;
  readonly ours: Job;
  readonly peer: Job;
  readonly peerName: string;
  /** The most that our time may be, as a multiple of the peer's. */
  readonly mostRatio: number;
  readonly mostMegabytes?: number;
  /** The most that our memory may be, as a multiple of the peer's. */
  readonly mostMemoryRatio?: number;
  /** Whether our job may end with exit code 1, as a check that finds something does. */
  readonly mayFind?: boolean;
  /** Whether our job prints its own `Cost` as JSON, since only a part of its run counts. */
  readonly timesItself?: boolean;
  readonly runs: number;
}

/** Makes comparisons, with their input files in a scratch folder. */
export type Suite = (scratch: string) => Comparison[];

/** The root of the checkout. */
export const ROOT: string = resolve(import.meta.dirname!, "../..");

/** Gives the command line that runs Pegboard. */
export function pegboard(...args: string[]): string[] {
  return [Deno.execPath(), "run", "-A", resolve(ROOT, "cli.ts"), ...args];
}

/** Runs two jobs in turn, so that a busy machine slows both alike. The first round is a warm-up. */
export function measure(row: Comparison, scratch: string): [Cost, Cost] {
  const { ours, peer, runs } = row;
  const rounds = Array.from(
    { length: runs + 1 },
    () => [runJob(ours, scratch, row), runJob(peer, scratch)],
  );
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const costOf = (side: number): Cost => ({
    seconds: median(rounds.slice(1).map((round) => round[side].seconds)),
    megabytes: median(rounds.slice(1).map((round) => round[side].megabytes)),
  });
  return [costOf(0), costOf(1)];
}

function runJob(job: Job, scratch: string, row: Partial<Comparison> = {}): Cost {
  const { mayFind, timesItself } = row;
  const report = resolve(scratch, "peak.txt");
  const start = performance.now();
  let megabytes = 0;
  for (const command of job) {
    const args = ["-q", "-f", "%M", "-o", report, ...command];
    const { code, stdout, stderr } = new Deno.Command("/usr/bin/time", { args, cwd: scratch })
      .outputSync();
    // A failure prints no results.
    const finished = code === 0 || (mayFind && code === 1 && stdout.length > 0);
    if (!finished) throw new Error(`${command.join(" ")}\n${new TextDecoder().decode(stderr)}`);
    if (timesItself) return JSON.parse(new TextDecoder().decode(stdout));
    megabytes = Math.max(megabytes, Number(Deno.readTextFileSync(report)) / 1024);
  }
  return { seconds: (performance.now() - start) / 1000, megabytes };
}
