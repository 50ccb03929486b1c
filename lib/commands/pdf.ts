import { defineCommand, type Flags, type FlagValues } from "./framework/command.ts";
import { INPUT_FLAGS } from "./input-flags.ts";

const FLAGS = {
  "output": {
    short: "o",
    value: "FILE",
    help: "Write here (default: gerber.pdf beside the files)",
  },
  "page": { value: "SIZE", help: "letter (default), a4, a3-landscape, 210x297mm, 6x4in..." },
  "scale": { value: "X[,Y]", help: "Enlarge, or correct each axis; a negative factor flips it" },
  "offset": { value: "X,Y", help: "Put the origin here, from the bottom left (default: centre)" },
  "fit": { help: "Make the plot as large as the page and the margin allow" },
  "margin": { value: "LENGTH", help: "What --fit leaves blank on each side (default: 0.75in)" },
  "mirror": { help: "Flip the plot left to right where it stands" },
  "negative": { help: "Print white on black" },
  "drill-marks": { help: "Open a dot in the copper at the centre of each hole" },
  "captions": { help: "Name the file, the role and the scale on each page" },
  "no-config": { help: "Do not read gerber2pdf.cfg" },
  ...INPUT_FLAGS,
} as const satisfies Flags;

/** What was given for the flags of `pdf`. */
export type PdfFlags = FlagValues<typeof FLAGS>;

export default defineCommand({
  operands: ["[PATH...]"],
  details:
    "PATH is a Gerber or drill file, a folder, a zip or a wildcard, or one script or board file.\n" +
    "All pages share one placement, so films line up. A gerber2pdf.cfg beside the first file\n" +
    "gives settings, which flags override. With no PATH on a terminal, it asks.",
  flags: FLAGS,
  examples: [
    "pdf gerbers/",
    "pdf board.zip --page a4-landscape --fit --captions -o review.pdf",
    "pdf top.gtl holes.drl --mirror --drill-marks",
    "pdf top.gtl --offset 10mm,10mm --scale 1.002,0.998",
  ],
  async run(paths, flags): Promise<number> {
    const { printFiles }: typeof import("./pdf/print.ts") = await import(
      import.meta.resolve("./pdf/print.ts")
    );
    return await printFiles(paths, flags);
  },
});
