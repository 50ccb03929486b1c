import { region } from "../../artwork/graphic.ts";
import type { CopperLayerName } from "../../design/layer-name.ts";
import type { PourState } from "../../design/pour.ts";
import { raw } from "../../design/raw.ts";
import type { BoardState } from "../../design/state.ts";
import { signedArea } from "../../geometry/measure.ts";
import type { Ring } from "../../geometry/ring.ts";
import { SLACK, type Surroundings, type Thing } from "./surroundings.ts";
import type { Piece } from "./tiles.ts";

/** A pour on one of its layers, with its sizes raised to the rules. */
export interface Plan {
  readonly pour: PourState;
  readonly layer: CopperLayerName;
  /** Empty for a pour that has none. */
  readonly signal: string;
  readonly clearance: number;
  readonly edgeClearance: number;
  readonly minWidth: number;
}

/** The solid copper of a plan, islands included. Later steps do not ask how it was made. */
export interface Filling {
  readonly plan: Plan;
  readonly pieces: readonly Piece[];
}

/** Anything thinner would leave nothing between the offsets that remove narrow copper. */
const LEAST_WIDTH = 20_000;

/** Lists pours in the order of filling: by priority, then the smaller, then the earlier. */
export function poursInOrder(board: BoardState): PourState[] {
  const areaOf = ({ path }: PourState): number =>
    path ? Math.abs(signedArea(path)) : Number.MAX_VALUE;
  return [...board.pours].map((pour) => pour[raw])
    .sort((a, b) => b.priority - a.priority || areaOf(a) - areaOf(b));
}

/** Lists what to fill, in that order. */
export function planPours(around: Surroundings): Plan[] {
  return poursInOrder(around.sheets.board)
    .flatMap((pour) => {
      const signal = pour.signal?.name ?? "";
      // KiCad and EAGLE hold only tracks to that rule.
      const trackWidth = pour.opened || pour.penned ? 0 : around.rule("trackWidth", signal);
      // EAGLE fills a passage that its pen just fits, so the slack on both sides is made up for.
      const pen = pour.minWidth - (pour.penned ? 2 * SLACK + 1000 : 0);
      const sizes = {
        clearance: Math.max(pour.clearance, around.rule("clearance", signal)),
        edgeClearance: Math.max(pour.edgeClearance, around.rule("edgeClearance", signal)),
        minWidth: Math.max(pen, trackWidth, LEAST_WIDTH),
      };
      return pour.layers.map((layer) => ({ pour, layer, signal, ...sizes }));
    });
}

/** Gives the room that a plan leaves to a hole, or to copper, of another signal. */
export function gapTo(
  around: Surroundings,
  plan: Plan,
  { signal, hole, spacing }: Pick<Thing, "signal" | "hole" | "spacing">,
): number {
  const rule = around.rule(hole ? "holeClearance" : "clearance", plan.signal, signal);
  return Math.max(plan.clearance, rule, spacing) + SLACK;
}

/** Gives where a plan may have copper, less `inset`, before anything on the board is left out. */
export function boundsOf({ kit, maker, sheets }: Surroundings, plan: Plan, inset: number): Ring[] {
  const { pour: { path, penned, minWidth }, edgeClearance } = plan;
  const { edges } = sheets.board.outline;
  const own = path && maker.ringsOf(region(path), (penned ? minWidth / 2 : 0) - inset);
  const board = edges.length === 0
    ? undefined
    : edges.flatMap((edge) => maker.ringsOf(region(edge), -(edgeClearance + SLACK + inset)));
  return own && board ? kit.intersection(own, board) : own ?? board ?? [];
}
