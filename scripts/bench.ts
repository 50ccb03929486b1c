// Runs whole processes beside their peers. `deno task bench WORD` runs the rows that have the word.
import { buildSuite } from "./bench/build-suite.ts";
import { checkSuite } from "./bench/check-suite.ts";
import { kicadSuite } from "./bench/kicad-suite.ts";
import { type Cost, measure, type Suite } from "./bench/measure.ts";
import { panelSuite } from "./bench/panel-suite.ts";
import { pourSuite } from "./bench/pour-suite.ts";
import { readingSuite } from "./bench/reading-suite.ts";
import { viewSuite } from "./bench/view-suite.ts";

const SUITES: readonly Suite[] = [
  buildSuite,
  checkSuite,
  kicadSuite,
  panelSuite,
  pourSuite,
  readingSuite,
  viewSuite,
];

function show({ seconds, megabytes }: Cost): string {
  return `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
}

const scratch = Deno.makeTempDirSync({ prefix: "pegboard-bench-" });
try {
  console.log("| Job | Ours | Peer | Its cost | Our time ÷ its time | Target |");
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const row of SUITES.flatMap((suite) => suite(scratch))) {
    if (!Deno.args.every((word) => row.name.includes(word))) continue;
    const [ours, peer] = measure(row, scratch);
    const ratio = ours.seconds / peer.seconds;
    const most = row.mostMemoryRatio ? row.mostMemoryRatio * peer.megabytes : row.mostMegabytes;
    const met = ratio <= row.mostRatio && ours.megabytes <= (most ?? Infinity);
    const memory = most ? `, ${most.toFixed(0)} MB` : "";
    const target = `≤ ${Number(row.mostRatio.toFixed(3))}${memory}: ${met ? "met" : "missed"}`;
    const cells = [row.name, show(ours), row.peerName, show(peer), ratio.toPrecision(3), target];
    console.log(`| ${cells.join(" | ")} |`);
  }
} finally {
  Deno.removeSync(scratch, { recursive: true });
}
