import { required } from "../../../artwork/rules.ts";
import { type CopperLayerName, isCopperName } from "../../../design/layer-name.ts";
import type { PourState } from "../../../design/pour.ts";
import { raw } from "../../../design/raw.ts";
import type { Signal } from "../../../design/signal.ts";
import { emptyBox, includePath, padBox } from "../../../geometry/box.ts";
import { signedArea } from "../../../geometry/measure.ts";
import { flattenPath, type Path, reversePath } from "../../../geometry/path.ts";
import { CHORD_TOLERANCE } from "../../../geometry/polygon-kit.ts";
import { boxRing } from "../../../geometry/ring.ts";
import { formatDecimal, formatMm, MM } from "../../../geometry/units.ts";
import { poursInOrder } from "../../../plot/pour/plan.ts";
import type { Sheets } from "../../../plot/sheets.ts";
import { drawRegion } from "./drawings.ts";
import { block, corners, quote } from "./syntax.ts";
import { type Holder, onBoard, type Writing } from "./writing.ts";
import { type Patch, patchesOf } from "./zone-fills.ts";

/** The least that KiCad takes as a zone's narrowest copper. */
const LEAST_WIDTH = 25_400;

/** Writes the pours with the copper that they were given, the fills and the keep-outs. */
export function writeZones(writing: Writing, sheets: Sheets): string[] {
  const { board } = writing;
  const holder = onBoard("zones");
  const pours = poursInOrder(board);
  const fills = [...board.fills].map(({ [raw]: { layer, path, signal } }) => {
    if (!signal || !isCopperName(layer)) return drawRegion(holder, path, writing.layer(layer));
    // A drawing has no net in KiCad 6, so this is a zone that goes before all others.
    return zone(writing, holder, signal, [layer], path, [
      `(priority ${pours.length})`,
      "(connect_pads yes (clearance 0))",
      `(min_thickness ${formatMm(LEAST_WIDTH)}) (filled_areas_thickness no)`,
      "(fill yes (thermal_gap 0.3) (thermal_bridge_width 0.35) (island_removal_mode 1))",
    ], [{ layer, path }]);
  });
  const zones = pours.flatMap((pour, index) => {
    const outline = pour.path ?? wholeBoard(pour);
    if (!outline) return [];
    // Zones of one priority may not overlap in KiCad, so each has its own.
    const settings = [`(priority ${pours.length - 1 - index})`, ...settingsOf(pour)];
    const patches = patchesOf(writing, sheets, pour);
    return zone(writing, holder, pour.signal, pour.layers, outline, settings, patches);
  });
  const keepouts = [...board.keepouts].map(({ [raw]: { layers, path } }) =>
    writeKeepout(writing, holder, path, layers)
  );
  return [...fills, ...zones, ...keepouts];
}

/** Writes a rule area that only zones stay out of. */
export function writeKeepout(
  writing: Writing,
  holder: Holder,
  path: Path,
  layers: readonly CopperLayerName[],
): string {
  return zone(writing, holder, undefined, layers, path, [
    "(keepout (tracks allowed) (vias allowed) (pads allowed) (copperpour not_allowed) " +
    "(footprints allowed))",
  ]);
}

function wholeBoard({ board: { outline: { edges } }, edgeClearance }: PourState): Path | undefined {
  const box = edges.reduce((all, edge) => includePath(all, edge), emptyBox());
  return edges.length > 0 ? { points: boxRing(padBox(box, -edgeClearance)) } : undefined;
}

function settingsOf(pour: PourState): string[] {
  const { board, signal, clearance, minWidth, thermals, hatch, keepIslands, opened } = pour;
  const narrowest = Math.max(
    minWidth,
    opened ? 0 : required(board.rules, "trackWidth", signal?.name),
  );
  const joins = opened?.avoidsPads
    ? "no "
    : !thermals
    ? "yes "
    : opened?.solidSmd
    ? "thru_hole_only "
    : "";
  const islands = opened?.leastIsland
    ? ` (island_removal_mode 2) (island_area_min ${formatMm(opened.leastIsland / MM)})`
    : " (island_removal_mode 1)";
  const { gap, width } = thermals ?? { gap: 300_000, width: 350_000 };
  const mesh = hatch &&
    ` (mode hatch) (hatch_thickness ${formatMm(hatch.width)}) (hatch_gap ${formatMm(hatch.gap)})` +
      ` (hatch_orientation ${formatDecimal(-hatch.angle, 6)})`;
  return [
    `(connect_pads ${joins}(clearance ${formatMm(clearance)}))`,
    `(min_thickness ${formatMm(Math.max(narrowest, LEAST_WIDTH))}) (filled_areas_thickness no)`,
    `(fill yes (thermal_gap ${formatMm(gap)}) (thermal_bridge_width ${formatMm(width)})` +
    `${mesh ?? ""}${keepIslands ? islands : ""})`,
  ];
}

function zone(
  writing: Writing,
  { ids }: Holder,
  signal: Signal | undefined,
  layers: readonly CopperLayerName[],
  outline: Path,
  settings: readonly string[],
  patches: readonly Patch[] = [],
): string {
  // KiCad 6 plots an anticlockwise fill, but finds nothing connected to it.
  const flat = (path: Path): string =>
    corners(flattenPath(signedArea(path) > 0 ? reversePath(path) : path, CHORD_TOLERANCE));
  const names = layers.map((layer) => writing.layer(layer)).join(" ");
  return block(
    `zone (net ${writing.net(signal)}) (net_name ${quote(signal?.name ?? "")}) ` +
      `(layer${layers.length > 1 ? "s" : ""} ${names}) ${ids.stamp()} (hatch edge 0.508)`,
    [
      ...settings,
      `(polygon ${flat(outline)})`,
      ...patches.map(({ layer, path }) =>
        `(filled_polygon (layer ${writing.layer(layer)}) ${flat(path)})`
      ),
    ],
  );
}
