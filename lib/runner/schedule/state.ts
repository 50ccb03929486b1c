import { explainFileError } from "../../base/file-error.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { writeFileSafely } from "../../base/write-file.ts";
import type { Standing } from "./agenda.ts";

const VERSION = 1;
// Later times are beyond what a cron pattern can name.
const LAST_TIME = Date.UTC(9000, 0);

/** Each task's standing, by its name. */
export type Standings = ReadonlyMap<string, Standing>;

/** Reads what an earlier scheduler left. A damaged file costs a warning, and the catching up. */
export async function readState(
  path: string,
  warn: (problem: Problem) => void,
): Promise<Standings> {
  let state: { version?: unknown; tasks?: unknown } | undefined;
  try {
    state = JSON.parse(await Deno.readTextFile(path));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return new Map();
    if (!(error instanceof SyntaxError)) throw explainFileError(error, "read", path);
  }
  if (typeof state?.version === "number" && state.version > VERSION) {
    const message = `a newer Pegboard wrote this (version ${state.version}); ` +
      "use that one, or delete the file and lose only the record of missed runs";
    throw new PegboardError(message, { file: path });
  }
  const entries = Object.entries<Standing>(Object(state?.tasks));
  if (state?.version === VERSION && entries.every(([, standing]) => isStanding(standing))) {
    return new Map(entries);
  }
  const message = "this is damaged, so runs that were missed before now are not made up";
  warn({ severity: "warning", message, file: path });
  return new Map();
}

/** Replaces the state, whole or not at all. */
export function writeState(path: string, standings: Standings): Promise<void> {
  const text = JSON.stringify({ version: VERSION, tasks: Object.fromEntries(standings) }, null, 2);
  return writeFileSafely(path, new TextEncoder().encode(`${text}\n`));
}

function isStanding(value: Standing): boolean {
  const { schedule, due, served = 0, again = { at: 0, failures: 0 } } = Object(value);
  return typeof schedule === "string" &&
    [due, served, again?.at, again?.failures].every((number) =>
      Number.isInteger(number) && number >= 0 && number < LAST_TIME
    );
}
