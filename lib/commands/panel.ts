import { defineCommand, type FlagValues } from "./framework/command.ts";
import { INPUT_FLAGS } from "./input-flags.ts";
import { OUTPUT_FLAGS } from "./output-flags.ts";
import { OPTION_FLAGS } from "./panel/option-flags.ts";
import { RULE_FLAGS } from "./rule-flags.ts";

const FLAGS = {
  ...OUTPUT_FLAGS,
  "force": { help: "Publish despite a script's findings, and over others' files" },
  "quantity": { value: "N,N...", repeats: true, help: "Pack so many of each board, in order" },
  "at": { value: "X,Y[,DEGREES]", repeats: true, help: "Put the next board's corner here" },
  "same-board": { help: "Take all the folders, zips and files as one board" },
  ...OPTION_FLAGS,
  ...RULE_FLAGS,
  ...INPUT_FLAGS,
} as const;

/** What was given for the flags of `panel`. */
export type PanelFlags = FlagValues<typeof FLAGS>;

export default defineCommand({
  operands: ["PATH..."],
  details:
    "Each folder, zip, script or board file is one board, and so are all loose files together.\n" +
    "With only --grid, the panel has mouse bites, rails, tooling holes and fiducials.\n" +
    "Nothing is written unless it is one piece, holds every board and can be cut and milled.",
  flags: FLAGS,
  examples: [
    "panel gerbers/ --grid 3x2",
    "panel board.zip --grid 4x3 --cuts vcuts -o panel",
    "panel board.ts --size 100x100 --frame full --copper-fill hatched",
    "panel sensor.zip display/ --quantity 4,2",
  ],
  async run(paths, flags): Promise<number> {
    // The work is in a module of its own, so that --help does not wait for it.
    const work: typeof import("./panel/panel-inputs.ts") = await import(
      import.meta.resolve("./panel/panel-inputs.ts")
    );
    return await work.panelInputs(paths, flags) ? 0 : 1;
  },
});
