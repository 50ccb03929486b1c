import type { Report } from "../../../base/report.ts";
import { copperLayerNames, type LayerName } from "../../../design/layer-name.ts";
import type { BoardState } from "../../../design/state.ts";
import type { PolygonKit } from "../../../geometry/polygon-kit.ts";
import { artworkLayer, layersOf } from "../layers.ts";
import type { Node } from "../node.ts";
import type { Nets } from "./nets.ts";
import type { Project } from "./project.ts";
import type { Setup } from "./setup.ts";

/** One file on its way to becoming a board. */
export interface Reading {
  readonly state: BoardState;
  readonly setup: Setup;
  readonly project: Project;
  readonly nets: Nets;
  readonly report: Report;
  readonly kit: PolygonKit;
}

/** Gives the layers of the artwork that an item is on, warning of copper that the board lacks. */
export function artworkLayers(
  { state: { copperCount }, report }: Reading,
  item: Node,
): LayerName[] {
  return layersOf(item).flatMap((name): LayerName[] => {
    if (name === "*.In.Cu") return copperLayerNames(copperCount).slice(1, -1);
    const layer = artworkLayer(name, copperCount);
    if (!layer && name.endsWith(".Cu")) {
      report.warn(item.line, `the board has no layer ${name}, so what is on it is left out`);
    }
    return layer ? [layer] : [];
  });
}
