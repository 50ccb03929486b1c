import { defineCommand, UsageError } from "./framework/command.ts";
import { INPUT_FLAGS } from "./input-flags.ts";

export default defineCommand({
  operands: ["SOURCE..."],
  details:
    "SOURCE is a script, a board file, EAGLE commands, or Gerber files, folders and zips.\n" +
    "The page redraws whenever a source file is saved. Ctrl-C stops it.\n" +
    "Only this computer can reach it, and only the whole address, with its token, can run code.",
  flags: {
    "port": { value: "NUMBER", help: "Listen on this port (default: any free one)" },
    "no-open": { help: "Print the address, and open no browser" },
    ...INPUT_FLAGS,
  },
  examples: ["view board.ts", "view gerbers.zip", "view clock.kicad_pcb --port 8080 --no-open"],
  runsScripts: true,
  async run(paths, flags): Promise<number> {
    const { port = "0" } = flags;
    if (!/^\d+$/.test(port) || Number(port) > 65535) {
      throw new UsageError(`--port takes a whole number from 0 to 65535, not "${port}"`);
    }
    // The work is in a module of its own, so that --help does not wait for it.
    const { viewUntilStopped }: typeof import("./view/view-source.ts") = await import(
      import.meta.resolve("./view/view-source.ts")
    );
    await viewUntilStopped(paths, flags, { port: Number(port), open: !flags["no-open"] });
    return 0;
  },
});
