import { type FileName, isExplicit } from "./name-claim.ts";
import { expandCode, meaningOf } from "./name-words.ts";

type Words = readonly string[];

/** Drops the words that most names start or end with: the board's name, its revision, a date. */
export function withoutStem(names: readonly FileName[]): FileName[] {
  const trimmed = dropShared(names.map(({ words }) => words), names);
  const reversed = dropShared(trimmed.map((words) => words.toReversed()), names);
  return names.map((name, i) => ({ ...name, words: reversed[i].toReversed() }));
}

function dropShared(lists: readonly Words[], names: readonly FileName[]): readonly Words[] {
  let sharers = lists.map((_, i) => i);
  let shared = 0;
  for (;; shared++) {
    const groups = Map.groupBy(sharers.filter((i) => lists[i][shared]), (i) => lists[i][shared]);
    const most = [...groups.values()].find(({ length }) => length > Math.max(1, lists.length / 2));
    // Once the stem has ended, most of a set may still share a word, such as "top".
    if (!most || shared > 0 && most.length < sharers.length) break;
    sharers = most;
  }
  if (shared === 0) return lists;
  const stem = lists[sharers[0]].slice(0, shared);
  const rests = sharers.map((i) => lists[i].slice(shared));
  // Layer words in the stem, as in `soldermask_top`, stay unless the names do without them.
  const bare = sharers.filter((i) => lists[i].length === shared).map((i) => names[i].extension);
  const needless = new Set(bare).size > 1 ||
    sharers.length === lists.length && rests.some(isExplicit);
  let count = stem.findLastIndex((word) => !meaningOf(word) && !expandCode(word)) + 1;
  while (count > 0 && count < shared && meaningOf(stem[count]) === "number") count++;
  const dropped = new Set(sharers);
  return lists.map((words, i) => dropped.has(i) ? words.slice(needless ? shared : count) : words);
}
