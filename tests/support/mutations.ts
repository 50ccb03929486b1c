// Damages files at random, as transfers and editors do.
import * as fc from "fast-check";
import { PegboardError } from "../../lib/base/problem.ts";

const INSERTS = ["", "\n", '"', ",", " ", "-", "\0", "9999999999", "e99", "{", "null", "X", "µ"];

/** Calls `check` on damaged copies of texts. It may throw a PegboardError that names a file. */
export async function forMutations(texts, check) {
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...INSERTS));
  const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.property(
      fc.constantFrom(...texts),
      edits,
      fc.option(fc.nat(), { freq: 2 }),
      (text, edits, cut) => {
        for (const [place, length, insert] of edits) {
          const at = place % (text.length + 1);
          text = text.slice(0, at) + insert + text.slice(at + length);
        }
        try {
          check(new TextEncoder().encode(cut === null ? text : text.slice(0, cut % text.length)));
        } catch (error) {
          if (!(error instanceof PegboardError && error.problem.file)) throw error;
        }
      },
    ),
    { seed: 356, numRuns: 1000 },
  );
}
