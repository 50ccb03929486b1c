import { suffixedName } from "../../artwork/copy-names.ts";
import type { Layer } from "../../artwork/layer.ts";
import { joinRecords, renamedRecords } from "../../artwork/merge/records.ts";
import { DEFAULT_RULE_BOOK, type Rules, SIZE_RULES } from "../../artwork/rules.ts";
import type { Stack } from "../../artwork/stack.ts";
import { placeStack } from "../../artwork/transform/place.ts";
import type { Copy } from "../plan.ts";

/** All of a panel that is listed and not drawn. Its layers are those of the boards' holes. */
export type Records = Pick<Stack, "layers" | "placements" | "testPoints" | "ruleBook">;

/** Gives what ends the names of a copy's parts and nets. No two names can become one by it. */
export function suffixOf({ number }: Copy): string {
  return `_${number}`;
}

/** Gathers the holes, parts, test points and rules of every copy, in their places and renamed. */
export function panelRecords(copies: readonly Copy[]): Records {
  const stacks = copies.map(placedRecords);
  const drills = [...Map.groupBy(stacks, (_, i) => copies[i].design).values()].flatMap((alike) =>
    alike[0].layers.map((layer, i): Layer => ({
      ...layer,
      holes: alike.flatMap(({ layers }) => layers[i].holes),
      slots: alike.flatMap(({ layers }) => layers[i].slots),
    }))
  );
  const { ruleBook } = joinRecords(stacks);
  return {
    layers: drills,
    placements: stacks.flatMap(({ placements }) => placements),
    testPoints: stacks.flatMap(({ testPoints }) => testPoints),
    ...ruleBook && { ruleBook: { ...ruleBook, rules: finestRules(stacks) } },
  };
}

function placedRecords(copy: Copy): Stack {
  const { stack } = copy.design;
  const suffix = suffixOf(copy);
  const names = new Map<string, string>();
  // The many test points of one part or net share one string.
  const rename = (name: string): string =>
    names.get(name) ?? names.set(name, suffixedName(name, suffix)).get(name)!;
  return placeStack({
    ...stack,
    ...renamedRecords({ ...stack, origins: undefined }, rename, rename),
    layers: stack.layers.filter(({ role }) => role === "drill"),
    placements: stack.placements.map((part) => ({ ...part, name: rename(part.name) })),
    testPoints: stack.testPoints.map((point) => ({
      ...point,
      part: point.part && rename(point.part),
      signal: point.signal && rename(point.signal),
    })),
  }, copy.transform);
}

// One process makes the whole panel, so it is the one that the finest board asks for.
function finestRules(stacks: readonly Stack[]): Rules {
  const all = stacks.map(({ ruleBook = DEFAULT_RULE_BOOK }) => ruleBook.rules);
  const finest = { ...all[0] };
  for (const rule of SIZE_RULES) finest[rule] = Math.min(...all.map((rules) => rules[rule]));
  return finest;
}
