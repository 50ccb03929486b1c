import { join } from "node:path";
import { type Comparison, ROOT } from "./measure.ts";

const VIDEO = "/usr/share/kicad/demos/video/video.kicad_pcb";
/** Refilling several times keeps the time to open the board from deciding the result. */
const REFILLS = "3";

/** Compares plotting and refilling KiCad's `video` board with KiCad's Python module. */
export function kicadSuite(scratch: string): Comparison[] {
  const row = (name: string, job: string, ours: string, theirs: string): Comparison => ({
    name,
    ours: [
      [Deno.execPath(), "run", "-A", join(ROOT, "scripts/bench/kicad-job.ts"), job, VIDEO, ours],
    ],
    peer: [["/usr/bin/python3", join(ROOT, "scripts/bench/kicad-peer.py"), job, VIDEO, theirs]],
    peerName: "KiCad's Python module",
    mostRatio: 1,
    runs: job === "plot" ? 9 : 1,
  });
  return [
    row("KiCad board, open and plot", "plot", join(scratch, "video"), join(scratch, "video-peer")),
    row(`KiCad board, open and refill ${REFILLS} times`, "refill", REFILLS, REFILLS),
  ];
}
