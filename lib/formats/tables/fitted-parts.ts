import type { Placement, Stack } from "../../artwork/stack.ts";

const NUMBER_WIDTH = 20;

/** Gives the parts that an assembler buys and fits, in natural order: R2 before R10. */
export function fittedParts(stack: Stack): Placement[] {
  return inNaturalOrder(
    stack.placements.filter(({ populate, mount }) => populate && mount !== "none"),
  );
}

/** Sorts parts by their designators, taking digits as numbers. */
export function inNaturalOrder(parts: readonly Placement[]): Placement[] {
  return parts
    .map((part) => ({ part, key: sortKey(part.name) }))
    .sort((a, b) => a.key < b.key ? -1 : Number(a.key > b.key))
    .map(({ part }) => part);
}

// Intl.Collator would make the order, and so the bytes, depend on the machine.
function sortKey(name: string): string {
  return name.toUpperCase().replace(/\d+/g, (digits) => digits.padStart(NUMBER_WIDTH, "0"));
}
