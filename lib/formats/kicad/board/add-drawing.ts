// Tracks, and the lines and shapes that are drawn on copper, silk, mask and paste.
import { NO_ATTRIBUTES } from "../../../artwork/graphic.ts";
import { Fill } from "../../../design/fill.ts";
import { isCopperName, type LayerName } from "../../../design/layer-name.ts";
import { pegAt } from "../../../design/peg-at.ts";
import { raw } from "../../../design/raw.ts";
import type { Signal } from "../../../design/signal.ts";
import { connect } from "../../../design/signal-members.ts";
import type { BoardState } from "../../../design/state.ts";
import { Trace } from "../../../design/trace.ts";
import { arcSweep } from "../../../geometry/arc.ts";
import { arcAt, type Path } from "../../../geometry/path.ts";
import { strokesOf } from "../dashes.ts";
import { readGraphic } from "../graphic.ts";
import { artworkLayer } from "../layers.ts";
import { Node } from "../node.ts";
import { artworkLayers, type Reading } from "./reading.ts";

/** Adds a straight track. Most of a board's items are these, so the plain ones take a short cut. */
export function addSegment(reading: Reading, node: Node): void {
  const { state, nets } = reading;
  const layer = artworkLayer(node.child("layer")?.text() ?? "", state.copperCount);
  const width = node.need("width").length();
  if (!layer || width <= 0) return addDrawing(reading, node, "gr_line");
  const from = pegAt(state, layer, node.need("start").point());
  const to = pegAt(state, layer, node.need("end").point());
  const trace = new Trace(from, to, { width, spacing: 0, attributes: NO_ATTRIBUTES });
  const signal = nets.of(node);
  if (signal) connect(trace, signal);
}

/** Adds a track or a graphic. `kind` is the graphic that it is read as, such as `gr_line`. */
export function addDrawing(reading: Reading, node: Node, kind = node.name): void {
  const { state, nets, report } = reading;
  const layers = artworkLayers(reading, node);
  const graphic = layers.length > 0 &&
    readGraphic(new Node(kind, [], node.children, 0, node.file, node.line));
  if (!graphic) return;
  const onCopper = layers.some(isCopperName);
  for (const layer of layers) {
    const signal = isCopperName(layer) ? nets.of(node) : undefined;
    // Since KiCad 9, copper can bring its own opening in the mask.
    const margin = onCopper && layer[0] === "M"
      ? node.child("solder_mask_margin")?.length() ?? state.defaults.maskMargin
      : 0;
    const width = Math.max(0, graphic.width + 2 * margin);
    if (graphic.filled && !node.name.endsWith("text_box")) {
      addFill(state, layer, graphic.path, signal);
    }
    for (const path of strokesOf({ ...graphic, width })) addLine(state, layer, path, width, signal);
  }
  if (node.child("fill")?.atoms[0]?.includes("hatch")) {
    report.warn(node.line, "a hatched shape is drawn without its hatching");
  }
}

/** Adds a filled polygon, credited to the line that is being read. */
export function addFill(board: BoardState, layer: LayerName, path: Path, signal?: Signal): void {
  const site = board.sites.current;
  const fill = new Fill({ board, layer, path, spacing: 0, attributes: NO_ATTRIBUTES });
  Object.assign(fill[raw], { site: board.sites.current = site });
  if (signal) connect(fill, signal);
}

function addLine(
  state: BoardState,
  layer: LayerName,
  path: Path,
  width: number,
  signal: Signal | undefined,
): void {
  const { points } = path;
  const style = { width, spacing: 0, attributes: NO_ATTRIBUTES };
  let from = pegAt(state, layer, { x: points[0], y: points[1] });
  for (let i = 1; i < points.length / 2; i++) {
    const to = pegAt(state, layer, { x: points[2 * i], y: points[2 * i + 1] });
    const arc = arcAt(path, i);
    const trace = new Trace(from, to, style, arc ? arcSweep(arc) * 180 / Math.PI : 0);
    if (signal) connect(trace, signal);
    from = to;
  }
}
