import { PegboardError } from "../base/problem.ts";
import { didYouMean } from "../base/suggest.ts";
import { checkString, describe } from "../base/validate.ts";
import type { Part } from "./part.ts";
import { PartType } from "./part-type.ts";
import { Pin } from "./pin.ts";
import { raw } from "./raw.ts";
import type { BoardState } from "./state.ts";

/** A pin, or its full name such as `R1-2`. */
export type PinLike = Pin | string;

/** Finds a part by name, or says which is nearest. */
export function findPart(board: BoardState, name: string): Part {
  const part = board.parts.get(checkString(name, "a part's name"));
  if (part) return part;
  throw new PegboardError(`there is no part "${name}"${didYouMean(name, board.parts.keys())}`);
}

/** Finds a pin that a script gives as an object or by full name. */
export function findPin(board: BoardState, pin: PinLike): Pin {
  if (pin instanceof Pin) {
    if (board.parts.get(pin.part.name) === pin.part) return pin;
    throw new PegboardError(`${pin.fullName} is not on this board`);
  }
  if (typeof pin !== "string" || !pin.includes("-")) {
    throw new PegboardError(
      `a pin is named by its part and itself, as "R1-2", not ${describe(pin)}`,
    );
  }
  // Both names may hold hyphens of their own, as in "J1-D-".
  let likeliest: [Part, string] | undefined;
  for (let at = pin.indexOf("-"); at >= 0; at = pin.indexOf("-", at + 1)) {
    const [part, name] = [board.parts.get(pin.slice(0, at)), pin.slice(at + 1)];
    if (part?.[raw].pinsByName.has(name)) return part.pin(name);
    if (part) likeliest = [part, name];
  }
  const at = pin.indexOf("-");
  const [part, name] = likeliest ?? [findPart(board, pin.slice(0, at)), pin.slice(at + 1)];
  return part.pin(name);
}

/** Finds a part type that a script gives as an object or by its registered name. */
export function findType(board: BoardState, type: PartType | string): PartType {
  if (type instanceof PartType) return type;
  if (typeof type !== "string") {
    throw new PegboardError(`a part's type must be a PartType or a name, not ${describe(type)}`);
  }
  const found = board.types.get(type);
  if (found) return found;
  const hint = didYouMean(type, board.types.keys()) ||
    "; make it with board.defineType(), or use one of footprints";
  throw new PegboardError(`there is no part type "${type}"${hint}`);
}
