import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { type Graphic, stroke } from "../../artwork/graphic.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Board } from "../../design/board.ts";
import { letteringOf } from "../../design/label.ts";
import { isCopperName, type LayerName } from "../../design/layer-name.ts";
import { isDisplayed, type ViewLayer } from "../../design/look/overlay.ts";
import { raw } from "../../design/raw.ts";
import type { Lettering } from "../../design/text.ts";
import { polyline } from "../../geometry/path.ts";
import { MM } from "../../geometry/units.ts";
import { plotUnpoured } from "../plot-board.ts";
import { palettePaint } from "./paints.ts";

/** The graphics of each layer and overlay that is displayed. */
export type Contents = Map<ViewLayer, Graphic[]>;

const THROUGH = ["ComponentPad", "OtherPad", "WasherPad", "CastellatedPad"];

/** Sorts a board's artwork into layers and overlays, and leaves out those that are hidden. */
export function contentsOf(board: Board, stack: Stack): Contents {
  const { view } = board;
  const contents: Contents = new Map();
  const add = (name: ViewLayer, graphic: Graphic): void => {
    if (!isDisplayed(view, name)) return;
    if (!contents.has(name)) contents.set(name, []);
    contents.get(name)!.push(graphic);
  };
  // A stack does not say which strokes are labels, so compare its silk with one that has none.
  const unlabelled = plotUnpoured(board, false);
  for (const { name, role, graphics } of stack.layers) {
    if (role === "drill") continue;
    const layer = name as LayerName;
    const plain = role.endsWith("silk") && new Set(unlabelled.on(layer).map(keyOf));
    const [pads, vias, names] = (["pads", "vias", namesOn(layer)] as const)
      .map((overlay) => homeOf(board, layer, overlay));
    for (const graphic of graphics) {
      if (plain && !plain.has(keyOf(graphic))) {
        if (view.vectorText) add(names, graphic);
        continue;
      }
      const purpose = graphic.kind !== "instance" && isCopperName(layer) &&
        graphic.apertureAttributes.get(".AperFunction")?.[0];
      add(purpose === "ViaPad" ? vias : THROUGH.includes(purpose || "") ? pads : layer, graphic);
    }
  }
  for (const layer of stack.layers.filter(({ role }) => role === "drill")) {
    for (const plated of view.padDrills ? [true, false] : [false]) {
      const holes = layer.holes.filter((hole) => hole.plated === plated);
      const slots = layer.slots.filter((slot) => slot.plated === plated);
      for (const graphic of visibleGraphics({ ...layer, holes, slots })) {
        add(plated ? "drills" : "holes", graphic);
      }
    }
  }
  for (const { front, deferred, [raw]: { pose: { x, y } } } of board.parts) {
    const name = front ? "topOrigins" : "bottomOrigins";
    if (deferred || !view.overlay(name).visible) continue;
    for (const [dx, dy] of [[MM / 2, 0], [0, MM / 2]]) {
      add(name, stroke(polyline([x - dx, y - dy, x + dx, y + dy]), MM / 20));
    }
  }
  return contents;
}

/** Lists the names and values of parts that are printed. */
export function labelsOf(board: Board): Lettering[] {
  return board.parts
    .flatMap((part) => part.deferred ? [] : [part.nameLabel, part.valueLabel])
    .filter((label) => label.visible && label.text !== "")
    .map(letteringOf);
}

/** Gives the overlay for the labels on a layer. */
export function namesOn(layer: LayerName): "topNames" | "bottomNames" {
  return layer[1] === "1" ? "topNames" : "bottomNames";
}

/** Gives an overlay if it was given a look of its own, and else the layer that it goes with. */
export function homeOf(
  board: Board,
  layer: LayerName,
  overlay: "pads" | "vias" | "topNames" | "bottomNames",
): ViewLayer {
  const apart = board.view.overlay(overlay).visible !== undefined || palettePaint(board, overlay);
  return apart ? overlay : layer;
}

/** Gives text that is the same for graphics of one shape and place. */
export function keyOf(graphic: Graphic): string {
  if (graphic.kind === "instance") return "";
  return graphic.kind === "flash" ? `${graphic.x},${graphic.y}` : graphic.path.points.join();
}
