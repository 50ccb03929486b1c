import { PegboardError } from "./problem.ts";

const VARIABLE = "SOURCE_DATE_EPOCH";
const END_OF_YEAR_9999 = 253_402_300_799;

/** Gives the date for outputs to carry: that of `SOURCE_DATE_EPOCH`, and otherwise none. */
export function creationDate(): Date | undefined {
  // A sandboxed script has no environment, and must not be stopped for that.
  const { state } = Deno.permissions.querySync({ name: "env", variable: VARIABLE });
  const seconds = state === "granted" ? Deno.env.get(VARIABLE)?.trim() : undefined;
  if (!seconds) return undefined;
  if (/^\d+$/.test(seconds) && Number(seconds) <= END_OF_YEAR_9999) {
    return new Date(Number(seconds) * 1000);
  }
  throw new PegboardError(`${VARIABLE} must be whole seconds since 1970, not "${seconds}"`);
}

/** Writes a date as Gerber, drill and job files have it: ISO 8601, to the second, in UTC. */
export function formatCreationDate(date: Date): string {
  return `${date.toISOString().slice(0, 19)}+00:00`;
}
