import { join } from "node:path";
import { writeFileSafely } from "../../base/write-file.ts";

const VERSION = 1;

/** How many lines are remembered. */
export const HISTORY_LINES = 1000;

/** Gives the lines typed in earlier runs, the newest first. */
export function readHistory(): string[] {
  try {
    const { version, lines } = JSON.parse(Deno.readTextFileSync(historyFile()!));
    return version === VERSION ? lines.filter((line: unknown) => typeof line === "string") : [];
  } catch {
    return [];
  }
}

/** Adds a line. It reads the file again, since another terminal may have added to it. */
export async function addToHistory(line: string): Promise<void> {
  const file = historyFile();
  if (file === undefined || line.trim() === "") return;
  const lines = [...new Set([line, ...readHistory()])].slice(0, HISTORY_LINES);
  const bytes = new TextEncoder().encode(JSON.stringify({ version: VERSION, lines }));
  // A home folder that cannot be written to costs only the history.
  await writeFileSafely(file, bytes).catch(() => {});
}

function historyFile(): string | undefined {
  const home = Deno.env.get("HOME");
  const state = Deno.env.get("XDG_STATE_HOME") || Deno.env.get("LOCALAPPDATA") ||
    (home && join(home, ".local", "state"));
  return state ? join(state, "pegboard", "history.json") : undefined;
}
