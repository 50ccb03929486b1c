// The first module of the sandbox's thread.
import { PegboardError } from "../base/problem.ts";
import type { Board } from "../design/board.ts";
import { toKicadFiles } from "../fab/save-board.ts";
import { toStack } from "../fab/to-stack.ts";
import { defaultExport } from "./default-export.ts";
import { catchEveryEnding, rejectionsHeard } from "./endings.ts";
import { guardImports } from "./guard-imports.ts";
import type { Job, Products, Reply, Report } from "./protocol.ts";
import { describeFailure, withFullPath } from "./script-error.ts";
import { running, type ScriptHost } from "./script-host.ts";
import { matchingLines } from "./source-text.ts";

// The user's own line can lie deep under the library's.
Error.stackTraceLimit = 200;

addEventListener("message", (event) => run((event as MessageEvent<Job>).data), { once: true });

async function run(job: Job): Promise<void> {
  const { file, allowsPackages, port } = job;
  const report = (message: Report): void => port.postMessage(message);
  const files = new Set([file]);
  const refusals: PegboardError[] = [];
  const fail = (thrown: unknown): void => {
    report({ kind: "failed", problem: describeFailure(thrown, file, files, refusals) });
  };

  running.host = hostFor(file, port);
  catchEveryEnding(fail, "before it gave a board; throw an Error to stop a build");
  try {
    guardImports({
      script: file,
      allowsPackages,
      onFile(imported): void {
        files.add(imported);
        report({ kind: "import", file: imported });
      },
      onRefusal: (error) => refusals.push(error),
    });
    const made = await make(job);
    await rejectionsHeard();
    report({ kind: "done", made: { ...made, problems: made.problems.map(withFullPath) } });
  } catch (thrown) {
    fail(thrown);
  }
}

async function make({ product, file, analysis }: Job): Promise<Products[keyof Products]> {
  // Each maker refuses what it cannot take.
  const value = await defaultExport(file) as Board;
  try {
    if (product === "circuit") {
      const { toCircuit }: typeof import("../fab/to-circuit.ts") = await import(
        import.meta.resolve("../fab/to-circuit.ts")
      );
      return await toCircuit(value, analysis);
    }
    return await (product === "kicad" ? toKicadFiles : toStack)(value);
  } catch (error) {
    if (!(error instanceof PegboardError) || error.problem.file !== undefined) throw error;
    const [place] = matchingLines(file, (line) => /\b(export|as)\s+default\b/.test(line));
    throw new PegboardError(error.message, { ...error.problem, ...place });
  }
}

function hostFor(file: string, port: MessagePort): ScriptHost {
  const waiting: ((reply: Reply) => void)[] = [];
  port.onmessage = (event: MessageEvent<Reply>): void => waiting.shift()?.(event.data);
  return {
    file,
    async answer(title, fields): Promise<readonly string[]> {
      port.postMessage({ kind: "dialog", title, fields } satisfies Report);
      const reply = await new Promise<Reply>((resolve) => waiting.push(resolve));
      if ("refusal" in reply) throw new PegboardError(reply.refusal);
      return reply.answers;
    },
  };
}
