// EAGLE makes a pad of any shape from a polygon around the pad's centre, and from wires that start
// there. The mask and the paste stay those of the plain pad.
import type { PadPiece, PadSpec } from "../../../design/pad-spec.ts";
import type { PinSpec } from "../../../design/pin-spec.ts";
import { samePoint } from "../../../design/vertices.ts";
import { emptyBox, includePath } from "../../../geometry/box.ts";
import { containsPoint } from "../../../geometry/measure.ts";
import { flattenPath, rectanglePath, transformPath } from "../../../geometry/path.ts";
import { type Point, translation } from "../../../geometry/transform.ts";
import { LAYER } from "../layers.ts";
import type { EaglePackage } from "./package.ts";
import { HAIRLINE, type Mark, polygonMark, wireMark } from "./shapes.ts";

/** Gives the further pins that a package's copper makes of its pads, and the package without it. */
export function customPads(
  given: EaglePackage,
  plain: readonly PinSpec[],
): { pins: PinSpec[]; rest: EaglePackage } {
  const [wires, polygons] = [new Set(given.wires), new Set(given.polygons)];
  const pins: PinSpec[] = [];
  for (const [layer, side] of [[LAYER.top, "near"], [LAYER.bottom, "far"]] as const) {
    const pads = plain.filter((pin) => pin[side]);
    const marks = new Map(pads.map((pin): [PinSpec, Mark[]] => [pin, []]));
    for (const polygon of given.polygons) {
      const mark = polygon.layer === layer && polygon.pour !== "cutout" && polygonMark(polygon);
      if (!mark) continue;
      const ring = flattenPath(mark.path, HAIRLINE);
      const within = pads.filter(({ x, y }) => containsPoint(ring, x, y));
      // Copper that reaches several pads ties them, and belongs to none.
      if (within.length === 1 && polygons.delete(polygon)) marks.get(within[0])!.push(mark);
    }
    const onLayer = given.wires.filter((wire) => wire.layer === layer);
    for (const pin of onLayer.length > 0 ? pads : []) {
      const chain = chainFrom(pin, onLayer);
      const ends = chain.flatMap(({ from, to }) => [from, to]);
      if (pads.some((other) => other !== pin && ends.some((end) => samePoint(end, other)))) {
        continue;
      }
      for (const wire of chain) if (wires.delete(wire)) marks.get(pin)!.push(wireMark(wire));
    }
    for (const [pin, own] of marks) {
      if (own.length === 0) continue;
      const none = { near: undefined, inner: undefined, far: undefined, hole: undefined };
      pins.push({ ...pin, ...none, [side]: padOf(pin, pin[side]!, own) });
    }
  }
  return { pins, rest: { ...given, wires: [...wires], polygons: [...polygons] } };
}

function chainFrom<T extends { from: Point; to: Point }>(start: Point, wires: readonly T[]): T[] {
  const [chain, ends] = [new Set<T>(), [start]];
  for (const end of ends) {
    for (const wire of wires) {
      if (chain.has(wire) || !(samePoint(wire.from, end) || samePoint(wire.to, end))) continue;
      chain.add(wire);
      ends.push(samePoint(wire.from, end) ? wire.to : wire.from);
    }
  }
  return [...chain];
}

function padOf({ x, y }: Point, plain: PadSpec, marks: readonly Mark[]): PadSpec {
  const pieces = marks.flatMap(({ path: placed, width, filled }): PadPiece[] => {
    const path = transformPath(placed, translation(-x, -y));
    if (!filled) return [{ path, width: Math.max(width, HAIRLINE) }];
    return [{ path, width: undefined }, ...width > 0 ? [{ path, width }] : []];
  });
  const box = emptyBox();
  for (const { path, width = 0 } of pieces) includePath(box, path, width / 2);
  const [first, ...others] = pieces;
  const dot = rectanglePath(-HAIRLINE, -HAIRLINE, HAIRLINE, HAIRLINE);
  return {
    ...plain,
    ...first.width === undefined
      ? { polygon: first.path, pieces: others }
      : { polygon: dot, pieces },
    shape: "polygon",
    width: Math.round(box.x1 - box.x0),
    height: Math.round(box.y1 - box.y0),
    roundness: 0,
    rotation: 0,
    offset: { x: 0, y: 0 },
    mask: false,
    paste: false,
  };
}
