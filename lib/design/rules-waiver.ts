import { RULE_NAMES, type RuleName, type Waiver } from "../artwork/rules.ts";
import type { Site } from "../base/call-site.ts";
import { PegboardError } from "../base/problem.ts";
import { checkChoice, checkList, checkName, checkOptions } from "../base/validate.ts";
import { MM } from "../geometry/units.ts";
import { Part } from "./part.ts";
import type { PointLike, Scale } from "./scale.ts";
import { Signal } from "./signal.ts";
import type { BoardState } from "./state.ts";

/** Which findings of a rule to accept, and why. A finding must match all that is given. */
export interface WaiverOptions {
  /** Why it does no harm. */
  readonly reason: string;
  /** Parts that the finding names, all of them. */
  readonly parts?: readonly (Part | string)[];
  /** Signals that the finding names, all of them. */
  readonly signals?: readonly (Signal | string)[];
  /** The name or the role of its layer, such as `L1` or `top silk`. */
  readonly layer?: string;
  /** A place that it lies near. */
  readonly near?: PointLike;
  /** How near; 1 mm by default. */
  readonly radius?: number;
}

/** A waiver on a board, which holds its parts and signals so that it follows their names. */
export interface BoardWaiver {
  readonly waiver: Waiver;
  readonly parts: readonly { readonly name: string }[];
  readonly signals: readonly { readonly name: string }[];
}

/** Checks a script's waiver and converts it. */
export function toWaiver(rule: RuleName, options: WaiverOptions, scale: Scale): Waiver {
  checkChoice(rule, RULE_NAMES, "the rule to waive");
  const { reason, parts = [], signals = [], layer, near, radius } = checkOptions(
    options ?? {},
    ["reason", "parts", "signals", "layer", "near", "radius"],
    "a waiver",
  );
  if (typeof reason !== "string" || reason.trim() === "") {
    throw new PegboardError(`a waiver of ${rule} needs a reason, which says why it does no harm`);
  }
  if (radius !== undefined && near === undefined) {
    throw new PegboardError("a waiver's radius needs a place to be near");
  }
  return {
    rule,
    reason: reason.trim(),
    parts: checkList(parts, "a waiver's parts").map((part) =>
      part instanceof Part ? part.name : checkName(part, "each part of a waiver")
    ),
    signals: checkList(signals, "a waiver's signals").map((signal) =>
      signal instanceof Signal ? signal.name : checkName(signal, "each signal of a waiver")
    ),
    layer: layer === undefined ? undefined : checkName(layer, "a waiver's layer"),
    near: near === undefined ? undefined : {
      ...scale.point(near, "near"),
      radius: radius === undefined ? MM : scale.size(radius, "a waiver's radius"),
    },
  };
}

/** Puts a waiver on a board. A name that the board does not have yet is kept as it is. */
export function addWaiver(board: BoardState, waiver: Waiver, site: Site | undefined): void {
  if (board.group && waiver.near) {
    throw new PegboardError(
      "a group cannot hold a waiver's place; waive afterwards, near group.point(x, y)",
    );
  }
  board.waivers.push({
    waiver: { ...waiver, site },
    parts: (waiver.parts ?? []).map((name) => board.parts.get(name) ?? { name }),
    signals: (waiver.signals ?? []).map((name) => board.signals.get(name) ?? { name }),
  });
}

/** Gives a board's waivers, with the names that their parts and signals have now. */
export function waiversOf(board: BoardState): Waiver[] {
  return board.waivers.map(({ waiver, parts, signals }) => ({
    ...waiver,
    parts: parts.map(({ name }) => name),
    signals: signals.map(({ name }) => name),
  }));
}
