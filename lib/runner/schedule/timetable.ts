import { Cron } from "croner";
import { PegboardError } from "../../base/problem.ts";

/** Gives the first time after a given one at which a task is due, both in Unix milliseconds. */
export type Timetable = (after: number) => number;

const FIELDS = "minute hour day month weekday";

/** Reads a cron pattern in a time zone, which is the machine's unless one is named. */
export function timetable(pattern: string, timeZone?: string): Timetable {
  const refusal = (cause: string): PegboardError =>
    new PegboardError(`the schedule "${pattern}" ${cause}`);
  const fields = pattern.trim().split(/\s+/);
  // Croner would take anything with a colon for a single date, and a seventh field for years.
  if (pattern.includes(":") || !(/^\s*@/.test(pattern) ? [1] : [5, 6]).includes(fields.length)) {
    throw refusal(
      `needs five fields (${FIELDS}), or six with the second first; "30 2 * * *" is 02:30 daily`,
    );
  }
  let cron: Cron;
  try {
    cron = new Cron(fields.join(" "), { timezone: timeZone });
  } catch (error) {
    const cause = (error as Error).message.replace(/^CronPattern: /, "").replace(/\.$/, "");
    throw refusal(`cannot be read: ${cause}; its fields are [second] ${FIELDS}`);
  }
  const next: Timetable = (after) => cron.nextRun(new Date(after))?.getTime() ?? Infinity;
  if (next(Date.now()) === Infinity) {
    throw refusal("names a day that never comes; check its day and month");
  }
  return next;
}
