import { defineCommand } from "./framework/command.ts";
import { RENDER_FLAGS } from "./render-flags.ts";

export default defineCommand({
  operands: ["PATH..."],
  details:
    "PATH is a fabrication file, a folder, a zip or a wildcard, or one script or board file.\n" +
    'LAYER is a role ("top copper"), a word of one (top, copper), a file name or a wildcard.\n' +
    "The picture is the bounds of what is drawn. A layer on its own is drawn solid black.\n" +
    'With --export or -x, as gerbv spells it, the word "render" may be left out.',
  flags: RENDER_FLAGS,
  examples: [
    "render gerbers.zip --side top -o top.png",
    "render gerbers --side bottom --color mask=purple -o bottom.svg",
    "render board.gtl --dpi 1200 --background white -o film.png",
    "render gerbers --layers copper,drill --opacity inner=0.2 --window 0,0,20,15 -o corner.pdf",
    "render --export=png -o out.png gerbers",
  ],
  async run(paths, flags): Promise<number> {
    const work: typeof import("./render-inputs.ts") = await import(
      import.meta.resolve("./render-inputs.ts")
    );
    await work.renderInputs(paths, flags);
    return 0;
  },
});
