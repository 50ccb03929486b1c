// What a command acts on: things that are named, things that are clicked, and the group.
import { PegboardError } from "../../../../base/problem.ts";
import { didYouMean } from "../../../../base/suggest.ts";
import { pick, PICK_TYPES, type Pickable, type PickType } from "../../../../design/edit/pick.ts";
import type { Part } from "../../../../design/part.ts";
import { raw } from "../../../../design/raw.ts";
import type { Signal } from "../../../../design/signal.ts";
import type { Item } from "../../../../design/state.ts";
import type { Point } from "../../../../geometry/transform.ts";
import type { Arguments } from "../arguments.ts";
import { named } from "../drawing/names.ts";
import type { Session } from "../session.ts";

/** All but pads, which belong to their parts. */
export const LOOSE: readonly PickType[] = PICK_TYPES.filter((type) =>
  type !== "pad" && type !== "smd"
);

/** Finds what a point picks, and warns if that is nothing. */
export function clicked(session: Session, at: Point, types = LOOSE): Pickable | undefined {
  const found = pick(session.board, at, types);
  if (!found) warnOfMiss(session, at);
  return found;
}

/** Warns of a point that picks nothing. */
export function warnOfMiss(session: Session, { x, y }: Point): void {
  const message = "nothing was picked, since nothing that this command takes, and that DISPLAY " +
    "and the selection filters allow, is within 1 mm";
  session.problems.push({ ...session.place, severity: "warning", message, position: { x, y } });
}

/** Gives the things in the group, and warns if there are none. */
export function grouped(session: Session): readonly Item[] {
  const { items } = session.board.selection;
  if (items.length === 0) session.warn("the group is empty; GROUP makes one");
  return items;
}

/** Finds a part by name, in any letter case. */
export function partNamed({ board }: Session, name: string): Part {
  const part = named(board[raw].parts, name);
  if (part) return part;
  throw new PegboardError(`there is no part "${name}"${didYouMean(name, board[raw].parts.keys())}`);
}

/** Finds a part, or else a signal, by name. */
export function partOrSignal({ board }: Session, name: string): Part | Signal {
  const { parts, signals } = board[raw];
  const found = named(parts, name) ?? named(signals, name);
  if (found) return found;
  const hint = didYouMean(name, [...parts.keys(), ...signals.keys()]);
  throw new PegboardError(`there is no part or signal "${name}"${hint}`);
}

/** Takes a name. A bare word that opens a line is more likely a misspelt command, and is refused. */
export function takeName(args: Arguments, what: string): string {
  const token = args.peek();
  return token?.kind === "word" && token.opensLine ? args.fail(what) : args.name(what);
}

/** Gives a point in the unit that the board's public members take. */
export function inUnit({ board }: Session, at: Point): Point {
  return board[raw].scale.showPoint(at);
}
