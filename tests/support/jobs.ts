// Task files for the tests of the task runner.
import { existsSync, readdirSync } from "node:fs";
import { runTasks } from "../../lib/runner/tasks/run-tasks.ts";
import { scratch } from "./run.ts";

/** Makes a scratch folder with a jobs.ts, whose code starts on line 2, and other files. */
export function jobs(code, files = {}) {
  const folder = scratch({
    "jobs.ts": `import * as pb from "pegboard"; const { task } = pb;\n${code}`,
    ...files,
  });
  const settings = { grants: {}, params: [], timeoutSeconds: 60, jobs: 1 };
  return Object.assign(folder, {
    /** Runs one task, and gives its result with those of its needs under `all`. */
    async run(name, options = {}) {
      const { tasks } = await runTasks(folder.path("jobs.ts"), [name], { ...settings, ...options });
      const said = tasks.flatMap(({ problems }) => problems.map((p) => p.message)).join("\n");
      return { ...tasks.at(-1), all: tasks.map(({ status }) => status), said };
    },
    /** Gives what can be seen in out/. */
    outputs: () =>
      existsSync(folder.path("out"))
        ? readdirSync(folder.path("out")).filter((name) => name !== ".pegboard-tasks").sort()
        : [],
  });
}
