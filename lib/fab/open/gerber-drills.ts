import { forEachFlat } from "../../artwork/flatten.ts";
import type { FlatGraphic } from "../../artwork/graphic.ts";
import type { Cut, DrillHole, DrillSlot, Layer } from "../../artwork/layer.ts";
import type { Problem } from "../../base/problem.ts";
import { polyline } from "../../geometry/path.ts";
import { MM, roundNm } from "../../geometry/units.ts";

const THINNEST_ROUTER = 0.4 * MM;
const PLATING = new Map([["plated", true], ["nonplated", false]]);
const PURPOSES = new Map<string | undefined, Cut["purpose"]>([
  ["ViaDrill", "via"],
  ["ComponentDrill", "component"],
  ["CastellatedDrill", "component"],
  ["MechanicalDrill", "mechanical"],
]);

/** Turns the image of a Gerber drill layer into holes and slots. Other layers stay as they are. */
export function withGerberDrills(layer: Layer, problems: Problem[]): Layer {
  if (layer.role !== "drill" || layer.graphics.length === 0) return layer;
  const [use = "", from, to, reach = ""] = layer.attributes.get(".FileFunction") ?? [];
  const plated = PLATING.get(use.toLowerCase());
  const cuts: (DrillHole | DrillSlot | undefined)[] = [];
  forEachFlat(layer.graphics, (graphic) => cuts.push(cutOf(graphic, plated)));
  if (!cuts.every((cut) => cut !== undefined)) {
    const message =
      "it draws shapes that no drill or router cuts, so it is kept as a picture, and " +
      "its holes are not counted";
    problems.push({ severity: "warning", file: layer.name, message });
    return layer;
  }
  const [first, last] = [Number(from), Number(to)].sort((a, b) => a - b);
  const isPartWay = /^(blind|buried)$/i.test(reach) && first >= 1 && last > first;
  return {
    ...layer,
    ...isPartWay && { span: [first, last] as const },
    graphics: [],
    holes: cuts.filter((cut) => "x" in cut),
    slots: cuts.filter((cut) => "path" in cut),
  };
}

function cutOf(graphic: FlatGraphic, plated?: boolean): DrillHole | DrillSlot | undefined {
  if (graphic.clear || graphic.kind === "region") return undefined;
  const purpose = PURPOSES.get(graphic.apertureAttributes.get(".AperFunction")?.[0]);
  const cut = { plated, ...purpose && { purpose } };
  if (graphic.kind === "stroke") {
    const { path, width: diameter } = graphic;
    // Without the attribute it may be a drill chart, whose lines and letters are no slots.
    if (diameter < (plated === undefined ? THINNEST_ROUTER : 1)) return undefined;
    const [x, y] = path.points;
    const stays = !path.arcs && path.points.every((value, i) => value === path.points[i % 2]);
    return stays ? { ...cut, x, y, diameter } : { ...cut, path, diameter };
  }
  const { shape, x, y } = graphic;
  if (shape.kind !== "circle" && shape.kind !== "obround") return undefined;
  const sizes = shape.kind === "circle" ? [shape.diameter] : [shape.width, shape.height];
  const diameter = Math.min(...sizes);
  if (diameter === 0) return undefined;
  const [dx, dy = 0] = sizes.map((size) => roundNm((size - diameter) / 2));
  if (dx === dy) return { ...cut, x, y, diameter };
  return { ...cut, path: polyline([x - dx, y - dy, x + dx, y + dy]), diameter };
}
