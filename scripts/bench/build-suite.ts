import { join } from "node:path";
import { type Comparison, type Job, pegboard, ROOT } from "./measure.ts";

/** Compares a small build with Deno's own start-up, and a large one with one a tenth its size. */
export function buildSuite(scratch: string): Comparison[] {
  const empty = join(scratch, "empty.ts");
  Deno.writeTextFileSync(empty, "");
  const blinker = join(ROOT, "examples/blinker/board.ts");
  const many = (count: number): Job => [
    pegboard(
      "build",
      join(ROOT, "scripts/bench/many-parts.ts"),
      "-o",
      `parts-${count}`,
      "--param",
      `parts=${count}`,
    ),
  ];
  return [{
    name: "build, the blinker, all outputs",
    ours: [pegboard("build", blinker, "-o", "blinker")],
    peer: [[Deno.execPath(), "run", "-A", empty]],
    peerName: "an empty deno run",
    mostRatio: 15,
    runs: 11,
  }, {
    name: "build, 10,000 parts",
    ours: many(10_000),
    peer: many(1000),
    peerName: "1,000 parts",
    mostRatio: 11,
    mostMegabytes: 1024,
    runs: 3,
  }];
}
