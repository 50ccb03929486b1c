import { didYouMean, listNames } from "../base/suggest.ts";
import { OUTPUT_KINDS, type OutputKind } from "../fab/save/output-kinds.ts";
import { type Flags, UsageError } from "./framework/command.ts";

/** The flags of every command that writes a folder of fabrication files. */
export const OUTPUT_FLAGS = {
  output: { short: "o", value: "DIR", help: "Write here (default: out/ beside the source)" },
  only: { value: "KINDS", repeats: true, help: `Write only these: ${OUTPUT_KINDS.join(",")}` },
  force: { help: "Publish despite errors, and over files that are not Pegboard's" },
  "step-and-repeat": { help: "Write a panel's copies as Gerber step-and-repeat, not flat" },
} as const satisfies Flags;

/** Gives the kinds of output that `--only` picks, which is all of them if it was not given. */
export function chosenKinds(only: readonly string[]): readonly OutputKind[] {
  if (only.length === 0) return OUTPUT_KINDS;
  const names = only.flatMap((list) => list.split(",")).map((name) => name.trim().toLowerCase());
  const unknown = names.find((name) => !OUTPUT_KINDS.some((kind) => kind === name));
  if (unknown === undefined) return OUTPUT_KINDS.filter((kind) => names.includes(kind));
  const hint = didYouMean(unknown, OUTPUT_KINDS);
  throw new UsageError(`--only takes ${listNames(OUTPUT_KINDS, "or")}, not "${unknown}"${hint}`);
}
