// The first module of the sandbox's thread.
import { pathToFileURL } from "node:url";
import type { Stack } from "../artwork/stack.ts";
import { PegboardError, type Problem } from "../base/problem.ts";
import { toStack } from "../fab/to-stack.ts";
import { guardImports } from "./guard-imports.ts";
import type { Job, Reply, Report } from "./protocol.ts";
import { describeFailure, findLine, withFullPath } from "./script-error.ts";
import { running, type ScriptHost } from "./script-host.ts";

// The user's own line can lie deep under the library's.
Error.stackTraceLimit = 200;

addEventListener("message", (event) => run((event as MessageEvent<Job>).data), { once: true });

async function run({ file, importHosts, port }: Job): Promise<void> {
  const report = (message: Report): void => port.postMessage(message);
  const files = new Set([file]);
  let refusal: Problem | undefined;
  const fail = (thrown: unknown): void => {
    const refused = refusal && thrown instanceof Error && thrown.message.includes(refusal.message);
    report({ kind: "failed", problem: refused ? refusal! : describeFailure(thrown, file, files) });
  };

  running.host = hostFor(file, port);
  catchEveryEnding(fail);
  guardImports({
    script: pathToFileURL(file).href,
    hosts: importHosts,
    onFile(imported): void {
      files.add(imported);
      report({ kind: "import", file: imported });
    },
    onRefusal(message, specifier, importer = file): void {
      const place = findLine(importer, (line) => line.split(/["'`]/).includes(specifier));
      refusal = { severity: "error", message, ...place };
    },
  });

  try {
    const stack = await stackOf(file);
    // A rejection that nothing handles is reported only after the current task.
    await new Promise((resolve) => setTimeout(resolve));
    report({ kind: "done", stack: { ...stack, problems: stack.problems.map(withFullPath) } });
  } catch (thrown) {
    fail(thrown);
  }
}

async function stackOf(file: string): Promise<Stack> {
  const module = await import(pathToFileURL(file).href);
  if (!("default" in module)) {
    const message = 'the script has no default export; end it with "export default board;"';
    throw new PegboardError(message);
  }
  const value = await (typeof module.default === "function" ? module.default() : module.default);
  try {
    return await toStack(value);
  } catch (error) {
    if (!(error instanceof PegboardError) || error.problem.file !== undefined) throw error;
    const place = findLine(file, (line) => /\bexport\s+default\b|\bas\s+default\b/.test(line));
    throw place.line ? new PegboardError(error.message, { ...error.problem, ...place }) : error;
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

function catchEveryEnding(fail: (thrown: unknown) => void): void {
  addEventListener("error", (event) => {
    event.preventDefault();
    fail(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    fail(event.reason);
  });
  // Each of these would end the thread without a word.
  const exits = [[Deno, "exit"], [process, "exit"], [globalThis, "close"]] as const;
  for (const [owner, name] of exits) {
    Object.defineProperty(owner, name, {
      value(): never {
        const error = new PegboardError(
          `the script called ${name}() before it gave a board; throw an Error to stop a build`,
        );
        fail(error);
        throw error;
      },
    });
  }
}
