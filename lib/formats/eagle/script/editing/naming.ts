// NAME and VALUE.
import { PegboardError } from "../../../../base/problem.ts";
import { settleSignals } from "../../../../design/edit/rewire.ts";
import { tracesAt } from "../../../../design/edit/ripup.ts";
import { Hole } from "../../../../design/hole.ts";
import { isCopperName } from "../../../../design/layer-name.ts";
import { Part } from "../../../../design/part.ts";
import { Pour } from "../../../../design/pour.ts";
import { raw } from "../../../../design/raw.ts";
import { mergeSignals, type Signal } from "../../../../design/signal.ts";
import { connect } from "../../../../design/signal-members.ts";
import { Trace } from "../../../../design/trace.ts";
import type { Arguments } from "../arguments.ts";
import { named } from "../drawing/names.ts";
import type { Session } from "../session.ts";
import { clicked, grouped, partNamed, partOrSignal, takeName } from "./targets.ts";
import { confirmedName } from "./signal.ts";

/** `NAME old new` or `NAME new point…` */
export function name(args: Arguments, session: Session): void {
  do {
    const first = takeName(args, "a name");
    const at = args.tryPoint();
    if (!at) {
      rename(session, partOrSignal(session, first), takeName(args, "a new name or a point"));
      continue;
    }
    const item = clicked(session, at, ["part", "via", "trace", "polygon"]);
    if (item instanceof Part) rename(session, item, first);
    else if (item) nameCopper(session, item as Trace | Hole | Pour, first);
  } while (!args.done);
}

/** `VALUE part value` or `VALUE value point…` */
export function value(args: Arguments, session: Session): void {
  do {
    const first = takeName(args, "a part's name or a value");
    if (args.peek()?.kind !== "point") {
      partNamed(session, first).value = takeName(args, "a value or a point");
    }
    for (let at; (at = args.tryPoint());) {
      for (const part of at.right ? grouped(session) : [clicked(session, at, ["part"])]) {
        if (part instanceof Part) part.value = first;
      }
    }
  } while (!args.done);
}

function rename(session: Session, item: Part | Signal, name: string): void {
  const other = item instanceof Part ? undefined : named(session.board[raw].signals, name);
  if (!other || other === item) item.name = name;
  else {
    const kept = confirmedName(session, [other.name, item.name]);
    if (kept === undefined) return;
    mergeSignals(other, item as Signal);
    other.name = kept;
  }
}

function nameCopper(session: Session, item: Trace | Hole | Pour, name: string): void {
  const { board, settings } = session;
  if (!("signal" in item) || ("layer" in item && !isCopperName(item.layer))) {
    throw new PegboardError("what is at this point is not copper, and has no name");
  }
  const wires = item instanceof Trace || item instanceof Hole ? tracesAt(item) : undefined;
  settleSignals(wires ?? []);
  const whole = wires !== undefined || settings.confirm === "OPT2" ||
    (settings.renameEntireSignal && settings.confirm !== "OPT1");
  if (whole && item.signal) {
    // Here OPT2 has answered "the entire signal", and picks no name.
    if (!wires && settings.confirm === "OPT2") {
      const signal = named(board[raw].signals, name) ?? board.signal(name);
      return mergeSignals(signal, item.signal);
    }
    return rename(session, item.signal, name);
  }
  connect(item, named(board[raw].signals, name) ?? board.signal(name));
  settleSignals(wires ?? []);
}
