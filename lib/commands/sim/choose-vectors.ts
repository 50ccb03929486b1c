import { PegboardError } from "../../base/problem.ts";
import { didYouMean, listNames } from "../../base/suggest.ts";
import { wildcardPattern } from "../../base/wildcard.ts";
import type { SimVector } from "../../sim/types.ts";

/** Gives the name that people read, such as `V(OUT)` or `I(R1)`. */
export function shownName({ label, unit }: SimVector): string {
  return unit === "V" ? `V(${label})` : unit === "A" ? `I(${label})` : label;
}

/** Gives the vectors that `--signals` names, in its order, or else all, voltages first. */
export function chooseVectors(
  vectors: readonly SimVector[],
  lists: readonly string[],
): readonly SimVector[] {
  if (lists.length === 0) return vectors.toSorted((a, b) => +(a.unit !== "V") - +(b.unit !== "V"));
  const matching = (name: string): SimVector[] => {
    const pattern = wildcardPattern(name);
    const namesOf = (vector: SimVector): string[] => [vector.label, vector.name, shownName(vector)];
    const exact = vectors.filter((vector) => namesOf(vector).includes(name));
    return exact[0] ? exact : vectors.filter((each) => namesOf(each).some((n) => pattern.test(n)));
  };
  const names = lists.flatMap((list) => matching(list)[0] ? [list] : list.split(","));
  const chosen = names.map((name) => name.trim()).flatMap((name) => {
    const found = matching(name);
    if (found.length > 0) return found;
    const shown = vectors.map(shownName);
    const hint = didYouMean(name, [...vectors.map(({ label }) => label), ...shown]) ||
      `; there are ${listNames(shown)}`;
    throw new PegboardError(`no result matches "${name}"${hint}`);
  });
  return [...new Set(chosen)];
}
