import { DEFAULT_RULE_BOOK, type Rules, stricter } from "../rules.ts";
import type { Stack } from "../stack.ts";

type Records = Pick<Stack, "ruleBook" | "origins">;

/** Gives a stack's rules and origins under the new names of its parts and nets. */
export function renamedRecords(
  { ruleBook, origins }: Stack,
  part: (name: string) => string,
  net: (name: string) => string,
): Records {
  const waivers = ruleBook?.waivers.map((waiver) => ({
    ...waiver,
    parts: waiver.parts?.map((name) => part(name)),
    signals: waiver.signals?.map((name) => net(name)),
  })) ?? [];
  return {
    ruleBook: ruleBook && { ...ruleBook, bySignal: rekeyed(ruleBook.bySignal, net), waivers },
    origins: origins &&
      { ...origins, parts: rekeyed(origins.parts, part), signals: rekeyed(origins.signals, net) },
  };
}

/** Joins the rules and origins of stacks. Of two sizes for one rule, the larger holds. */
export function joinRecords(stacks: readonly Stack[]): Records {
  const books = stacks.flatMap(({ ruleBook }) => ruleBook ?? []);
  if (books.length === 0) return {};
  const origins = stacks.flatMap(({ origins }) => origins ?? []);
  const bySignal = new Map<string, Partial<Rules>>();
  for (const [name, own] of books.flatMap((book) => [...book.bySignal])) {
    bySignal.set(name, stricter(own, bySignal.get(name) ?? {}));
  }
  return {
    ruleBook: {
      rules: stacks.map(({ ruleBook = DEFAULT_RULE_BOOK }) => ruleBook.rules).reduce(stricter),
      bySignal,
      ownSpacings: books.flatMap(({ ownSpacings }) => ownSpacings),
      waivers: books.flatMap(({ waivers }) => waivers),
    },
    origins: {
      parts: new Map(origins.flatMap(({ parts }) => [...parts])),
      signals: new Map(origins.flatMap(({ signals }) => [...signals])),
      drawn: origins.flatMap(({ drawn }) => drawn),
    },
  };
}

function rekeyed<T>(map: ReadonlyMap<string, T>, rename: (name: string) => string): Map<string, T> {
  return new Map([...map].map(([name, value]) => [rename(name), value]));
}
