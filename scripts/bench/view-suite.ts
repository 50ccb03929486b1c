import { join } from "node:path";
import { type Comparison, type Job, pegboard, ROOT } from "./measure.ts";
import { largeSet } from "./sets.ts";

/** Compares the time to a picture in Chromium with that of `build` and of `render`. */
export function viewSuite(scratch: string): Comparison[] {
  const blinker = join(scratch, "viewed/board.ts");
  Deno.mkdirSync(join(scratch, "viewed"));
  Deno.copyFileSync(join(ROOT, "examples/blinker/board.ts"), blinker);
  const timed = (...args: string[]): Job => [
    [Deno.execPath(), "run", "-A", join(ROOT, "scripts/bench/view-timer.ts"), ...args],
  ];
  return [{
    name: "view, the blinker, from a save to its picture",
    ours: timed("save", blinker),
    timesItself: true,
    peer: [pegboard("build", blinker, "-o", "viewed-blinker")],
    peerName: "build",
    mostRatio: 0.5,
    runs: 3,
  }, {
    name: "view, large set, from the start to its picture",
    ours: timed("open", ...largeSet()),
    timesItself: true,
    peer: [pegboard("render", ...largeSet(), "-o", "viewed.png")],
    peerName: "render",
    mostRatio: 1,
    runs: 3,
  }];
}
