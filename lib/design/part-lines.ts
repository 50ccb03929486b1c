import { NO_ATTRIBUTES } from "../artwork/graphic.ts";
import { arcSweep } from "../geometry/arc.ts";
import { arcAt } from "../geometry/path.ts";
import { type Point, transformPoint } from "../geometry/transform.ts";
import { type LayerName, oppositeLayer } from "./layer-name.ts";
import type { Part } from "./part.ts";
import { Peg } from "./peg.ts";
import { raw } from "./raw.ts";
import { Trace } from "./trace.ts";

/** The pegs of a footprint's lines, each with its place in the part's own coordinates. */
export type PartLines = Map<Peg, Point & { readonly layer: LayerName }>;

/** Gives the board's layer that a layer of a part's type lands on. */
export function layerOnBoard(part: Part, layer: LayerName): LayerName {
  const { board: { copperCount }, pose } = part[raw];
  const unflipped = layer === "L2" ? `L${copperCount}` as const : layer;
  return pose.mirrored ? oppositeLayer(unflipped, copperCount) : unflipped;
}

/** Gives a footprint's lines as traces. Most are never asked for, so they are made on first use. */
export function linesOf(part: Part): Set<Trace> {
  const lines = part[raw].lines ??= makeLines(part);
  return new Set([...lines.keys()].flatMap((peg) => peg[raw].traces));
}

/** Brings the pegs of a footprint's lines to where the part now is. */
export function settleLines(part: Part, turnedOver: boolean): void {
  const { lines, transform } = part[raw];
  for (const [peg, { x, y, layer }] of lines ?? []) {
    peg[raw].at = transformPoint(transform, x, y);
    peg[raw].layer = layerOnBoard(part, layer);
  }
  if (lines && turnedOver) {
    for (const trace of linesOf(part)) {
      trace[raw].arc = 0 - trace[raw].arc;
    }
  }
}

function makeLines(part: Part): PartLines {
  const { board, type, transform, pose } = part[raw];
  const lines: PartLines = new Map();
  const known = new Map<string, Peg>();
  for (const { layer, path, width } of type[raw].figures) {
    if (width === undefined) continue;
    const pegAt = (index: number): Peg => {
      const [x, y] = path.points.subarray(index * 2);
      const key = `${layer},${x},${y}`;
      if (!known.has(key)) {
        const peg = new Peg(board, layerOnBoard(part, layer), transformPoint(transform, x, y), {
          part,
        });
        known.set(key, peg);
        lines.set(peg, { x, y, layer });
      }
      return known.get(key)!;
    };
    for (let i = 1; i < path.points.length / 2; i++) {
      const arc = arcAt(path, i);
      const degrees = arc ? arcSweep(arc) * (pose.mirrored ? -180 : 180) / Math.PI : 0;
      new Trace(pegAt(i - 1), pegAt(i), { width, spacing: 0, attributes: NO_ATTRIBUTES }, degrees);
    }
  }
  return lines;
}
