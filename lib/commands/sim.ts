import { defineCommand } from "./framework/command.ts";
import { JOB_FLAGS, SCRIPT_FLAGS, scriptSettings } from "./script-flags.ts";

export default defineCommand({
  operands: ["SOURCE"],
  details:
    "SOURCE is a script that exports a Board, a file of EAGLE commands or a SPICE netlist (.cir).\n" +
    'ANALYSIS is op, "dc SOURCE FROM TO [STEP]", "ac [dec POINTS] FROM TO" or\n' +
    '"tran [STEP] STOP [START]", where M is mega. dc, ac or tran alone picks one that SOURCE states.\n' +
    "NAMES are signals, v(SIGNAL) or i(PART), with * and ?. Without -o the results are printed.",
  flags: {
    output: { short: "o", value: "FILE", help: "Write a .csv, a .svg, .png or .pdf, or the .cir" },
    analysis: { short: "a", value: "ANALYSIS", help: "Run this (default: the source's, or op)" },
    signals: { short: "s", value: "NAMES", repeats: true, help: "Give only these results" },
    ...JOB_FLAGS,
    ...SCRIPT_FLAGS,
    timeout: { value: "SECONDS", help: "Stop a script or a run that takes longer (default: 60)" },
  },
  examples: [
    "sim board.ts --analysis op",
    'sim board.ts --analysis "ac 10 1M" --signals OUT -o bode.svg',
    'sim board.ts --analysis "tran 5ms" -o step.cir',
    "sim step.cir -o step.csv",
  ],
  runsScripts: true,
  async run([source], flags): Promise<number> {
    const work: typeof import("./sim/sim-source.ts") = await import(
      import.meta.resolve("./sim/sim-source.ts")
    );
    const { output, analysis, signals, board } = flags;
    await work.simSource(source, { output, analysis, signals }, {
      ...scriptSettings(flags),
      board,
    });
    return 0;
  },
});
