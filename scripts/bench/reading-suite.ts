import { type Comparison, pegboard } from "./measure.ts";
import { gerbvEach, largeSet, smallSet } from "./sets.ts";

/** Compares printing, transforming and rendering a large set with gerbv. */
export function readingSuite(): Comparison[] {
  const files = largeSet();
  const common = { mostMegabytes: 1024, runs: 3 };
  return [{
    ...common,
    name: "pdf, large set",
    ours: [pegboard("pdf", ...files, "-o", "large.pdf")],
    peer: gerbvEach("pdf", files),
    peerName: "gerbv, one export a file",
    mostRatio: 1 / 8,
  }, {
    name: "pdf, small set",
    ours: [pegboard("pdf", ...smallSet(), "-o", "small.pdf")],
    peer: gerbvEach("pdf", smallSet()),
    peerName: "gerbv, one export a file",
    mostRatio: 1,
    runs: 9,
  }, {
    ...common,
    name: "transform --rotate 90, large set",
    ours: [pegboard("transform", ...files, "--rotate", "90", "-o", "turned")],
    peer: gerbvEach("rs274x", files),
    peerName: "gerbv, one export a file",
    mostRatio: 1 / 3,
  }, {
    ...common,
    name: "render at 600 dpi, large set",
    ours: [pegboard("render", ...files, "--dpi", "600", "-o", "large.png")],
    peer: [["gerbv", "-x", "png", "-a", "-D", "600", "-o", "gerbv.png", ...files]],
    peerName: "gerbv",
    mostRatio: 1 / 4,
  }];
}
