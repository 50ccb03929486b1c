import { poseTransform } from "../../../design/pose.ts";
import { arcSweep } from "../../../geometry/arc.ts";
import { arcAt, circlePath, type Path, polyline } from "../../../geometry/path.ts";
import { capsuleRing, closeRing } from "../../../geometry/ring.ts";
import { strokeText } from "../../../geometry/stroke-text.ts";
import { isEagleCopper, LAYER } from "../layers.ts";
import { toLettering } from "./lettering.ts";
import type { EagleText } from "./package.ts";
import { HAIRLINE, type Mark, wireMark } from "./shapes.ts";

/** Gives the copper layer whose pours a mark keeps out, if it does. */
export function restrictedLayer({ layer, cutout }: Mark): number | undefined {
  if (layer === LAYER.tRestrict) return LAYER.top;
  if (layer === LAYER.bRestrict) return LAYER.bottom;
  return cutout && isEagleCopper(layer) ? layer : undefined;
}

/** Gives the strokes of text on the restrict layers, which is how bare letters are made in a pour. */
export function restrictLetters(texts: readonly EagleText[]): Mark[] {
  return texts.filter(({ layer }) => layer === LAYER.tRestrict || layer === LAYER.bRestrict)
    .flatMap((given) => {
      const { text, pose, width = 0, ...layout } = toLettering(given, "L1");
      return strokeText(text, { ...layout, transform: poseTransform(pose) })
        .map((path) => ({ layer: given.layer, path, width, filled: false, line: given.line }));
    });
}

/** Gives closed paths that together cover the ink of a mark. */
export function areasOf({ layer, path, width, filled }: Mark): Path[] {
  const areas = filled ? [path] : [];
  if (filled && width === 0) return areas;
  const radius = Math.max(width, 2 * HAIRLINE) / 2;
  for (let i = 1; i < path.points.length / 2; i++) {
    const [x0, y0, x1, y1] = path.points.subarray(2 * i - 2);
    const arc = arcAt(path, i);
    if (!arc) {
      areas.push(polyline(closeRing(capsuleRing(x0, y0, x1, y1, radius, HAIRLINE))));
      continue;
    }
    const [from, to, curve] = [{ x: x0, y: y0 }, { x: x1, y: y1 }, arcSweep(arc) * 180 / Math.PI];
    const band = wireMark({ layer, from, to, curve, width: 2 * radius, cap: "flat" }).path;
    areas.push(band, circlePath(x0, y0, radius), circlePath(x1, y1, radius));
  }
  return areas;
}
