import { PegboardError } from "../../base/problem.ts";
import { didYouMean } from "../../base/suggest.ts";
import { checkName } from "../../base/validate.ts";

/** Refuses what is no IANA time zone, and suggests the nearest one. */
export function checkTimeZone(timeZone: string): void {
  checkName(timeZone, "a task's timeZone");
  try {
    new Intl.DateTimeFormat("en", { timeZone });
  } catch {
    const zones = Intl.supportedValuesOf("timeZone");
    const city = zones.find((zone) => zone.toLowerCase().endsWith(`/${timeZone.toLowerCase()}`));
    const hint = didYouMean(city ?? timeZone, zones) || '; name one as in "Europe/Prague"';
    throw new PegboardError(`there is no time zone "${timeZone}"${hint}`);
  }
}
