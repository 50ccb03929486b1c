import { join } from "node:path";
import { type Comparison, type Job, pegboard, ROOT } from "./measure.ts";
import { gerbvEach, sixLayerSet } from "./sets.ts";

/** Compares checking a real set with gerbv, and a large board with one a tenth its size. */
export function checkSuite(): Comparison[] {
  const files = sixLayerSet();
  const script = join(ROOT, "scripts/bench/many-parts.ts");
  const many = (count: number): Job => [pegboard("check", script, "--param", `parts=${count}`)];
  return [{
    name: "check, six layers",
    ours: [pegboard("check", ...files)],
    peer: gerbvEach("pdf", files),
    peerName: "gerbv, one export a file",
    mostRatio: 5,
    mostMegabytes: 1536,
    mayFind: true,
    runs: 3,
  }, {
    name: "check, 20,000 parts",
    ours: many(20_000),
    peer: many(2000),
    peerName: "2,000 parts",
    mostRatio: 13,
    runs: 3,
  }];
}
