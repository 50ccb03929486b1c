// SHOW, DISPLAY and WINDOW.
import { PegboardError } from "../../../../base/problem.ts";
import { didYouMean } from "../../../../base/suggest.ts";
import { PICK_TYPES } from "../../../../design/edit/pick.ts";
import { viewLayers } from "../../../../design/look/overlay.ts";
import { search } from "../../../../design/look/search.ts";
import { raw } from "../../../../design/raw.ts";
import type { Showable } from "../../../../design/view.ts";
import { distance } from "../../../../geometry/measure.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import { clicked, grouped, inUnit, takeName } from "./targets.ts";
import { lookOf, takeSwitches } from "./view-layers.ts";

/** `SHOW [@] name…` or `SHOW point…`. With nothing, it ends the highlighting. */
export function show(args: Arguments, session: Session): void {
  const { board, board: { view } } = session;
  let shown: Showable[] | undefined;
  let pointer = false;
  while (!args.done) {
    const at = args.tryPoint();
    if (at?.right) {
      shown = grouped(session).filter((item) => "remove" in item);
    } else if (at) {
      const item = clicked(session, at, PICK_TYPES);
      if (!item) continue;
      const whole = ("signal" in item && item.signal) || item;
      const before = at.ctrl ? shown ?? view.shown : [];
      shown = before.includes(whole) ? before.filter((each) => each !== whole) : [...before, whole];
    } else if (args.tryWord((text) => text === "@" || undefined)) pointer = true;
    else {
      const name = takeName(args, "a name or a point");
      const found = search(board[raw], name);
      shown = [...shown ?? [], ...found];
      if (found.length > 0) continue;
      const known = [...board.parts, ...board.signals].map((each) => each.name);
      session.warn(`no part or signal matches "${name}"${didYouMean(name, known)}`);
    }
  }
  view.show(shown ?? (pointer ? view.shown : []), { pointer });
}

/** `DISPLAY [ALL | NONE] [-]layer…` or `DISPLAY LAST` */
export function display(args: Arguments, session: Session): void {
  const { view, copperLayers } = session.board;
  if (args.done) return session.skip("DISPLAY's dialog");
  const before = new Map(
    viewLayers(copperLayers).map((name) => [name, lookOf(session, name).visible]),
  );
  if (args.tryWord((text) => /^last$/i.test(text) || undefined)) {
    for (const [name, visible] of session.lastDisplay) lookOf(session, name).visible = visible;
  } else {
    // From here on these are layers of their own, as in EAGLE.
    for (const name of ["pads", "vias", "topNames", "bottomNames"] as const) {
      view.overlay(name).visible ??= true;
    }
    for (const [names, on] of takeSwitches(args, session)) {
      for (const name of names) lookOf(session, name).visible = on;
      // Drills is the layer of EAGLE's drill symbols, and a pad shows its hole without it.
      if (on && (names.includes("pads") || names.includes("vias"))) {
        view.overlay("drills").visible = true;
      }
    }
  }
  session.lastDisplay = before;
  Object.assign(view, { currentLayerOnTop: false, rendered: true });
}

/** `WINDOW`, with FIT, FLIP, LAST, a factor, a centre, two corners, or a centre and two distances. */
export function window(args: Arguments, session: Session): void {
  const { view } = session.board;
  if (args.done) return;
  const before = { frame: view[raw].frame, center: view[raw].center, zoom: view.zoom };
  const keyword = args.tryKeyword(["FIT", "FLIP", "LAST"]);
  const factor = keyword ? undefined : args.tryNumber();
  if (keyword === "FIT") view.fit();
  else if (keyword === "FLIP") view.flipped = !view.flipped;
  else if (keyword === "LAST") {
    const { zoom, ...place } = session.lastWindow ?? before;
    Object.assign(view[raw], place);
    view.zoom = zoom;
  } else if (factor !== undefined) view.zoom *= factor;
  else {
    const first = args.point("FIT, FLIP, LAST, a factor or a point");
    const [second, third] = [args.tryPoint(), args.tryPoint()];
    if (second && !third) view.fit(inUnit(session, first), inUnit(session, second));
    else view.center = inUnit(session, first);
    if (second && third) {
      const ratio = distance(first, second) / distance(first, third);
      if (!(ratio > 0 && ratio < Infinity)) throw new PegboardError("WINDOW's points must differ");
      view.zoom *= ratio;
    }
  }
  session.lastWindow = before;
  view.rendered ||= keyword !== "FIT";
}
