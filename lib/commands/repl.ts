import { defineCommand } from "./framework/command.ts";
import { JOB_FLAGS, SCRIPT_FLAGS, scriptSettings } from "./script-flags.ts";

export default defineCommand({
  operands: ["[SOURCE]"],
  details:
    "SOURCE is a script or a board file, whose board becomes `board`; without one it is empty.\n" +
    "Entries are TypeScript, typed or piped in, and run in the sandbox. .help lists the commands.",
  flags: {
    output: {
      short: "o",
      value: "DIR",
      help: "The folder that entries may write in (default: out)",
    },
    ...JOB_FLAGS,
    ...SCRIPT_FLAGS,
  },
  examples: ["repl", "repl board.ts", "repl clock.brd --allow-read=../parts"],
  async run([source], flags): Promise<number> {
    const { output, board } = flags;
    const settings = scriptSettings(flags);
    const { runRepl }: typeof import("./repl/run-repl.ts") = await import(
      import.meta.resolve("./repl/run-repl.ts")
    );
    return await runRepl({ source, output, board, ...settings });
  },
});
