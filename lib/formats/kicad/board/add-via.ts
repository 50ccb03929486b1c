import { Hole } from "../../../design/hole.ts";
import { isCopperName, layerNumber } from "../../../design/layer-name.ts";
import type { Node } from "../node.ts";
import { waive } from "./apply-rules.ts";
import { artworkLayers, type Reading } from "./reading.ts";
import { tentingOf } from "./setup.ts";

/** Adds a through, blind, buried or micro via. */
export function addVia(reading: Reading, node: Node): void {
  const { state, setup, project, nets, report } = reading;
  const [at, pad] = [node.need("at").point(), node.need("size").length()];
  const drill = node.child("drill")?.length() ?? project.defaultClass.viaDrill;
  if (drill <= 0 || pad <= 0) node.fail("a via's size and drill must be more than 0");
  const [front, back] = tentingOf(node) ?? setup.tenting;
  const micro = node.flag("micro");
  const partial = micro || node.flag("blind") || node.flag("buried");
  const optional = node.flag("keep_end_layers") ? "inner" : "all";
  new Hole(state, at, {
    via: true,
    plated: true,
    drill,
    pad: widestPad(reading, node, pad),
    tented: front || back,
    openSide: front === back ? undefined : front ? 2 : 1,
    onlyIfUsed: node.flag("remove_unused_layers") ? optional : undefined,
    span: partial ? spanOf(reading, node) : [1, state.copperCount],
    signal: nets.of(node),
  });
  if (micro && drill < state.rules.rules.holeSize) {
    waive(reading, "holeSize", "a micro via keeps the project's own least drill", {
      near: { ...at, radius: pad / 2 },
      atLeast: project.least("min_microvia_drill"),
    });
  }
  if (pad <= drill) report.warn(node.line, "a via's hole leaves nothing of its pad");
}

function spanOf(reading: Reading, node: Node): [number, number] {
  const ends = artworkLayers(reading, node).filter(isCopperName).map(layerNumber);
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  return first < last ? [first, last] : node.fail("a via must join two of the board's layers");
}

function widestPad({ report }: Reading, node: Node, front: number): number {
  const others = node.child("padstack")?.all("layer")
    .map((layer) => layer.child("size")?.length() ?? front) ?? [];
  if (others.some((size) => size !== front)) {
    report.warn(node.line, "a via whose size differs by layer gets its largest on all of them");
  }
  return Math.max(front, ...others);
}
