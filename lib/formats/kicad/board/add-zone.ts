import type { Board } from "../../../design/board.ts";
import { type CopperLayerName, isCopperName, type LayerName } from "../../../design/layer-name.ts";
import { Pour, type PourState, type SavedFill } from "../../../design/pour.ts";
import { raw } from "../../../design/raw.ts";
import { Signal } from "../../../design/signal.ts";
import { disconnect } from "../../../design/signal-members.ts";
import { cutInContour } from "../../../geometry/cut-in.ts";
import { flattenPath, type Path } from "../../../geometry/path.ts";
import { CHORD_TOLERANCE } from "../../../geometry/polygon-kit.ts";
import { closeRing, reverseRing, type Ring, ringArea } from "../../../geometry/ring.ts";
import { MM } from "../../../geometry/units.ts";
import { readPolygon } from "../graphic.ts";
import type { Node } from "../node.ts";
import { addFill } from "./add-drawing.ts";
import { artworkLayers, type Reading } from "./reading.ts";
import { KICAD_7 } from "./setup.ts";
import { smoothCorners } from "./smooth-corners.ts";

/** Adds a zone as a pour or a keep-out, or on other layers than copper as fills. */
export function addZone(reading: Reading, board: Board, node: Node): void {
  const { state, report } = reading;
  const layers = artworkLayers(reading, node);
  const copper = layers.filter(isCopperName);
  const path = outlineOf(reading, node);
  if (!path) return report.warn(node.line, "a zone that encloses nothing is left out");
  const keepout = node.child("keepout");
  if (keepout) return addKeepout(reading, board, keepout, copper, path);
  if (copper.length > 0) addPour(reading, board, node, copper, path);
  for (const layer of layers.filter((layer) => !isCopperName(layer))) {
    const saved = savedOn(reading, node, layer);
    if (!saved) report.warn(node.line, `a zone on ${layer} has no saved fill, and is drawn whole`);
    for (const each of saved ?? [path]) addFill(state, layer, each);
  }
}

function addKeepout(
  { report }: Reading,
  board: Board,
  keepout: Node,
  layers: readonly CopperLayerName[],
  path: Path,
): void {
  const bans = (what: string): boolean => keepout.child(what)?.atoms[0] === "not_allowed";
  if (["tracks", "vias", "pads", "footprints"].some(bans)) {
    report.note(
      keepout.line,
      "a rule area keeps out only pours here; check its other bans in KiCad",
    );
  }
  if (!bans("copperpour") || layers.length === 0) return;
  // KiCad allows polygons that a script may not draw, so the true one is put in afterwards.
  board.keepout([[0, 0], [1, 0], [0, 1]], { layer: layers })[raw].path = path;
}

function addPour(
  reading: Reading,
  board: Board,
  node: Node,
  layers: readonly CopperLayerName[],
  path: Path,
): void {
  const { state, nets, report } = reading;
  const saved = new Map<CopperLayerName, SavedFill>();
  for (const layer of layers) {
    const paths = savedOn(reading, node, layer);
    if (paths) saved.set(layer, { paths });
    else report.note(node.line, "a zone has no usable saved fill, so Pegboard fills it");
  }
  const signal = nets.of(node);
  const pour = new Pour(board.pen[raw], signal ?? new Signal(state, ""), { layer: layers });
  if (!signal) {
    disconnect(pour);
    state.signals.delete("");
  }
  Object.assign(pour[raw], { path }, styleOf(reading, node, saved, signal === undefined));
}

function styleOf(
  { setup }: Reading,
  node: Node,
  saved: Map<CopperLayerName, SavedFill>,
  floats: boolean,
): Partial<PourState> {
  const [fill, pads] = [node.child("fill"), node.child("connect_pads")];
  const size = (from: Node | undefined, name: string, usualMm: number): number =>
    Math.max(0, from?.child(name)?.length() ?? usualMm * MM);
  const joins = pads?.atoms[0];
  const clearance = size(pads, "clearance", 0.5);
  const teardrop = node.child("attr")?.child("teardrop") !== undefined;
  const islands = fill?.child("island_removal_mode")?.number() ?? 0;
  const leastIsland = islands === 2 ? fill!.child("island_area_min")?.number() ?? 0 : 0;
  return {
    clearance,
    // Later versions hold a zone to the board's rule alone.
    edgeClearance: setup.version < KICAD_7 ? clearance : 0,
    minWidth: size(node, "min_thickness", 0.25),
    priority: node.child("priority")?.number() ?? 0,
    keepIslands: floats || islands !== 0 && !teardrop,
    thermals: joins === "yes" ? undefined : {
      gap: size(fill, "thermal_gap", 0.5),
      width: size(fill, "thermal_bridge_width", 0.5),
    },
    hatch: fill?.child("mode")?.atoms[0] !== "hatch" ? undefined : {
      width: size(fill, "hatch_thickness", 1),
      gap: Math.max(1000, size(fill, "hatch_gap", 1.5)),
      angle: fill.child("hatch_orientation")?.number() ?? 0,
    },
    opened: {
      saved,
      teardrop,
      solidSmd: joins === "thru_hole_only",
      avoidsPads: joins === "no",
      leastIsland: leastIsland * MM * MM,
    },
  };
}

/** Gives the fill that was saved for a layer, which is empty where KiCad found no room. */
function savedOn(reading: Reading, zone: Node, layer: LayerName): Path[] | undefined {
  const polygons = zone.all("filled_polygon");
  if (polygons.length === 0) return undefined;
  // KiCad 5 saved the path of a pen, and such a fill stays in the file until it is refilled.
  if (zone.flag("filled_areas_thickness") ?? reading.setup.version < KICAD_7) return undefined;
  return polygons
    .filter((each) => !each.child("layer") || artworkLayers(reading, each).includes(layer))
    .flatMap((each) => readPolygon(each.need("pts")) ?? []);
}

// The polygons after the first are holes in it.
function outlineOf({ kit }: Reading, zone: Node): Path | undefined {
  const paths = zone.all("polygon").flatMap((each) => readPolygon(each.need("pts")) ?? []);
  const fill = zone.child("fill");
  const kind = fill?.child("smoothing")?.atoms[0];
  const smooth = kind === "chamfer" || kind === "fillet";
  const [outline, ...holes] = paths.map((path): Ring => {
    const ring = flattenPath(path, CHORD_TOLERANCE).slice(0, -2);
    const smoothed = smooth
      ? smoothCorners(ring, kind, fill!.child("radius")?.length() ?? 0)
      : ring;
    return ringArea(smoothed) < 0 ? reverseRing(smoothed) : smoothed;
  });
  if (!outline || outline.length < 6) return undefined;
  if (holes.length === 0) return smooth ? { points: closeRing(outline) } : paths[0];
  const contours = kit.toTree(kit.difference([outline], holes)).map(cutInContour);
  if (contours.length === 0) return undefined;
  // Pieces that the holes part are strung together by cuts from the first corner and back.
  const home = contours[0].subarray(0, 2);
  return {
    points: Float64Array.from(contours.flatMap((each, i) => i ? [...each, ...home] : [...each])),
  };
}
