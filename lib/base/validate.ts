// Scripts run without a type check, so every public entry point checks its arguments.
import { PegboardError } from "./problem.ts";
import { didYouMean, listNames } from "./suggest.ts";

/** Shows a wrong value in a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Refuses anything but a finite number. */
export function checkNumber(value: unknown, what: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new PegboardError(`${what} must be a number, not ${describe(value)}`);
}

/** Refuses anything but a number above zero. */
export function checkPositive(value: unknown, what: string): number {
  const number = checkNumber(value, what);
  if (number > 0) return number;
  throw new PegboardError(`${what} must be more than 0, not ${number}`);
}

/** Refuses anything but a number from `least` to `most`. */
export function checkRange(value: unknown, least: number, most: number, what: string): number {
  const number = checkNumber(value, what);
  if (number >= least && number <= most) return number;
  throw new PegboardError(`${what} must be from ${least} to ${most}, not ${number}`);
}

/** Refuses anything but a whole number from `least` to `most`. */
export function checkInteger(value: unknown, least: number, most: number, what: string): number {
  const number = checkRange(value, least, most, what);
  if (Number.isInteger(number)) return number;
  throw new PegboardError(`${what} must be a whole number, not ${number}`);
}

/** Refuses anything but true or false. */
export function checkBoolean(value: unknown, what: string): boolean {
  if (typeof value === "boolean") return value;
  throw new PegboardError(`${what} must be true or false, not ${describe(value)}`);
}

/** Refuses anything but a string. */
export function checkString(value: unknown, what: string): string {
  if (typeof value === "string") return value;
  throw new PegboardError(`${what} must be a string, not ${describe(value)}`);
}

/** Refuses anything but a string on one line with something in it. */
export function checkName(value: unknown, what: string): string {
  const name = checkString(value, what);
  if (name.trim() !== "" && !/\p{Cc}/u.test(name)) return name;
  throw new PegboardError(`${what} must be some text on one line, not ${describe(value)}`);
}

/** Refuses anything but an array. */
export function checkList<T>(value: readonly T[], what: string): readonly T[] {
  if (Array.isArray(value)) return value;
  throw new PegboardError(`${what} must be a list, not ${describe(value)}`);
}

/** Refuses anything but one of the choices. */
export function checkChoice<T extends string>(
  value: unknown,
  choices: readonly T[],
  what: string,
): T {
  if (choices.includes(value as T)) return value as T;
  const allowed = listNames(choices.map((choice) => `"${choice}"`), "or", 20);
  const hint = typeof value === "string" ? didYouMean(value, choices) : "";
  throw new PegboardError(`${what} must be ${allowed}, not ${describe(value)}${hint}`);
}

/** Refuses an options object with a key that is not known, so that a slip is never ignored. */
export function checkOptions<T extends object>(
  options: T,
  known: readonly (keyof T & string)[],
  what: string,
): T {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new PegboardError(`${what} takes an object of options, not ${describe(options)}`);
  }
  for (const key of Object.keys(options)) {
    if ((known as readonly string[]).includes(key)) continue;
    const hint = didYouMean(key, known) || `; its options are ${listNames(known, "and", 30)}`;
    throw new PegboardError(`${what} has no option "${key}"${hint}`);
  }
  return options;
}

/** Checks an option, unless it was left out. */
export function ifGiven<T, R>(value: T | undefined, check: (value: T) => R): R | undefined {
  return value === undefined ? undefined : check(value);
}
