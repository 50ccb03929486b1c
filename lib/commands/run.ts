import { defineCommand, UsageError } from "./framework/command.ts";
import { parseJobs, parseSettle, TASK_FLAGS, taskSettings } from "./run/task-flags.ts";

export default defineCommand({
  operands: ["FILE", "[TASK...]"],
  details: "FILE is a script that exports tasks. With no TASK, they are listed. Tasks run in a\n" +
    "sandbox, in the file's folder, and write under out/ there. What is up to date is skipped.",
  flags: {
    force: { help: "Run the named tasks even if they are up to date" },
    settle: { value: "SECONDS", help: "Leave alone an input that does not stay unchanged so long" },
    jobs: { short: "j", value: "N", help: "Do N inputs at a time (default: one a core)" },
    shard: { value: "I/N", help: "Do one of N shares of the inputs, from 0/N on" },
    json: { help: "Print the list or the result as JSON" },
    ...TASK_FLAGS,
  },
  examples: [
    "run jobs.ts",
    "run jobs.ts panels",
    "run jobs.ts panels --force --param grid=3x2",
    "run jobs.ts panels --settle 10 --shard 0/4",
  ],
  async run([file, ...names], flags): Promise<number> {
    const options = {
      ...taskSettings(flags),
      force: flags.force,
      settle: flags.settle === undefined ? undefined : parseSettle(flags.settle),
      jobs: flags.jobs === undefined ? undefined : parseJobs(flags.jobs),
      shard: flags.shard === undefined ? undefined : parseShard(flags.shard),
    };
    if (names.length === 0 && (flags.force || flags.settle || flags.jobs || flags.shard)) {
      throw new UsageError(`name the tasks to run; "pegboard run ${file}" lists them`);
    }
    const work: typeof import("./run/show.ts") = await import(import.meta.resolve("./run/show.ts"));
    if (names.length === 0) return await work.showTasks(file, options, flags.json);
    return await work.runAndShow(file, names, options, flags.json);
  },
});

function parseShard(text: string): { index: number; count: number } {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index < count) return { index, count };
  throw new UsageError(`--shard takes I/N with I from 0 to N - 1, such as 0/4, not "${text}"`);
}
