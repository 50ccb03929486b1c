import { NO_ATTRIBUTES } from "../../artwork/graphic.ts";
import { facesBack, isCopperName, type LayerName } from "../../design/layer-name.ts";
import { ownedPeg, type Peg } from "../../design/peg.ts";
import { pegAt } from "../../design/peg-at.ts";
import { raw } from "../../design/raw.ts";
import { Text } from "../../design/text.ts";
import { Trace } from "../../design/trace.ts";
import { roundNm } from "../../geometry/units.ts";
import { FONT_NOTE } from "./add-parts.ts";
import type { Node, OsmondLayer, OsmondPath, OsmondText } from "./design.ts";
import { layerName, type Loading, pinAt } from "./loading.ts";
import { letterSizes } from "./make-type.ts";

/** Adds a path as traces, attached to the pins that it names. */
export function addPath(loading: Loading, path: OsmondPath): void {
  const layer = drawingLayer(loading, path.layer, path.line);
  if (!layer) return;
  const pegs = new Map<Node, Peg>();
  const pegOf = (node: Node): Peg => {
    if (!pegs.has(node)) {
      const pin = node.pin !== undefined && isCopperName(layer) && pinAt(loading, node);
      const at = { x: node.x, y: node.y };
      pegs.set(node, pin ? ownedPeg(pin, layer) : pegAt(loading.state, layer, at));
    }
    return pegs.get(node)!;
  };
  loading.state.sites.current = loading.report.site(path.line);
  for (const { from, to, width, spacing } of path.segments) {
    new Trace(pegOf(from), pegOf(to), { width, spacing, attributes: NO_ATTRIBUTES });
  }
}

/** Adds a text in the stroke font. */
export function addText(loading: Loading, given: OsmondText): void {
  const { state, report } = loading;
  const { line, at, rotation, weight } = given;
  if (!at || !given.layer || given.size === 0) {
    return report.warn(line, "a TextPart lacks a place, a layer or a size, and is left out");
  }
  const layer = drawingLayer(loading, given.layer, line);
  if (!layer) return;
  const back = facesBack(layer, state.copperCount);
  state.sites.current = loading.report.site(given.line);
  const text = new Text(state, given.text, at, {
    layer,
    rotation,
    align: given.centered ? "center" : "left",
    mirrored: back || given.flipped,
  });
  const { size, width } = letterSizes(given.size);
  Object.assign(text[raw], { size, width: Math.max(1, roundNm(width * weight)) });
  report.note(line, FONT_NOTE);
  if (isCopperName(layer)) {
    report.warn(line, "text on copper is drawn in Pegboard's font; check what it touches");
  }
  if (back && !given.flipped) report.warn(line, "guessed that text on the back is mirrored");
  if (weight !== 1) report.warn(line, "guessed that the last number in Lay scales the strokes");
}

function drawingLayer(loading: Loading, layer: OsmondLayer, line: number): LayerName | undefined {
  const name = layerName(loading, layer);
  if (!name) {
    const message = `there is no layer ${layer.kind}${layer.number}, so what is on it is left out`;
    loading.report.warn(line, message);
  }
  return name;
}
