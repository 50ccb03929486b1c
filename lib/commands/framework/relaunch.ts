// On a terminal, Deno asks the user whenever a worker reaches past a list of allowed paths. That
// would let a script widen its own sandbox, and it can be switched off only as a process starts.
// The lock file, in which Deno records whatever a script downloads, is chosen only then as well.
import { copyOfLock, inRoot } from "../../runner/lock-copy.ts";

const LAUNCHER = "PEGBOARD_LAUNCHER";
const START_AGAIN = 75;
const LAUNCHER_POLL_MILLISECONDS = 100;

/** Tells whether Deno would put a script's denied access to the user as a question. */
function denoWouldPrompt(): boolean {
  return Deno.stdin.isTerminal() && Deno.stderr.isTerminal() &&
    Deno.env.get("DENO_NO_PROMPT") !== "1";
}

/** Tells whether a script that is run with these flags needs a process started for it. */
export function needsRelaunch(flags: Readonly<Record<string, unknown>>): boolean {
  const { "allow-import": hosts, "allow-all": all, watch } = flags;
  const mayImport = all === true || (Array.isArray(hosts) && hosts.length > 0);
  // After the frozen lock file has turned one import down, no later script can run in that process.
  return denoWouldPrompt() || ((mayImport || watch === true) && !isRelaunched());
}

/**
 * Runs the same command line in a process that never prompts and has its own copy of the lock file,
 * and gives its exit code.
 */
export async function relaunchWithoutPrompts(args: readonly string[]): Promise<number> {
  using lock = copyOfLock();
  const settings = ["--config", inRoot("deno.json"), `--lock=${lock.path}`, "--frozen=false"];
  const command = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", ...settings, inRoot("cli.ts"), ...args],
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
  if (isRelaunched()) Deno.exit(START_AGAIN);
}

/** Makes a relaunched process end with its launcher, which cannot pass SIGKILL on. */
export function endWithLauncher(): void {
  if (!isRelaunched()) return;
  Deno.unrefTimer(setInterval(() => isRelaunched() || Deno.exit(1), LAUNCHER_POLL_MILLISECONDS));
}

function isRelaunched(): boolean {
  return Deno.env.get(LAUNCHER) === String(Deno.ppid);
}
