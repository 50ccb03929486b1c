import { defineCommand, type FlagValues } from "./framework/command.ts";
import { INPUT_FLAGS } from "./input-flags.ts";
import { REWRITE_FLAGS } from "./rewrite-flags.ts";

const FLAGS = {
  "offset": {
    value: "X,Y",
    repeats: true,
    help: "Move an input: give one for each, or for each but the first",
  },
  "same-board": { help: "Rename no part or net, since the inputs show one board" },
  ...REWRITE_FLAGS,
  ...INPUT_FLAGS,
} as const;

/** What was given for the flags of `merge`. */
export type MergeFlags = FlagValues<typeof FLAGS>;

export default defineCommand({
  operands: ["PATH..."],
  details:
    "Each PATH is one input: a file, a folder, a zip or a quoted wildcard. Sets are joined\n" +
    "layer by layer into a folder, and single files into one file.",
  flags: FLAGS,
  examples: [
    "merge amp/ supply.zip --offset 52mm,0 -o both/",
    "merge board.gto logo.gbr -o silk.gbr",
    "merge board-PTH.drl board-NPTH.drl -o board.drl",
  ],
  async run(paths, flags): Promise<number> {
    // The work is in a module of its own, so that --help does not wait for it.
    const work: typeof import("./merge-inputs.ts") = await import(
      import.meta.resolve("./merge-inputs.ts")
    );
    await work.mergeInputs(paths, flags);
    return 0;
  },
});
