import { layerBox, layersBox } from "../../artwork/bounds.ts";
import type { Graphic } from "../../artwork/graphic.ts";
import { type DrillSlot, isCopper, type Layer } from "../../artwork/layer.ts";
import { copperNumber } from "../../artwork/file-function.ts";
import { outlineProblems } from "../../artwork/outline/problems.ts";
import { type BoardOutline, boardOutline } from "../../artwork/outline/outline.ts";
import type { Stack } from "../../artwork/stack.ts";
import { type Box, isEmptyBox } from "../../geometry/box.ts";
import { signedArea } from "../../geometry/measure.ts";
import { flattenPath } from "../../geometry/path.ts";
import { MM, toMm } from "../../geometry/units.ts";
import { dumpGraphics, dumpPlacement, dumpTestPoint } from "./dump-objects.ts";
import type { BoardInfo, BoundsMm, LayerInfo, StackInfo, ToolInfo } from "../stack-info.ts";

const CHORD_ERROR = 0.001 * MM;

/** Does the work of `stackInfo`. */
export function gatherInfo(stack: Stack, objects: boolean): StackInfo {
  const outline = boardOutline(stack);
  const signals = new Set(stack.testPoints.flatMap(({ signal }) => signal ?? []));
  return {
    version: 1,
    name: stack.name,
    board: boardInfo(stack, outline),
    counts: { parts: stack.placements.length, signals: signals.size },
    tools: toolsOf(stack.layers),
    layers: stack.layers.map((layer) => ({
      ...layerInfo(layer, stack),
      ...objects && dumpGraphics(layer.graphics),
    })),
    problems: [...stack.problems, ...outlineProblems(stack, outline)],
    ...objects && {
      placements: stack.placements.map(dumpPlacement),
      testPoints: stack.testPoints.map(dumpTestPoint),
    },
  };
}

function boardInfo(stack: Stack, outline: BoardOutline): BoardInfo | null {
  const pieces = outline.closed ? outline.pieces : [];
  // Drawings and notes lie beside the board, so they count only where there is nothing else.
  const boxes: [BoardInfo["from"], () => Box][] = [
    [outline.closed ? "outline" : "open outline", () => outline.box],
    ["artwork", () => layersBox(stack.layers.filter(isCopper))],
    ["artwork", () => layersBox(stack.layers.filter(({ role }) => role !== "other"))],
    ["artwork", () => layersBox(stack.layers)],
  ];
  for (const [from, measure] of boxes) {
    const box = measure();
    if (isEmptyBox(box)) continue;
    const contours = pieces.flatMap(({ outer, cutouts }) => [outer, ...cutouts]);
    const area = contours.reduce((sum, path) => sum + signedArea(path), 0);
    return {
      from,
      boundsMm: boundsOf(box),
      widthMm: toMm(box.x1 - box.x0),
      heightMm: toMm(box.y1 - box.y0),
      areaMm2: from === "outline" ? toMm(area / MM) : null,
      pieces: pieces.length,
      cutouts: contours.length - pieces.length,
    };
  }
  return null;
}

function layerInfo(layer: Layer, stack: Stack): LayerInfo {
  const { comments = [], apertures = [], ...source } = layer.source ?? {};
  const box = layerBox(layer);
  return {
    file: layer.name,
    role: layer.role,
    ...isCopper(layer) && { copperLayer: copperNumber(layer, stack) },
    ...source,
    boundsMm: isEmptyBox(box) ? null : boundsOf(box),
    counts: countsOf(layer.graphics, new Map()),
    holes: layer.holes.map(({ x, y, diameter }) => [toMm(x), toMm(y), toMm(diameter)]),
    slots: layer.slots.flatMap(piecesOf),
    tools: toolsOf([layer]),
    comments,
    attributes: Object.fromEntries(layer.attributes),
    apertures: apertures.map((one) => ({ ...one, attributes: Object.fromEntries(one.attributes) })),
  };
}

function boundsOf({ x0, y0, x1, y1 }: Box): BoundsMm {
  return [toMm(x0), toMm(y0), toMm(x1), toMm(y1)];
}

function countsOf(
  graphics: readonly Graphic[],
  known: Map<readonly Graphic[], LayerInfo["counts"]>,
): LayerInfo["counts"] {
  const counts = { flashes: 0, strokes: 0, regions: 0 };
  for (const graphic of graphics) {
    if (graphic.kind === "flash") counts.flashes++;
    else if (graphic.kind === "stroke") counts.strokes++;
    else if (graphic.kind === "region") counts.regions++;
    else {
      const inner = known.get(graphic.block) ?? countsOf(graphic.block, known);
      for (const key of ["flashes", "strokes", "regions"] as const) counts[key] += inner[key];
    }
  }
  known.set(graphics, counts);
  return counts;
}

function piecesOf({ path, diameter }: DrillSlot): LayerInfo["slots"] {
  const points = Array.from(flattenPath(path, CHORD_ERROR), toMm);
  return Array.from({ length: points.length / 2 - 1 }, (_, i) => {
    const [x0, y0, x1, y1] = points.slice(2 * i, 2 * i + 4);
    return [x0, y0, x1, y1, toMm(diameter)];
  });
}

function toolsOf(layers: readonly Layer[]): ToolInfo[] {
  const cuts = layers.flatMap(({ holes, slots, span }) =>
    [...holes, ...slots].map((cut) => ({ cut, span }))
  );
  const byTool = Map.groupBy(cuts, ({ cut, span }) => `${cut.diameter} ${cut.plated} ${span}`);
  const platingOrder = ({ plated }: ToolInfo): number => [true, false, null].indexOf(plated);
  return Array.from(byTool.values(), (group): ToolInfo => {
    const [{ cut: { diameter, plated = null }, span }] = group;
    const slots = group.filter(({ cut }) => "path" in cut).length;
    const holes = group.length - slots;
    return { diameterMm: toMm(diameter), plated, ...span && { span }, holes, slots };
  }).sort((a, b) => platingOrder(a) - platingOrder(b) || a.diameterMm - b.diameterMm);
}
