// RIPUP and RATSNEST.
import { PegboardError } from "../../../../base/problem.ts";
import { didYouMean, listNames } from "../../../../base/suggest.ts";
import { settleSignals } from "../../../../design/edit/rewire.ts";
import { routingOf } from "../../../../design/edit/ripup.ts";
import { Hole } from "../../../../design/hole.ts";
import { nameMatcher } from "../../../../design/look/search.ts";
import { raw } from "../../../../design/raw.ts";
import { type Signal } from "../../../../design/signal.ts";
import { Trace } from "../../../../design/trace.ts";
import { formatDecimal } from "../../../../geometry/units.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import { clicked, grouped, takeName } from "./targets.ts";

/** `RIPUP`, `RIPUP [!] signal…` or `RIPUP point…` */
export function ripup(args: Arguments, session: Session): void {
  const { board } = session;
  if (args.done) {
    if (session.settings.confirm === "NO") session.note("SET CONFIRM NO kept all the routing");
    else board.edit.ripup();
    return;
  }
  // "@" only turns polygons back into outlines on EAGLE's screen.
  if (args.tryWord((text) => text === "@" || undefined)) {
    args.rest();
    return session.skip("RIPUP @");
  }
  const { signals, except } = takeSignals(args, session);
  if (except) settleSignals(board.traces);
  const others = routingOf(board[raw]).filter((each) => !signals.includes(each[raw].signal!));
  board.edit.ripup(except ? others : signals);
  while (!args.done) {
    const at = args.point();
    const items = at.right ? grouped(session) : [clicked(session, at, ["via", "trace"])];
    board.edit.ripup(items.filter((item) => item instanceof Trace || item instanceof Hole));
  }
}

/** `RATSNEST [[!] signal…]` */
export async function ratsnest(args: Arguments, session: Session): Promise<void> {
  const { board, board: { view } } = session;
  const { signals, except } = takeSignals(args, session);
  for (const each of signals) view[raw].hiddenAirwires[except ? "add" : "delete"](each);
  view.overlay("airwires").visible ??= true;
  view.rendered = true;
  const airwires = await session.findAirwires(board);
  const names = [...new Set(airwires.map(({ signal }) => signal))];
  const length = airwires.reduce((sum, { length }) => sum + length, 0) / board.mm;
  session.note(
    airwires.length === 0
      ? "RATSNEST: no airwires are left"
      : `RATSNEST: ${airwires.length} airwire${airwires.length === 1 ? "" : "s"}, ` +
        `${formatDecimal(length, 2)} mm in all, on ${listNames(names)}`,
  );
}

function takeSignals(args: Arguments, session: Session): { signals: Signal[]; except: boolean } {
  const { signals: all } = session.board;
  const except = args.tryWord((text) => text === "!" || undefined) ?? false;
  const signals: Signal[] = [];
  while ((!args.done && args.peek()!.kind !== "point") || (except && signals.length === 0)) {
    const wildcard = takeName(args, "a signal's name");
    const matches = nameMatcher(wildcard);
    const found = all.filter(({ name }) => matches(name));
    if (found.length === 0 && (except || !/[*?]/.test(wildcard))) {
      const hint = didYouMean(wildcard, all.map(({ name }) => name));
      throw new PegboardError(`there is no signal "${wildcard}"${hint}`);
    }
    if (found.length === 0) session.warn(`no signal matches "${wildcard}"`);
    signals.push(...found);
  }
  return { signals, except };
}
