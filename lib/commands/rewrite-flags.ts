import type { Flags, FlagValues } from "./framework/command.ts";

/** The flags of the commands that write files under the names that they came with. */
export const REWRITE_FLAGS = {
  output: { short: "o", value: "PATH", help: "Write this file, or into this folder (required)" },
  unit: { value: "mm|inch", help: "Write Gerber and drill files in this (default: their own)" },
  force: { help: "Overwrite files in the folder that Pegboard did not write" },
} as const satisfies Flags;

/** What was given for those flags. */
export type RewriteFlags = FlagValues<typeof REWRITE_FLAGS>;
