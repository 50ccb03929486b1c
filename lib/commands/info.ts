import { defineCommand } from "./framework/command.ts";
import { INPUT_FLAGS } from "./input-flags.ts";

export default defineCommand({
  operands: ["PATH..."],
  details: "PATH is a Gerber, drill, netlist, job or parts file, a folder, a zip or a wildcard,\n" +
    "or else one script or board file. A set gets a summary, and one file its details.",
  flags: {
    details: { short: "d", help: "Show each file's attributes, comments and apertures too" },
    json: { help: "Print all of it as JSON, in millimetres" },
    objects: { help: "Print JSON that lists every flash, stroke, region, part and test point" },
    ...INPUT_FLAGS,
  },
  examples: [
    "info gerbers/",
    "info board.zip --json",
    "info board.gtl --objects",
    "info holes.drl --drill-format inch,2:4",
  ],
  async run(paths, flags): Promise<number> {
    // The work is in a module of its own, so that --help does not wait for it.
    const { showInfo }: typeof import("./info/show.ts") = await import(
      import.meta.resolve("./info/show.ts")
    );
    await showInfo(paths, flags);
    return 0;
  },
});
