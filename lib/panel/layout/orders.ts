import type { Stack } from "../../artwork/stack.ts";
import { PegboardError } from "../../base/problem.ts";
import { checkInteger, checkNumber } from "../../base/validate.ts";
import {
  checkCopyCount,
  checkPair,
  type LayoutSettings,
  length,
  LONGEST_SIDE_MM,
  MOST_COPIES,
} from "./options.ts";

/** How many of a board go on a panel, or where it goes. */
export interface BoardPlace {
  /** How many are packed. The default is 1. */
  readonly quantity?: number;
  /** Where the lower left corner of the box around it goes once it is turned, in millimetres. */
  readonly at?: readonly [x: number, y: number];
  /** Turns it, in degrees anticlockwise. Without it, packing may turn it by 90. */
  readonly rotate?: number;
}

/** A board that is wanted on a panel. Once checked, `at` is in nanometres. */
export interface Order extends BoardPlace {
  readonly stack: Stack;
}

/** The ways to lay boards out. */
export type Arrangement = "grid" | "packed" | "placed";

/** Checks what is asked for each board. */
export function checkOrders(given: readonly Order[], settings: LayoutSettings): Order[] {
  if (given.length === 0) throw new PegboardError("a panel needs at least one board");
  const orders = given.map(({ stack, quantity, at, rotate }): Order => {
    const of = (what: string): string => `${stack.name}'s ${what}`;
    if (quantity !== undefined) checkInteger(quantity, 1, MOST_COPIES, of("quantity"));
    if (at !== undefined && (quantity ?? 1) > 1) {
      throw new PegboardError(
        `${quantity} of ${stack.name} cannot lie in one place; list it once for each position`,
      );
    }
    return {
      stack,
      quantity,
      at: at === undefined
        ? at
        : checkPair(at, of("position"), ["x", "y"], length(-LONGEST_SIDE_MM)),
      rotate: rotate === undefined
        ? settings.rotate
        : checkNumber(rotate, of("rotation")) + (settings.rotate ?? 0),
    };
  });
  checkCopyCount(orders.reduce((sum, { quantity = 1 }) => sum + quantity, 0));
  return orders;
}

/** Tells which way of laying out is meant, and refuses options that it would ignore. */
export function arrangementOf(orders: readonly Order[], settings: LayoutSettings): Arrangement {
  const [placed, loose] = [orders.find(({ at }) => at), orders.find(({ at }) => !at)];
  if (placed && loose) {
    throw new PegboardError(
      `${placed.stack.name} has a position and ${loose.stack.name} has none; ` +
        "give one to every board, or to none and they are packed",
    );
  }
  if (!placed && orders.length === 1 && orders[0].quantity === undefined) {
    if (settings.grid || settings.size) return "grid";
    throw new PegboardError(
      "say how many boards the panel holds, with a grid (--grid 2x2), a size or a quantity",
    );
  }
  const idle = (["grid", "alternate", "backbones"] as const).find((name) => settings[name]);
  if (idle) {
    const these = placed
      ? "boards with positions"
      : "several boards or a quantity, which are packed";
    throw new PegboardError(
      `"${idle}" is for rows and columns of one board, not for ${these}; leave it out`,
    );
  }
  return placed ? "placed" : "packed";
}
