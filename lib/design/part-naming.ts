import { PegboardError } from "../base/problem.ts";
import { checkName, checkString, describe } from "../base/validate.ts";
import type { BoardState } from "./state.ts";

/** Refuses a name that is taken, and turns one such as `R?` into the next free one. */
export function checkPartName(board: BoardState, name: string): string {
  if (checkName(name, "a part's name").endsWith("?")) {
    const prefix = name.slice(0, -1);
    let number = board.nextNumbers.get(prefix) ?? 1;
    while (board.parts.has(`${prefix}${number}`)) number++;
    board.nextNumbers.set(prefix, number);
    return `${prefix}${number}`;
  }
  if (!board.parts.has(name)) return name;
  const automatic = `${name.replace(/\d+$/, "")}?`;
  throw new PegboardError(
    `there is already a part "${name}"; the name "${automatic}" takes the next free number`,
  );
}

/** Checks a script's BOM columns. */
export function toFields(fields: Readonly<Record<string, string>>): Map<string, string> {
  if (Object.getPrototypeOf(fields ?? 0) !== Object.prototype) {
    throw new PegboardError(`fields must be { column: "text" }, not ${describe(fields)}`);
  }
  return new Map(
    Object.entries(fields).map(([name, text]) => [
      checkName(name, "a field's name"),
      checkString(text, `the field ${name}`),
    ]),
  );
}
