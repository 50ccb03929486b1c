// SLICE, SPLIT and DELETE.
import { PegboardError } from "../../../../base/problem.ts";
import { nearestSide, type Shaped } from "../../../../design/edit/contour.ts";
import { distanceTo, edgeOf } from "../../../../design/edit/edge.ts";
import { settleSignals } from "../../../../design/edit/rewire.ts";
import { removeSignal, tracesAt } from "../../../../design/edit/ripup.ts";
import { WIRE_BENDS } from "../../../../design/edit/wire-bend.ts";
import { splitAt } from "../../../../design/edit/reshape.ts";
import { Hole } from "../../../../design/hole.ts";
import { Outline } from "../../../../design/outline.ts";
import { raw } from "../../../../design/raw.ts";
import { Signal } from "../../../../design/signal.ts";
import { Trace } from "../../../../design/trace.ts";
import { samePoint } from "../../../../design/vertices.ts";
import type { Point } from "../../../../geometry/transform.ts";
import type { Arguments } from "../arguments.ts";
import { type Curve, tryCurve } from "../drawing/bends.ts";
import type { Session } from "../session.ts";
import { clicked, grouped, inUnit, partOrSignal, takeName } from "./targets.ts";

/** `SLICE [width] [NONE | L | R] start end…` */
export function slice(args: Arguments, session: Session): void {
  const { board, settings } = session;
  let ripup: "none" | "left" | "right" = "none";
  while (!args.done) {
    const [side, width] = [args.tryKeyword(["none", "left", "right"]), args.trySize("a width")];
    ripup = side ?? ripup;
    settings.sliceWidth = width ?? settings.sliceWidth;
    if (side || width !== undefined) continue;
    const [from, to] = [args.point("a width, NONE, L, R or a point"), args.point("a second point")];
    const before = board.traces.length;
    const options = { width: session.show(settings.sliceWidth), ripup };
    const left = board.edit.slice(inUnit(session, from), inUnit(session, to), options);
    if (left.length === 0 && board.traces.length === before) {
      session.warn("this slice crosses no line on a displayed layer");
    }
  }
}

/** `SPLIT [curve | @radius] point corner…`, where a point given twice ends the split. */
export function split(args: Arguments, session: Session): void {
  const { board, settings } = session;
  let curve: Curve | undefined;
  const next = (): Point | undefined => {
    curve = tryCurve(args, session) ?? curve;
    const at = args.tryPoint();
    return at && { x: at.x, y: at.y };
  };
  do {
    let at = next() ?? args.fail("a point on a wire or a polygon's edge");
    let item = clicked(session, at, ["trace", "polygon", "outline"]) as Trace | Shaped | undefined;
    let to = next();
    if (!to) args.fail("a second point for the new corner; the same one again only marks the wire");
    if (samePoint(at, to) && item) splitAt(board, item, at, { bend: "direct" });
    while (to && !samePoint(at, to)) {
      const shape = curve && ("degrees" in curve ? { curve: curve.degrees } : curve);
      const bend = WIRE_BENDS[settings.bend] ?? "direct";
      const corner = to;
      const pieces = item ? splitAt(board, item, at, { to, bend, ...shape }) : [];
      // The longer piece stays on the cursor.
      item = pieces.filter((piece) => distanceTo(edgeOf(piece), corner) < 3)
        .sort((a, b) => b.length - a.length)[0] ?? item;
      curve = undefined;
      [at, to] = [to, next()];
    }
  } while (!args.done);
}

/** `DELETE name…`, `DELETE point…` or `DELETE SIGNALS` */
export function remove(args: Arguments, session: Session): void {
  const { board } = session;
  do {
    const at = args.tryPoint();
    const items = at
      ? at.right ? grouped(session) : [clicked(session, at)]
      : args.tryWord((text) => /^signals$/i.test(text) || undefined)
      ? board.signals
      : [partOrSignal(session, takeName(args, "a name or a point"))];
    settleSignals(
      items.flatMap((item) => item instanceof Trace || item instanceof Hole ? tracesAt(item) : []),
    );
    for (const item of items) {
      if (item instanceof Signal) removeSignal(item);
      else if (item instanceof Outline) {
        if (!at!.shift) {
          throw new PegboardError(
            "the outline cannot be left open; (S x y) deletes a whole contour",
          );
        }
        nearestSide(board[raw], item, at!).replace([]);
      } else if (item instanceof Trace && at?.shift && !at.right) {
        for (const trace of item.web.traces) trace.remove();
      } else if (item && "remove" in item) item.remove();
    }
  } while (!args.done);
}
