import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import type { DrillHole, DrillSlot, Layer } from "../../artwork/layer.ts";
import type { Problem } from "../../base/problem.ts";
import { MM } from "../../geometry/units.ts";

/** Two files differ by this much at most about one hole, given the coarsest number format. */
const SAME_HOLE = 0.03 * MM;

/**
 * Where a Gerber drill layer repeats an Excellon file's holes, leaves it only their picture, so
 * that it looks the same and nothing is drilled twice.
 */
export function withoutDoubledDrills(layers: readonly Layer[], problems: Problem[]): Layer[] {
  const isGerber = ({ role, source }: Layer): boolean =>
    role === "drill" && source?.format !== "excellon";
  if (!layers.some(isGerber)) return [...layers];
  const isDrilled = drilledBy(layers.filter((layer) => layer.role === "drill" && !isGerber(layer)));
  return layers.map((layer) => {
    if (!isGerber(layer)) return layer;
    const doubled = { holes: layer.holes.filter(isDrilled), slots: layer.slots.filter(isDrilled) };
    const count = doubled.holes.length + doubled.slots.length;
    if (count === 0) return layer;
    const which = count === layer.holes.length + layer.slots.length ? "" : `${count} of `;
    const message = `${which}its holes are in an Excellon file too, and are counted there`;
    problems.push({ severity: "note", file: layer.name, message });
    return {
      ...layer,
      graphics: visibleGraphics({ ...layer, ...doubled }),
      holes: layer.holes.filter((hole) => !isDrilled(hole)),
      slots: layer.slots.filter((slot) => !isDrilled(slot)),
    };
  });
}

/** Makes a test of whether these layers cut at the same points with much the same tool. */
function drilledBy(layers: readonly Layer[]): (cut: DrillHole | DrillSlot) => boolean {
  const cell = (value: number): number => Math.floor(value / SAME_HOLE);
  const stops = layers.flatMap(({ holes, slots }) => [...holes, ...slots].flatMap(stopsOf));
  const cells = Map.groupBy(stops, ({ x, y }) => `${cell(x)} ${cell(y)}`);
  const isStop = ({ x, y, diameter }: DrillHole): boolean =>
    [-1, 0, 1].flatMap((i) =>
      [-1, 0, 1].flatMap((j) => cells.get(`${cell(x) + i} ${cell(y) + j}`) ?? [])
    ).some((other) => Math.hypot(other.x - x, other.y - y, other.diameter - diameter) <= SAME_HOLE);
  return (cut) => stopsOf(cut).every(isStop);
}

// Only a slot's ends count, since one file may give as an arc what the other gives as steps.
function stopsOf(cut: DrillHole | DrillSlot): DrillHole[] {
  if (!("path" in cut)) return [cut];
  const { points } = cut.path;
  return [0, points.length - 2].map((at) => ({ ...cut, x: points[at], y: points[at + 1] }));
}
