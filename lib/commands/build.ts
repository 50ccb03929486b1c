import { defineCommand } from "./framework/command.ts";
import { chosenKinds, OUTPUT_FLAGS } from "./output-flags.ts";
import { RULE_FLAGS } from "./rule-flags.ts";
import { JOB_FLAGS, SCRIPT_FLAGS, scriptSettings } from "./script-flags.ts";

export default defineCommand({
  operands: ["SOURCE"],
  details:
    "SOURCE is a script (.ts, .js), a board (.kicad_pcb, .brd, .osm) or EAGLE commands (.scr).\n" +
    "A script runs in a sandbox: it may only read its own folder and write the output folder.\n" +
    "The Gerber and drill files are read back and checked, as by check, before any is published.",
  flags: {
    ...OUTPUT_FLAGS,
    watch: { short: "w", help: "Build again whenever a source file is saved" },
    ...RULE_FLAGS,
    ...JOB_FLAGS,
    ...SCRIPT_FLAGS,
  },
  examples: [
    "build board.ts",
    "build board.ts --watch",
    "build board.ts -o fab --only gerber,drill",
    "build place.scr --board clock.brd",
    "build ring.ts --param count=24 --allow-read=../parts",
  ],
  runsScripts: true,
  async run([source], flags): Promise<number> {
    const { output, force } = flags;
    // The work is in a module of its own, so that --help does not wait for it.
    const work: typeof import("./build-source.ts") = await import(
      import.meta.resolve("./build-source.ts")
    );
    const request = {
      source,
      output,
      force,
      board: flags.board,
      only: chosenKinds(flags.only),
      stepAndRepeat: flags["step-and-repeat"],
      check: work.ruleOptions(flags),
      ...scriptSettings(flags),
    };
    if (flags.watch) return await work.buildOnEveryChange(request);
    return await work.buildOnce(request) ? 0 : 1;
  },
});
