// On a terminal, Deno asks the user whenever a worker reaches past a list of allowed paths. That
// would let a script widen its own sandbox, and it can be switched off only as a process starts.
import { fileURLToPath } from "node:url";

const LAUNCHER = "PEGBOARD_LAUNCHER";
const START_AGAIN = 75;

/** Tells whether Deno would put a script's denied access to the user as a question. */
export function denoWouldPrompt(): boolean {
  return Deno.stdin.isTerminal() && Deno.stderr.isTerminal() &&
    Deno.env.get("DENO_NO_PROMPT") !== "1";
}

/** Runs the same command line in a process that never prompts, and gives its exit code. */
export async function relaunchWithoutPrompts(args: readonly string[]): Promise<number> {
  const inRoot = (name: string): string => fileURLToPath(import.meta.resolve(`../../../${name}`));
  const command = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--config", inRoot("deno.json"), inRoot("cli.ts"), ...args],
    env: { DENO_NO_PROMPT: "1", [LAUNCHER]: String(Deno.pid) },
  });
  let child = command.spawn();
  if (Deno.build.os !== "windows") {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      Deno.addSignalListener(signal, () => {
        try {
          child.kill(signal);
        } catch {
          // Ctrl-C reaches both processes, so the child may have gone already.
        }
      });
    }
  }
  while ((await child.status).code === START_AGAIN) child = command.spawn();
  return (await child.status).code;
}

/** Starts the command afresh if this process was relaunched, and otherwise does nothing. */
export function restartIfRelaunched(): void {
  if (Deno.env.get(LAUNCHER) === String(Deno.ppid)) Deno.exit(START_AGAIN);
}
