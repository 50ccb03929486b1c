import { print } from "./framework/terminal.ts";

const LINES_AT_ONCE = 10_000;

/** Prints JSON line by line, since a large board's objects would not fit in one string. */
export function printJson(value: object, spread: readonly object[]): void {
  const lines = jsonLines(value, new Set(spread), "", "", "");
  const waiting: string[] = [];
  for (const line of lines) if (waiting.push(line) === LINES_AT_ONCE) print(waiting.splice(0));
  print(waiting);
}

/** Gives a line to each key of the `spread` objects, and to each item of their lists of records. */
function* jsonLines(
  value: unknown,
  spread: ReadonlySet<unknown>,
  indent: string,
  label: string,
  comma: string,
): Generator<string> {
  const isList = label !== "" && Array.isArray(value) && typeof value[0] === "object";
  if (!isList && !spread.has(value)) return yield indent + label + JSON.stringify(value) + comma;
  const members = Object.entries(value as object).filter(([, member]) => member !== undefined);
  yield indent + label + (isList ? "[" : "{");
  for (const [i, [key, member]] of members.entries()) {
    const end = i < members.length - 1 ? "," : "";
    yield* jsonLines(member, spread, `${indent}  `, isList ? "" : `"${key}": `, end);
  }
  yield indent + (isList ? "]" : "}") + comma;
}
