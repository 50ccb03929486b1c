import { basename, dirname, extname, join, resolve } from "node:path";
import { explainFileError } from "../base/file-error.ts";
import { PegboardError } from "../base/problem.ts";
import { Countdown } from "./countdown.ts";
import { type Grants, sandboxPermissions } from "./permissions.ts";
import type { Job, Products, Reply, Report } from "./protocol.ts";
import type { ScriptHost } from "./script-host.ts";

/** How a script is run. */
export interface RunOptions {
  /** The folder that it may write in. */
  readonly output: string;
  /** What else it may do. */
  readonly grants: Grants;
  /** How long it may take, apart from waiting for answers. */
  readonly timeoutSeconds: number;
  /** Answers its dialogs. */
  readonly answer: ScriptHost["answer"];
  /** Hears of each of the user's files that it imports. */
  readonly onImport?: (file: string) => void;
  /** For a circuit, the analysis to put in it. */
  readonly analysis?: Job["analysis"];
  /** Stops it early. */
  readonly signal?: AbortSignal;
}

/** Tells by its name whether a file is a script. */
export function isScript(path: string): boolean {
  return [".ts", ".mts", ".js", ".mjs"].includes(extname(path).toLowerCase());
}

/**
 * Runs a script in the sandbox and gives what it exports as the product asked for.
 *
 * Threads share one working directory, so until this ends the process stands in the script's
 * folder: work that goes on meanwhile must use absolute paths.
 */
export async function runScript<P extends keyof Products>(
  path: string,
  product: P,
  options: RunOptions,
): Promise<Products[P]> {
  const file = locate(path);
  const permissions = sandboxPermissions(dirname(file), options.output, options.grants);
  const start = Deno.cwd();
  Deno.chdir(dirname(file));
  const worker = new Worker(import.meta.resolve("./worker.ts"), {
    type: "module",
    deno: { permissions },
  });
  try {
    return await supervise(worker, file, product, options);
  } finally {
    worker.terminate();
    Deno.chdir(start);
  }
}

/** Gives the absolute path of a script that can be read, through the real path of its folder. */
export function locate(path: string): string {
  try {
    Deno.openSync(path).close();
    return join(Deno.realPathSync(dirname(resolve(path))), basename(path));
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
}

async function supervise<P extends keyof Products>(
  worker: Worker,
  file: string,
  product: P,
  options: RunOptions,
): Promise<Products[P]> {
  const { promise, resolve, reject } = Promise.withResolvers<Products[P]>();
  const { port1: port, port2 } = new MessageChannel();
  const seconds = options.timeoutSeconds;
  using clock = new Countdown(seconds * 1000, () => {
    const message = `the script timed out after ${seconds} s; look for a loop or a promise ` +
      "that never ends, or allow more with --timeout SECONDS";
    reject(new PegboardError(message, { file }));
  });
  options.signal?.addEventListener("abort", () => reject(options.signal?.reason), { once: true });
  worker.onerror = (event): void => {
    event.preventDefault();
    reject(new PegboardError(`the script stopped: ${event.message}`, { file }));
  };
  port.onmessage = async ({ data }: MessageEvent<Report>): Promise<void> => {
    if (data.kind === "done") resolve(data.made as Products[P]);
    else if (data.kind === "failed") reject(new PegboardError(data.problem.message, data.problem));
    else if (data.kind === "import") options.onImport?.(data.file);
    else {
      const reply: Reply = await clock.pausedFor(options.answer(data.title, data.fields))
        .then((answers) => ({ answers }), (error: Error) => ({ refusal: error.message }));
      port.postMessage(reply);
    }
  };
  const { analysis, grants } = options;
  const job: Job = { file, product, analysis, allowsPackages: grants.import === true, port: port2 };
  worker.postMessage(job, [port2]);
  return await promise.finally(() => port.close());
}
