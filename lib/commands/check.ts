import { defineCommand } from "./framework/command.ts";
import { INPUT_FLAGS } from "./input-flags.ts";
import { RULE_FLAGS } from "./rule-flags.ts";

export default defineCommand({
  operands: ["SOURCE..."],
  details: "SOURCE is one script or board file, or fabrication files, a folder or a zip.\n" +
    "Sizes: clearance, trackWidth, annularRing, holeSize, holeToHole, holeClearance,\n" +
    "edgeClearance, maskSliver. Other rules: short, open, silkOnPad, partOverlap,\n" +
    "openOutline, missingLayer. A waiver narrows with part=, signal=, layer=, near=X,Y\n" +
    "and radius=. The exit code is 1 if there is an error that is not waived.",
  flags: {
    output: { short: "o", value: "PICTURE", help: "Mark the findings in a .png, .svg or .pdf" },
    json: { help: "Print every finding as JSON, in millimetres" },
    ...RULE_FLAGS,
    ...INPUT_FLAGS,
  },
  examples: [
    "check board.ts -o findings.png",
    "check gerbers.zip --rule clearance=4mil --rule holeSize=0.2mm",
    "check gerbers --rule MAINS:clearance=2.5mm --json",
    'check gerbers --waive "edgeClearance part=J1: an edge connector"',
  ],
  async run(paths, flags): Promise<number> {
    // The work is in a module of its own, so that --help does not wait for it.
    const { checkInputs }: typeof import("./check/check-inputs.ts") = await import(
      import.meta.resolve("./check/check-inputs.ts")
    );
    return await checkInputs(paths, flags) ? 0 : 1;
  },
});
