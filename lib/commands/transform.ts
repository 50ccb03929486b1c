import { defineCommand, type FlagValues } from "./framework/command.ts";
import { INPUT_FLAGS } from "./input-flags.ts";
import { REWRITE_FLAGS } from "./rewrite-flags.ts";

const FLAGS = {
  scale: { value: "FACTOR", help: "Multiply every position and size" },
  mirror: { value: "x|y", help: "Negate x, or negate y" },
  rotate: { value: "DEGREES", help: "Turn anticlockwise about the origin" },
  translate: { value: "X,Y", help: "Move by this much, as in 10mm,0.5in" },
  grow: { value: "LENGTH", help: "Move every edge of the ink out by this much" },
  shrink: { value: "LENGTH", help: "Move every edge of the ink in by this much" },
  ...REWRITE_FLAGS,
  ...INPUT_FLAGS,
} as const;

/** What was given for the flags of `transform`. */
export type TransformFlags = FlagValues<typeof FLAGS>;

export default defineCommand({
  operands: ["PATH..."],
  details: "The steps apply in this order, however they are typed: scale, mirror, rotate,\n" +
    "translate, grow or shrink. In a folder, the files keep their names.",
  flags: FLAGS,
  examples: [
    "transform gerbers/ --rotate 90 --translate 50,0 -o turned/",
    "transform board.gbl --mirror x -o film.gbr",
    "transform board.gtp --shrink 0.05mm -o stencil.gbr",
    "transform board.zip --unit inch -o inch/",
  ],
  async run(paths, flags): Promise<number> {
    // The work is in a module of its own, so that --help does not wait for it.
    const work: typeof import("./transform-inputs.ts") = await import(
      import.meta.resolve("./transform-inputs.ts")
    );
    await work.transformInputs(paths, flags);
    return 0;
  },
});
