import { defineCommand, UsageError } from "./framework/command.ts";
import { JOB_FLAGS, SCRIPT_FLAGS, scriptSettings } from "./script-flags.ts";

export default defineCommand({
  operands: ["SOURCE"],
  details:
    "SOURCE is a script that exports a Board, or a board file. It need not be routed, and is\n" +
    "not checked. KiCad 6 and later open the file. The rules go into a .kicad_pro beside it,\n" +
    "unless one is there that Pegboard did not write.",
  flags: {
    output: {
      short: "o",
      value: "FILE",
      help: "Write this .kicad_pcb (default: out/NAME.kicad_pcb)",
    },
    ...JOB_FLAGS,
    ...SCRIPT_FLAGS,
  },
  examples: ["save board.ts", "save synth.brd -o kicad/synth.kicad_pcb"],
  runsScripts: true,
  async run([source], flags): Promise<number> {
    const { output } = flags;
    if (output !== undefined && !/\.kicad_pcb$/i.test(output)) {
      throw new UsageError(`--output takes a file whose name ends in .kicad_pcb, not "${output}"`);
    }
    const work: typeof import("./save-source.ts") = await import(
      import.meta.resolve("./save-source.ts")
    );
    const settings = { ...scriptSettings(flags), board: flags.board };
    return await work.saveSource(source, output, settings) ? 0 : 1;
  },
});
