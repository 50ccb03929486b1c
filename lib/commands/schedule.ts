import { defineCommand } from "./framework/command.ts";
import { parseJobs, parseSettle, TASK_FLAGS, taskSettings } from "./run/task-flags.ts";

const DEFAULT_SETTLE = "5";

export default defineCommand({
  operands: ["FILE"],
  details: "FILE is a script that exports tasks. Those with a schedule are run as by run, and\n" +
    "each run is logged in one line. Edits to the file take effect. SIGTERM or Ctrl-C stops.",
  flags: {
    settle: {
      value: "SECONDS",
      help: `Put off an input until it stays unchanged so long (default: ${DEFAULT_SETTLE})`,
    },
    jobs: { short: "j", value: "N", help: "Do N inputs of a task at a time (default: one a core)" },
    json: { help: "Log each run as a line of JSON" },
    ...TASK_FLAGS,
  },
  examples: ["schedule jobs.ts", "schedule jobs.ts --json --settle 30 --timeout 600"],
  async run([file], flags): Promise<number> {
    const options = {
      ...taskSettings(flags),
      settle: parseSettle(flags.settle ?? DEFAULT_SETTLE),
      jobs: flags.jobs === undefined ? undefined : parseJobs(flags.jobs),
    };
    const work: typeof import("./schedule/serve.ts") = await import(
      import.meta.resolve("./schedule/serve.ts")
    );
    await work.serve(file, options, flags.json);
    return 0;
  },
});
