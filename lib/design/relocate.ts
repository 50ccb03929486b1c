import { PegboardError } from "../base/problem.ts";
import { transformPath } from "../geometry/path.ts";
import { mirrors, type Transform, transformPoint } from "../geometry/transform.ts";
import { Fill } from "./fill.ts";
import { Hole } from "./hole.ts";
import { oppositeLayer } from "./layer-name.ts";
import { Part } from "./part.ts";
import { transformPart } from "./part-placing.ts";
import { ownedPeg, Peg } from "./peg.ts";
import { PegWeb } from "./peg-web.ts";
import { transformPose } from "./pose.ts";
import { CopperArea } from "./pour-area.ts";
import { raw } from "./raw.ts";
import type { BoardState, Item } from "./state.ts";
import { Text } from "./text.ts";
import { detach, Trace } from "./trace.ts";

/**
 * Moves items as one, each once. A transform that mirrors also takes them to the other side.
 * A peg on a pin or a via moves only with its owner, and traces that are left behind stretch.
 */
export function relocate(board: BoardState, items: Iterable<Item>, t: Transform): void {
  const flips = mirrors(t);
  if (flips) checkCanFlip(board);
  const all = new Set<Item>(items);
  for (const item of all) {
    if (item instanceof PegWeb) { for (const trace of item.traces) all.add(trace); }
  }
  const traces = new Set(
    [...all].filter((item): item is Trace => item instanceof Trace && board.traces.has(item)),
  );
  if (flips) turnTracesOver(board, traces);
  for (const trace of traces) all.add(trace[raw].ends[0]).add(trace[raw].ends[1]);

  for (const item of all) {
    if (item instanceof Part) {
      if (!item.deferred) transformPart(item, t);
    } else if (item instanceof Peg) {
      if (!item[raw].owner) {
        board.spots.move(item, transformPoint(t, item[raw].at.x, item[raw].at.y));
      }
    } else if (item instanceof Hole) {
      if (board.holes.has(item)) relocateHole(item, t);
    } else if (item instanceof CopperArea) {
      item.transform(t);
    } else if (item instanceof Fill || item instanceof Text) {
      if (flips) item[raw].layer = oppositeLayer(item.layer, board.copperCount);
      if (item instanceof Fill) item[raw].path = transformPath(item[raw].path, t);
      else item[raw].pose = transformPose(item[raw].pose, t);
    }
  }
}

/** Refuses to take copper to the back of a board that has none there. */
export function checkCanFlip(board: BoardState): void {
  if (board.copperCount > 1) return;
  throw new PegboardError("a board with one copper layer has no copper on the back to flip to");
}

function relocateHole(hole: Hole, t: Transform): void {
  const { board, at, travel, span } = hole[raw];
  board.spots.move(hole, transformPoint(t, at.x, at.y));
  hole[raw].travel = travel && transformPoint([t[0], t[1], t[2], t[3], 0, 0], travel.x, travel.y);
  if (mirrors(t)) {
    hole[raw].span = [board.copperCount + 1 - span[1], board.copperCount + 1 - span[0]];
    hole[raw].openSide &&= 3 - hole[raw].openSide;
  }
}

// A peg changes layer with its traces, and so stays the same object, unless it also holds traces
// that stay. Then those that go get a peg of their own.
function turnTracesOver(board: BoardState, traces: ReadonlySet<Trace>): void {
  const going = new Set<Peg>();
  const shared: [Trace, number][] = [];
  for (const trace of traces) {
    trace[raw].arc = 0 - trace[raw].arc;
    trace[raw].ends.forEach((peg, end) => {
      const siblings = (peg.pin ?? peg.hole)?.[raw].pegs ?? [peg];
      if (!siblings.every((each) => each[raw].traces.every((other) => traces.has(other)))) {
        shared.push([trace, end]);
      } else for (const each of siblings) going.add(each);
    });
  }
  for (const peg of going) peg[raw].layer = oppositeLayer(peg.layer, board.copperCount);
  const twins = new Map<Peg, Peg>();
  for (const [trace, end] of shared) {
    const old = trace[raw].ends[end];
    const [holder, layer] = [old.pin ?? old.hole, oppositeLayer(old.layer, board.copperCount)];
    const twin = twins.get(old) ??
      (holder ? ownedPeg(holder, layer) : new Peg(board, layer, old[raw].at));
    twins.set(old, twin);
    detach(trace, old);
    trace[raw].ends[end] = twin;
    twin[raw].traces.push(trace);
  }
}
