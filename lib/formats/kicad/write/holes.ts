import type { Flash } from "../../../artwork/graphic.ts";
import type { LayerName } from "../../../design/layer-name.ts";
import { raw } from "../../../design/raw.ts";
import type { Signal } from "../../../design/signal.ts";
import { circlePath } from "../../../geometry/path.ts";
import { formatMm, roundNm } from "../../../geometry/units.ts";
import { plotHole } from "../../../plot/plot-holes.ts";
import type { PlacedHole } from "../../../plot/sheets.ts";
import { drawRegion } from "./drawings.ts";
import { inFootprint, UNLISTED } from "./footprints.ts";
import { bareHoleForm, type Drill, padItem } from "./pad-item.ts";
import { at, block } from "./syntax.ts";
import { type Holder, onBoard, type Writing } from "./writing.ts";

const UNUSED_LAYERS = {
  all: "(remove_unused_layers) ",
  inner: "(remove_unused_layers) (keep_end_layers) ",
};

/** Writes the vias, holes and slots that belong to no part, and the vias that stitch the pours. */
export function writeHoles(writing: Writing, stitches: readonly PlacedHole[]): string[] {
  const holder = onBoard("vias");
  const own = [...writing.board.holes].map((hole) => (
    { ...hole[raw], signal: writing.signalOf(hole) }
  ));
  let count = 0;
  return [...own, ...stitches].flatMap((hole, index) =>
    // KiCad would give a via of a one-layer board a pad on the back.
    hole.via && writing.board.copperCount > 1
      ? writeVia(writing, holder, hole, index >= own.length)
      : writeHole(writing, hole, ++count)
  );
}

// KiCad 6 tents all vias or none, so an open one is grouped with its own discs on the mask.
function writeVia(writing: Writing, holder: Holder, hole: PlacedHole, free: boolean): string[] {
  const { at: point, drill, pad, span, signal } = hole;
  const blind = span[0] > 1 || span[1] < writing.board.copperCount;
  const layers = span.map((number) => writing.layer(`L${number}`)).join(" ");
  const unused = hole.onlyIfUsed ? UNUSED_LAYERS[hole.onlyIfUsed] : "";
  return holder.ids.grouped("open via", () => [
    `(via ${blind ? "blind " : ""}${at(point)} (size ${formatMm(pad || drill)}) ` +
    `(drill ${formatMm(drill)}) (layers ${layers}) ${unused}${free ? "(free) " : ""}` +
    `(net ${writing.net(signal)}) ${holder.ids.stamp()})`,
    ...openingsOf(writing, hole, signal).flatMap(([layer, { shape }]) =>
      shape.kind === "circle"
        ? drawRegion(holder, circlePath(point.x, point.y, shape.diameter / 2), writing.layer(layer))
        : []
    ),
  ]);
}

// Only a footprint can hold a hole.
function writeHole(writing: Writing, hole: PlacedHole, number: number): string {
  const { at: start, travel = { x: 0, y: 0 }, drill: diameter, pad, plated, signal } = hole;
  const drill: Drill = {
    x: roundNm(start.x + travel.x / 2),
    y: roundNm(start.y + travel.y / 2),
    diameter,
    plated,
    travel: roundNm(Math.hypot(travel.x, travel.y)),
    rotation: Math.atan2(travel.y, travel.x) * 180 / Math.PI,
  };
  const holder = inFootprint(`hole ${number}`, drill, 0);
  const kind = drill.travel > 0 ? "Slot" : "Hole";
  const hidden = (role: string, text: string): string =>
    `(fp_text ${role} "${text}" (at 0 0) (layer "F.Fab") hide ` +
    `(effects (font (size 1 1) (thickness 0.15))) ${holder.ids.stamp()})`;
  return block(`footprint "${kind}" (layer "F.Cu")`, [
    `(tedit 0) ${holder.ids.stamp()}`,
    at(drill),
    `(attr board_only ${UNLISTED.join(" ")})`,
    hidden("reference", freeName(writing, `HOLE${number}`)),
    hidden("value", kind),
    padItem(writing, holder, {
      ...plated && { name: "1", signal, extras: ["(zone_connect 2)"] },
      form: bareHoleForm(drill, pad > 0 ? (pad - diameter) / 2 : 0),
      layers: [
        ...writing.trial.copper,
        ...openingsOf(writing, hole, signal).map(([layer]) => layer),
      ],
      drill,
    }),
  ]);
}

function freeName(writing: Writing, name: string): string {
  return writing.board.parts.has(name) ? freeName(writing, `_${name}`) : name;
}

function openingsOf(
  { trial }: Writing,
  hole: PlacedHole,
  signal: Signal | undefined,
): [LayerName, Flash][] {
  plotHole(trial, hole, signal, new Map());
  for (const layer of trial.copper) trial.on(layer).length = 0;
  return (["M1", "M2"] as const).flatMap((layer) =>
    trial.on(layer).splice(0).map((flash): [LayerName, Flash] => [layer, flash as Flash])
  );
}
