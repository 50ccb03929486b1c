import { NO_ATTRIBUTES } from "../../../artwork/graphic.ts";
import { Fill } from "../../../design/fill.ts";
import { Hole, type HoleForm } from "../../../design/hole.ts";
import { Keepout } from "../../../design/keepout.ts";
import type { CopperLayerName, LayerName } from "../../../design/layer-name.ts";
import { pegAt } from "../../../design/peg-at.ts";
import { raw } from "../../../design/raw.ts";
import type { Signal } from "../../../design/signal.ts";
import { connect } from "../../../design/signal-members.ts";
import { Text } from "../../../design/text.ts";
import { Trace } from "../../../design/trace.ts";
import { arcSweep } from "../../../geometry/arc.ts";
import { arcAt } from "../../../geometry/path.ts";
import type { Point } from "../../../geometry/transform.ts";
import { shareOf } from "../library/design-rules.ts";
import { toLettering } from "../library/lettering.ts";
import type { EagleDrawing } from "../library/package.ts";
import { areasOf, restrictedLayer, restrictLetters } from "../library/restrict.ts";
import { HAIRLINE, inkOf, type Mark, marksOf } from "../library/shapes.ts";
import { boardLayer, enterLine, type Loading } from "./loading.ts";
import { fillPlaceholder } from "./placeholders.ts";

/** Adds what is drawn on the board itself, apart from its outline. */
export function addDrawing(loading: Loading, drawing: EagleDrawing): void {
  const state = loading.board[raw];
  for (const mark of inkOf(drawing)) addMark(loading, mark);
  const texts = drawing.texts.map((text) => fillPlaceholder(loading, text));
  for (const mark of [...marksOf(drawing), ...restrictLetters(texts)]) addKeepout(loading, mark);
  for (const { x, y, drill, line } of drawing.holes) {
    enterLine(loading, line);
    new Hole(state, { x, y }, bareHole(loading, drill));
  }
  for (const given of texts) {
    const layer = boardLayer(loading, given.layer, given.line);
    if (!layer || given.size === 0) continue;
    enterLine(loading, given.line);
    const lettering = toLettering(given, layer);
    Object.assign(new Text(state, "", lettering.pose, { layer })[raw], lettering);
  }
}

/** Gives the form of a hole or a slot with no plating. */
export function bareHole({ rules }: Loading, drill: number): HoleForm {
  return {
    via: false,
    plated: false,
    drill,
    pad: 0,
    tented: false,
    span: [1, rules.copper.length],
    signal: undefined,
    land: { maskMargin: shareOf(drill, rules.stopFrame) },
  };
}

/** Adds a mark as a fill and as traces. `settle` may move the end of a trace onto a pin. */
export function addMark(
  loading: Loading,
  mark: Mark,
  signal?: Signal,
  settle = (point: Point): Point => point,
): void {
  const layer = boardLayer(loading, mark.layer, mark.line);
  if (!layer) return;
  const { path, width, filled, line } = mark;
  const made: (Fill | Trace)[] = [];
  if (filled) {
    const board = loading.board[raw];
    const fill = new Fill({ board, layer, path, spacing: 0, attributes: NO_ATTRIBUTES });
    made.push(fill);
    Object.assign(fill[raw], { site: loading.report.site(line ?? 1) });
  }
  enterLine(loading, line);
  if (!filled || width > 0) made.push(...tracesOf(loading, mark, layer, settle));
  if (signal) { for (const each of made) connect(each, signal); }
}

/** Keeps pours out of a mark, if it is on a restrict layer or is a cutout. */
export function addKeepout(loading: Loading, mark: Mark): void {
  const restricted = restrictedLayer(mark);
  const layer = restricted && boardLayer(loading, restricted, mark.line) as CopperLayerName;
  if (!layer) return;
  for (const path of areasOf(mark)) new Keepout(loading.board[raw], path, { layer });
}

function tracesOf(
  { board }: Loading,
  { path, width }: Mark,
  layer: LayerName,
  settle: (point: Point) => Point,
): Trace[] {
  const style = { width: Math.max(width, HAIRLINE), spacing: 0, attributes: NO_ATTRIBUTES };
  const pegs = Array.from(
    { length: path.points.length / 2 },
    (_, i) =>
      pegAt(board[raw], layer, settle({ x: path.points[2 * i], y: path.points[2 * i + 1] })),
  );
  return pegs.slice(1).map((peg, i) => {
    const arc = arcAt(path, i + 1);
    // The centre was rounded to the nanometre, which the angle need not show.
    const degrees = arc ? Math.round(arcSweep(arc) * 180 / Math.PI * 1e4) / 1e4 : 0;
    return new Trace(pegs[i], peg, style, degrees);
  });
}
