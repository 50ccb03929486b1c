import type { CopperLevel, PartKeepout } from "../../../design/part-extras.ts";
import type { FigureSpec } from "../../../design/part-type.ts";
import { poseTransform } from "../../../design/pose.ts";
import { type Path, transformPath } from "../../../geometry/path.ts";
import { invert } from "../../../geometry/transform.ts";
import { readPolygon } from "../graphic.ts";
import { layersOf } from "../layers.ts";
import type { Node } from "../node.ts";
import type { Frame } from "./frame.ts";

/** Reads the zones of a footprint. Those that pour copper on a board are left to its reader. */
export function readZones(
  frame: Frame,
): { keepouts: PartKeepout[]; figures: FigureSpec[]; pours: Node[] } {
  const [keepouts, figures, pours] = [[] as PartKeepout[], [] as FigureSpec[], [] as Node[]];
  // Alone among a footprint's items, zones are stored where they lie on the board.
  const toType = invert(poseTransform(frame.pose));
  const pathsOf = (polygons: readonly Node[]): Path[] =>
    polygons.flatMap((polygon) => readPolygon(polygon.need("pts")) ?? [])
      .map((path) => transformPath(path, toType));

  for (const zone of frame.node.all("zone")) {
    const [names, keepout] = [layersOf(zone), zone.child("keepout")];
    const copper = names.filter((name) => name.endsWith(".Cu"));
    if (keepout) {
      if (keepout.child("copperpour")?.atoms[0] !== "not_allowed" || copper.length === 0) continue;
      const levels = [...new Set(copper.map((name) => levelOf(name, frame)))];
      const paths = pathsOf(zone.all("polygon"));
      if (paths.length > 0) keepouts.push({ path: paths[0], levels });
      if (paths.length > 1) {
        frame.context.warn(zone, "the holes in a footprint's keep-out are ignored");
      }
    } else if (copper.length > 0) {
      if (frame.context.board) pours.push(zone);
      else {frame.context.warn(
          zone,
          "a footprint's copper zone is left out; board.pour() can add it",
        );}
    } else {
      const fills = zone.all("filled_polygon");
      for (const name of names) {
        const layer = frame.layer(name);
        const here = fills.filter((fill) => (layersOf(fill)[0] ?? name) === name);
        const paths = pathsOf(here.length > 0 ? here : zone.all("polygon").slice(0, 1));
        if (layer) { for (const path of paths) figures.push({ layer, path, width: undefined }); }
      }
    }
  }
  return { keepouts, figures, pours };
}

function levelOf(name: string, frame: Frame): CopperLevel {
  const layer = frame.layer(name);
  return layer === "L1" ? "near" : layer === "L2" ? "far" : "inner";
}
