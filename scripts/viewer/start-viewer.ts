import { createInterface } from "node:readline";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pegboard } from "../bench/measure.ts";

/** A `pegboard view` that is running. */
export interface RunningViewer extends AsyncDisposable {
  readonly address: string;
  stop(): Promise<void>;
}

/** Runs `pegboard view` with these arguments, and waits for its address. */
export async function startViewer(args: readonly string[]): Promise<RunningViewer> {
  const [program, ...words] = pegboard("view", "--no-open", ...args);
  const child = spawn(program, words, { stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(child, "close");
  let complaints = "";
  child.stderr.on("data", (text) => complaints += text);

  async function stop(): Promise<void> {
    child.kill();
    await closed;
  }

  for await (const address of createInterface({ input: child.stdout })) {
    child.stdout.resume();
    return { address, stop, [Symbol.asyncDispose]: stop };
  }
  await closed;
  throw new Error(`pegboard view ${args.join(" ")} failed\n${complaints}`);
}
