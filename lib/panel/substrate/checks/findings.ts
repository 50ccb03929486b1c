import type { Problem } from "../../../base/problem.ts";

/** Gives the first of some problems of one kind, since a panel repeats a fault on every copy. */
export function firstOf(problems: readonly Problem[]): Problem[] {
  if (problems.length < 2) return [...problems];
  const [first, more] = [problems[0], problems.length - 1];
  const message = first.message.replace(/;(?=[^;]*$)/, ` (and ${more} more like it);`);
  return [{ ...first, message }];
}
