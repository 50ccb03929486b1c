import type { CopperLayerName } from "../../../design/layer-name.ts";
import { Pour, type PourState } from "../../../design/pour.ts";
import { raw } from "../../../design/raw.ts";
import type { Signal } from "../../../design/signal.ts";
import { MM } from "../../../geometry/units.ts";
import { isEagleCopper } from "../layers.ts";
import type { EaglePolygon } from "../library/package.ts";
import { polygonMark } from "../library/shapes.ts";
import { readPolygon } from "../xml/read-drawing.ts";
import type { Tag } from "../xml/tag.ts";
import { addKeepout, addMark } from "./add-drawing.ts";
import { boardLayer, enterLine, type Loading } from "./loading.ts";

const LEAST_SPOKE = 0.025 * MM;

/** Adds a signal's `<polygon>`, which is `alone` if the signal has nothing but polygons. */
export function addPour(
  loading: Loading,
  tag: Tag,
  signal: Signal,
  { pen, alone }: { pen: number; alone: boolean },
): void {
  const pour = {
    ...readPolygon(tag),
    isolate: tag.length("isolate", 0),
    spacing: tag.length("spacing", 1.27),
    thermals: tag.flag("thermals", true),
    orphans: tag.flag("orphans", false) || alone,
    rank: tag.number("rank", 1),
  };
  placePour(loading, pour, signal, pen);
}

/** A polygon of a signal, with how it is poured. */
export interface EaglePour extends EaglePolygon {
  readonly isolate: number;
  readonly spacing: number;
  readonly thermals: boolean;
  readonly orphans: boolean;
  readonly rank: number;
}

/** Adds a signal's polygon. `pen` is the outline's line width. */
export function placePour(loading: Loading, polygon: EaglePour, signal: Signal, pen: number): void {
  const { board, rules, report } = loading;
  const { width, line = 1 } = polygon;
  const mark = polygonMark(polygon);
  if (!mark) return report.warn(line, "a polygon with no area is left out");
  if (mark.cutout || !isEagleCopper(mark.layer)) {
    addKeepout(loading, mark);
    if (!mark.cutout) addMark(loading, mark);
    return;
  }
  const layer = boardLayer(loading, mark.layer, line) as CopperLayerName | undefined;
  if (!layer) return;
  if (width < LEAST_SPOKE && polygon.thermals) {
    const message =
      "this polygon's width makes its thermal spokes too thin to etch; widen it in EAGLE";
    report.warn(line, message);
  }
  enterLine(loading, line);
  const { [raw]: state } = new Pour(board.pen[raw], signal, { layer });
  Object.assign(state, { path: mark.path }, pourStyle(polygon, rules, pen));
}

/** Says how one of EAGLE's polygons is poured. `pen` is the outline's line width. */
export function pourStyle(
  polygon: Omit<EaglePour, "layer" | "vertices">,
  rules: Loading["rules"],
  pen: number,
): Partial<PourState> {
  const { width, isolate } = polygon;
  const opening = polygon.spacing - width;
  return {
    penned: true,
    minWidth: width,
    clearance: Math.max(isolate, rules.pourClearance),
    // EAGLE measures from the side of the outline's line.
    edgeClearance: Math.max(isolate, rules.least.edgeClearance) + Math.round(pen / 2),
    thermals: polygon.thermals
      ? { gap: Math.max(isolate, rules.thermalGap), width: 2 * width }
      : undefined,
    keepIslands: polygon.orphans,
    priority: 1 - Math.max(1, polygon.rank),
    hatch: polygon.pour === "hatch" && opening > 0 ? { width, gap: opening, angle: 0 } : undefined,
  };
}
