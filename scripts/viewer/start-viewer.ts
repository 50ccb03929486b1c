import { createInterface } from "node:readline";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pegboard } from "../bench/measure.ts";

/** A `pegboard view` that is running. */
export interface RunningViewer extends AsyncDisposable {
  readonly address: string;
  readonly pid: number;
  /** Gives its exit code. */
  stop(signal?: "SIGINT" | "SIGTERM"): Promise<number | null>;
}

/** Runs `pegboard view` with these arguments, and waits for its address. */
export async function startViewer(args: readonly string[]): Promise<RunningViewer> {
  const [program, ...words] = pegboard("view", "--no-open", ...args);
  const child = spawn(program, words, { stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(child, "close");
  let complaints = "";
  child.stderr.on("data", (text) => complaints += text);

  async function stop(signal?: "SIGINT" | "SIGTERM"): Promise<number | null> {
    // After child.kill, Deno reports the signal in place of the exit code.
    if (child.exitCode === null && child.signalCode === null) Deno.kill(child.pid!, signal);
    return (await closed)[0];
  }

  for await (const address of createInterface({ input: child.stdout })) {
    child.stdout.resume();
    return { address, pid: child.pid!, stop, [Symbol.asyncDispose]: async () => void await stop() };
  }
  await closed;
  throw new Error(`pegboard view ${args.join(" ")} failed\n${complaints}`);
}
