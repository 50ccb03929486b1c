import { suffixedName } from "../../../artwork/copy-names.ts";
import type { Tag } from "../../picture.ts";

/** Tells whether an object with this tag, in a copy with this suffix, is wanted. */
export type Matcher = (tag: Tag, suffix: string) => boolean;

/** Gives the names that a tag has in a copy. */
export function namesOf({ part, pin, signal }: Tag, suffix: string): Tag {
  return {
    ...part && { part: suffixedName(part, suffix) },
    ...pin && { pin },
    ...signal && { signal: suffixedName(signal, suffix) },
  };
}

/** Wants what has every name of any one of some tags. */
export function matcherOf(wanted: readonly Tag[]): Matcher {
  const bySubject = Map.groupBy(wanted, ({ part, signal }) => part ?? signal);
  const has = (names: Tag, subject: string | undefined): boolean =>
    subject !== undefined &&
    (bySubject.get(subject) ?? []).some((tag) =>
      (["part", "pin", "signal"] as const).every((key) => !tag[key] || tag[key] === names[key])
    );
  const answers = new Map<string, Map<Tag, boolean>>();
  return (tag, suffix) => {
    if (!answers.has(suffix)) answers.set(suffix, new Map());
    const known = answers.get(suffix)!;
    if (!known.has(tag)) {
      const names = namesOf(tag, suffix);
      known.set(tag, has(names, names.part) || has(names, names.signal));
    }
    return known.get(tag)!;
  };
}
