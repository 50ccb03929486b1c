import type { Point } from "../geometry/transform.ts";
import { INCH, MAX_COORDINATE, MIL, MM, roundNm } from "../geometry/units.ts";
import { UsageError } from "./framework/command.ts";

const NUMBER = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([a-z"]*)$/i;
const NANOMETRES_IN: ReadonlyMap<string, number> = new Map([
  ["", MM],
  ["mm", MM],
  ["cm", 10 * MM],
  ["um", MM / 1000],
  ["mil", MIL],
  ["mils", MIL],
  ["in", INCH],
  ["inch", INCH],
  ['"', INCH],
  ["pt", INCH / 72],
]);

/** Reads a flag's value as a plain number. `flag` is its name, such as `--dpi`. */
export function parseNumber(text: string, flag: string): number {
  const match = NUMBER.exec(text.trim());
  if (match?.[2] === "" && Number.isFinite(Number(match[1]))) return Number(match[1]);
  throw refusal(flag, "a number", text);
}

/** Reads a length such as `2.5`, `100mil` or `1in` as nanometres. A bare number is millimetres. */
export function parseLength(text: string, flag: string): number {
  const length = lengthOf(text, flag);
  if (length !== undefined) return length;
  throw refusal(flag, "a length such as 2.5mm, 100mil or 0.1in", text);
}

/** Reads two lengths with a comma between them, such as `10mm,0.5in`, as nanometres. */
export function parsePoint(text: string, flag: string): Point {
  const [x, y, ...more] = text.split(",").map((part) => lengthOf(part, flag));
  if (x !== undefined && y !== undefined && more.length === 0) return { x, y };
  throw refusal(flag, "two lengths such as 10mm,5mm or 1in,200mil", text);
}

function lengthOf(text: string, flag: string): number | undefined {
  const match = NUMBER.exec(text.trim());
  const unit = match && NANOMETRES_IN.get(match[2].toLowerCase());
  if (!match || !unit) return undefined;
  const length = roundNm(Number(match[1]) * unit);
  if (Math.abs(length) <= MAX_COORDINATE) return length;
  throw refusal(flag, `a length of at most ${MAX_COORDINATE / MM} mm`, text);
}

function refusal(flag: string, wanted: string, text: string): UsageError {
  return new UsageError(`${flag.replace(/^-*/, "--")} takes ${wanted}, not "${text}"`);
}
