import { defineCommand, type FlagValues } from "./framework/command.ts";
import { INPUT_FLAGS } from "./input-flags.ts";

const FLAGS = {
  output: { short: "o", value: "FILE", help: "Draw the changes in a .png, .svg or .pdf file" },
  dpi: { value: "N", help: "The density of a PNG (default: up to 1600 pixels a layer)" },
  tolerance: { value: "LENGTH", help: "Ignore differences up to this wide (default: 0.01mm)" },
  json: { help: "Print every change as JSON, in millimetres" },
  ...INPUT_FLAGS,
} as const;

/** What was given for the flags of `diff`. */
export type DiffFlags = FlagValues<typeof FLAGS>;

export default defineCommand({
  operands: ["A", "B"],
  details:
    "A and B are each a fabrication file, a folder, a zip, a quoted wildcard, a script or\n" +
    "a board file. What only A has is removed, and red; what only B has is added, and green.\n" +
    "The exit code is 0 if they are equal, and 1 if they differ.",
  flags: FLAGS,
  examples: [
    "diff rev-a.zip rev-b.zip -o changes.png",
    "diff board.ts ordered/gerbers",
    "diff old.gtl new.gtl --tolerance 1mil --json",
  ],
  async run(paths, flags): Promise<number> {
    const { showDiff }: typeof import("./diff/show.ts") = await import(
      import.meta.resolve("./diff/show.ts")
    );
    return await showDiff(paths, flags) ? 0 : 1;
  },
});
