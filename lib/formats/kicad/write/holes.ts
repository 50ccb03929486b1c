import type { Flash } from "../../../artwork/graphic.ts";
import { shapeBox } from "../../../artwork/shape.ts";
import { isCopperName, type LayerName } from "../../../design/layer-name.ts";
import { raw } from "../../../design/raw.ts";
import { circlePath } from "../../../geometry/path.ts";
import type { Point } from "../../../geometry/transform.ts";
import { formatMm, roundNm } from "../../../geometry/units.ts";
import { plotHole } from "../../../plot/plot-holes.ts";
import type { PlacedHole } from "../../../plot/sheets.ts";
import { drawRegion } from "./drawings.ts";
import { inFootprint, UNLISTED } from "./footprints.ts";
import { flashedForm } from "./pad-forms.ts";
import { bareHoleForm, type Drill, type PadItem, padItem } from "./pad-item.ts";
import { at, block } from "./syntax.ts";
import { type Holder, onBoard, type Writing } from "./writing.ts";

const UNUSED_LAYERS = {
  all: "(remove_unused_layers) ",
  inner: "(remove_unused_layers) (keep_end_layers) ",
};

/** What the plotter makes of a hole on one layer. */
interface Mark {
  readonly layer: LayerName;
  readonly flash: Flash;
}

/** Writes the vias, holes and slots that belong to no part, and the vias that stitch the pours. */
export function writeHoles(writing: Writing, stitches: readonly PlacedHole[]): string[] {
  const holder = onBoard("vias");
  const own = [...writing.board.holes].map((hole) => (
    { ...hole[raw], signal: writing.signalOf(hole) }
  ));
  return [...own, ...stitches].flatMap((hole, index) =>
    hole.via
      ? writeVia(writing, holder, hole, index + 1, index >= own.length)
      : writeHole(writing, hole, index + 1)
  );
}

// A via of KiCad 6 is round, of one size and tented like all others. The rest is grouped with it.
function writeVia(
  writing: Writing,
  holder: Holder,
  hole: PlacedHole,
  number: number,
  free: boolean,
): string[] {
  const { at: point, drill, pad, span, signal, onlyIfUsed } = hole;
  const marks = marksOf(writing, hole);
  const copper = marks.filter(({ layer }) => isCopperName(layer));
  const size = Math.min(pad || drill, ...copper.map(widthOf));
  const isRound = ({ flash }: Mark): boolean => flash.shape.kind === "circle";
  const discs = marks.filter((mark) => !isCopperName(mark.layer) && isRound(mark));
  const pads = marks
    .filter((mark) => !isRound(mark) || isCopperName(mark.layer) && widthOf(mark) > size)
    .map((mark) => padOf(writing, hole, mark));
  const blind = span[0] > 1 || span[1] < writing.board.copperCount;
  const layers = span.map((each) => writing.layer(`L${each}`)).join(" ");
  return holder.ids.grouped("via", () => [
    `(via ${blind ? "blind " : ""}${at(point)} (size ${formatMm(size)}) ` +
    `(drill ${formatMm(drill)}) (layers ${layers}) ${onlyIfUsed ? UNUSED_LAYERS[onlyIfUsed] : ""}` +
    `${free ? "(free) " : ""}(net ${writing.net(signal)}) ${holder.ids.stamp()})`,
    ...discs.map((mark) =>
      drawRegion(holder, circlePath(point.x, point.y, widthOf(mark) / 2), writing.layer(mark.layer))
    ),
    ...pads.length > 0
      ? [footprintOf(writing, "Via", number, point, pads, holder.ids.stamp())]
      : [],
  ]);
}

function writeHole(writing: Writing, hole: PlacedHole, number: number): string {
  const { at: start, travel = { x: 0, y: 0 }, drill: diameter, pad, plated, signal, land } = hole;
  const drill: Drill = {
    x: roundNm(start.x + travel.x / 2),
    y: roundNm(start.y + travel.y / 2),
    diameter,
    plated,
    travel: roundNm(Math.hypot(travel.x, travel.y)),
    rotation: Math.atan2(travel.y, travel.x) * 180 / Math.PI,
  };
  const marks = marksOf(writing, hole);
  const shaped = land?.shape ? marks : [];
  const opened = marks.filter((mark) => !isCopperName(mark.layer) && !shaped.includes(mark));
  const margin = land?.maskMargin;
  const main: PadItem = {
    ...plated && { name: "1", signal },
    form: bareHoleForm(drill, pad > 0 ? (pad - diameter) / 2 : 0),
    layers: [...writing.trial.copper, ...opened.map(({ layer }) => layer)],
    drill,
    extras: [
      ...margin === undefined ? [] : [`(solder_mask_margin ${formatMm(margin || 1)})`],
      ...joinOf(hole),
    ],
  };
  const pads = [main, ...shaped.map((mark) => padOf(writing, hole, mark))];
  return footprintOf(writing, drill.travel > 0 ? "Slot" : "Hole", number, drill, pads);
}

// Only a footprint can hold a pad.
function footprintOf(
  writing: Writing,
  kind: string,
  number: number,
  origin: Point,
  pads: readonly PadItem[],
  stamp?: string,
): string {
  const holder = inFootprint(`hole ${number}`, origin, 0);
  let name = `${kind.toUpperCase()}${number}`;
  while (writing.board.parts.has(name)) name = `_${name}`;
  const hidden = (role: string, text: string): string =>
    `(fp_text ${role} "${text}" (at 0 0) (layer "F.Fab") hide ` +
    `(effects (font (size 1 1) (thickness 0.15))) ${holder.ids.stamp()})`;
  return block(`footprint "${kind}" (layer "F.Cu")`, [
    `(tedit 0) ${stamp ?? holder.ids.stamp()}`,
    at(origin),
    `(attr board_only ${UNLISTED.join(" ")})`,
    hidden("reference", name),
    hidden("value", kind),
    ...pads.map((pad) => padItem(writing, holder, pad)),
  ]);
}

function padOf(writing: Writing, hole: PlacedHole, { layer, flash }: Mark): PadItem {
  const copper = isCopperName(layer) && { name: "1", signal: hole.signal, extras: joinOf(hole) };
  return { ...copper, form: flashedForm(writing, flash), layers: [layer] };
}

function joinOf({ plated, land }: PlacedHole): string[] {
  return plated && !land?.thermals ? ["(zone_connect 2)"] : [];
}

function widthOf({ flash }: Mark): number {
  const { x0, x1 } = shapeBox(flash.shape);
  return x1 - x0;
}

function marksOf({ trial }: Writing, hole: PlacedHole): Mark[] {
  plotHole(trial, hole, hole.signal, new Map());
  return [...trial.copper, "M1" as const, "M2" as const].flatMap((layer) =>
    trial.on(layer).splice(0).map((flash) => ({ layer, flash: flash as Flash }))
  );
}
