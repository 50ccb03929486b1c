import { stroke } from "../../artwork/graphic.ts";
import { createLayer, type DrillSlot, type Layer } from "../../artwork/layer.ts";
import { RingMaker } from "../../artwork/polygons.ts";
import type { Problem } from "../../base/problem.ts";
import { circlePath, type Path } from "../../geometry/path.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import { closeRing } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import { formatMm, MM } from "../../geometry/units.ts";
import type { Ground } from "./ground.ts";

/** The holes and slots that belong to a board. */
export interface BoardHoles {
  readonly layers: Layer[];
  /** The outlines of those that reach beyond its edge. */
  readonly crossing: Path[];
  /** A point within each that crosses the edge and may be plated. */
  readonly castellations: Point[];
}

/** A hole this near the edge shapes it: it clears an inner corner, or is an old mouse bite. */
const BESIDE_EDGE = 0.5 * MM;

/** Keeps the holes and slots that touch the board, each layer's as a drill layer. */
export function sortHoles(
  kit: PolygonKit,
  ground: Ground,
  layers: readonly Layer[],
  problems: Problem[],
): BoardHoles {
  const sorted: BoardHoles = { layers: [], crossing: [], castellations: [] };
  const maker = new RingMaker(kit);

  function keepsSlot({ path, diameter, plated }: DrillSlot): boolean {
    const rings = maker.ringsOf(stroke(path, diameter));
    const start = { x: path.points[0], y: path.points[1] };
    if (kit.difference(rings, [ground.ring]).length === 0) return ground.holds(start);
    if (kit.intersection(rings, [ground.ring]).length === 0) return false;
    sorted.crossing.push(
      ...kit.toTree(rings).map(({ outline }) => ({ points: closeRing(outline) })),
    );
    if (plated !== false) sorted.castellations.push(start);
    return true;
  }

  for (const layer of layers) {
    const holes = layer.holes.filter((hole) => {
      const radius = hole.diameter / 2;
      const crosses = ground.passesNear(hole, radius);
      if (!crosses && ground.holds(hole)) return true;
      if (!ground.passesNear(hole, radius + BESIDE_EDGE)) return false;
      sorted.crossing.push(circlePath(hole.x, hole.y, radius));
      if (crosses && hole.plated !== false) sorted.castellations.push(hole);
      return true;
    });
    // The slots of an outline are its contour.
    const given = layer.role === "outline" ? [] : layer.slots;
    const slots = given.filter(keepsSlot);
    const lost = layer.holes.length - holes.length + given.length - slots.length;
    if (lost > 0) problems.push(warnOfLost(layer, lost, new Set([...holes, ...slots])));
    if (holes.length + slots.length === 0) continue;
    const { name, span, attributes } = layer;
    sorted.layers.push(createLayer(name, "drill", { holes, slots, span, attributes }));
  }
  return sorted;
}

function warnOfLost(layer: Layer, lost: number, kept: ReadonlySet<unknown>): Problem {
  const hole = layer.holes.find((hole) => !kept.has(hole));
  const [x, y] = hole ? [hole.x, hole.y] : layer.slots.find((slot) => !kept.has(slot))!.path.points;
  const all = layer.holes.length + layer.slots.length;
  const message = `${lost} of its ${all} holes and slots ${lost > 1 ? "lie" : "lies"} outside ` +
    `the board's edge, the first at (${formatMm(x, 2)}, ${formatMm(y, 2)}) mm, and ` +
    `${lost > 1 ? "are" : "is"} left out of the panel`;
  return { severity: "warning", file: layer.name, message };
}
