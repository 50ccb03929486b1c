import { wildcardPattern } from "../../base/wildcard.ts";
import type { Part } from "../part.ts";
import type { Pin } from "../pin.ts";
import { raw } from "../raw.ts";
import type { Signal } from "../signal.ts";
import type { BoardState } from "../state.ts";

/** Makes the test for names that match `*`, `?` and `[a-z]` as in EAGLE, in any letter case. */
export function nameMatcher(wildcard: string): (name: string) => boolean {
  // Braces and a leading "!" are common in the names of signals, and mean nothing here.
  const pattern = wildcardPattern(
    wildcard.replace(
      /\[([!^]?)([^\]]+)\]|[{}]/g,
      (all, mark, rest) => rest === undefined ? `[${all}]` : `[${rest}${mark}]`,
    ),
  );
  return (name) => name === wildcard || pattern.test(name);
}

/** Finds the parts and signals whose names match, or else the pins whose full names do. */
export function search(board: BoardState, wildcard: string): (Part | Signal | Pin)[] {
  const matches = nameMatcher(wildcard);
  const parts = [...board.parts.values()];
  const named = [...parts, ...board.signals.values()].filter(({ name }) => matches(name));
  if (named.length > 0) return named;
  return parts.flatMap((part) => part[raw].pins).filter((pin) => pin.name && matches(pin.fullName));
}
