// MOVE, ROTATE, MIRROR and GROUP.
import { PegboardError } from "../../../../base/problem.ts";
import { pathsOf, type Shaped } from "../../../../design/edit/contour.ts";
import { edgeOf, edgesOf } from "../../../../design/edit/edge.ts";
import { originOf, pickWithin } from "../../../../design/edit/pick.ts";
import { moveCorner, moveItems } from "../../../../design/edit/reshape.ts";
import { redraw, settleSignals } from "../../../../design/edit/rewire.ts";
import { Hole } from "../../../../design/hole.ts";
import { Outline } from "../../../../design/outline.ts";
import { Part } from "../../../../design/part.ts";
import { setPose } from "../../../../design/part-placing.ts";
import { raw } from "../../../../design/raw.ts";
import type { Item } from "../../../../design/state.ts";
import { Text } from "../../../../design/text.ts";
import { Trace } from "../../../../design/trace.ts";
import { distance } from "../../../../geometry/measure.ts";
import { type Point, translation } from "../../../../geometry/transform.ts";
import { MAX_COORDINATE, MM } from "../../../../geometry/units.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import type { Click, Orientation } from "../values.ts";
import { clicked, grouped, inUnit, LOOSE, partNamed, takeName } from "./targets.ts";

/** What ROTATE does when it is given no angle. */
export const QUARTER_TURN: Orientation = {
  rotation: 90,
  mirrored: false,
  spin: false,
  absolute: false,
};
/** What MIRROR does. */
export const TURN_OVER: Orientation = { ...QUARTER_TURN, rotation: 0, mirrored: true };

/** A point this near to a corner means the corner, and not the whole polygon. */
const AT_CORNER = MM / 10;

/** `MOVE part point…` or `MOVE point point…` */
export function move(args: Arguments, session: Session): void {
  do {
    const from = args.tryPoint();
    const part = from ? undefined : partNamed(session, takeName(args, "a part's name or a point"));
    const { x, y } = args.point("the point to move to");
    if (part?.deferred) setPose(part, { ...part[raw].pose, x, y }, true);
    else if (part) shift(session, [part], originOf(part), { x, y });
    else if (from!.right) shift(session, grouped(session), from!, { x, y });
    else moveClicked(session, from!, { x, y });
  } while (!args.done);
}

/** `ROTATE [orientation] part…` or `ROTATE [orientation] point…` */
export function rotate(args: Arguments, session: Session): void {
  // R1 alone can only be a part. Before anything else it is an angle, as in EAGLE.
  const isAlone = args.left === 1;
  orientEach(args, session, (isAlone ? undefined : args.tryOrientation()) ?? QUARTER_TURN);
}

/** `MIRROR part…` or `MIRROR point…` */
export function mirror(args: Arguments, session: Session): void {
  orientEach(args, session, TURN_OVER);
}

/** `GROUP ALL`, or `GROUP` with two corners of a rectangle or all those of a polygon. */
export function group(args: Arguments, { board }: Session): void {
  const polygon = takePolygon(args);
  board.selection.clear();
  for (const item of polygon ? pickWithin(board, polygon) : []) board.selection.add(item);
}

/** Takes GROUP's arguments as x, y pairs, if it has any. */
export function takePolygon(args: Arguments): number[] | undefined {
  if (args.done) return undefined;
  const far = 4 * MAX_COORDINATE;
  const points: Point[] = args.tryKeyword(["ALL"])
    ? [{ x: -far, y: -far }, { x: far, y: far }]
    : [args.point("ALL or a corner"), args.point("another corner")];
  while (!args.done) points.push(args.point());
  const [a, b] = points;
  if (points.length > 2) return points.flatMap(({ x, y }) => [x, y]);
  return [a.x, a.y, b.x, a.y, b.x, b.y, a.x, b.y];
}

function shift({ board }: Session, items: readonly Item[], from: Point, to: Point): void {
  moveItems(board, items, translation(to.x - from.x, to.y - from.y));
}

function moveClicked(session: Session, from: Click, to: Point): void {
  const { board } = session;
  const item = clicked(session, from);
  if (item instanceof Part || item instanceof Hole || item instanceof Text) {
    shift(session, [item], originOf(item), to);
  } else if (item instanceof Trace) {
    const [peg] = item.pegs.toSorted((a, b) =>
      distance(a[raw].at, from) - distance(b[raw].at, from)
    );
    if (!from.ctrl && distance(peg[raw].at, from) > item[raw].width / 2) {
      shift(session, [item], from, to);
    } else if (peg[raw].owner) {
      settleSignals([item]);
      redraw(item, [{ ...edgeOf(item), [peg === item.pegs[0] ? "from" : "to"]: to }]);
    } else shift(session, [peg], originOf(peg), to);
  } else if (item) {
    const atCorner = from.ctrl || item instanceof Outline || pathsOf(board[raw], item as Shaped)
      .flatMap(edgesOf).some((edge) => distance(edge.from, from) <= AT_CORNER);
    if (atCorner) moveCorner(board, item as Shaped, from, to);
    else shift(session, [item as Item], from, to);
  }
}

function orientEach(args: Arguments, session: Session, orientation: Orientation): void {
  do {
    const at = args.tryPoint();
    const item = !at
      ? partNamed(session, takeName(args, "a part's name or a point"))
      : at.right
      ? undefined
      : clicked(session, at, LOOSE.filter((type) => type !== "outline")) as Item | undefined;
    if (item instanceof Part || item instanceof Text) orient(session, item, orientation);
    else if (item || at?.right) {
      if (orientation.absolute) {
        throw new PegboardError("only parts and text have an angle to set; leave out the =");
      }
      const center = inUnit(session, item instanceof Hole ? originOf(item) : at!);
      const items = item ? [item] : grouped(session);
      session.board.edit.rotate(items, orientation.rotation, center);
      if (orientation.mirrored) session.board.edit.mirror(items, center.x);
    }
  } while (!args.done);
}

// EAGLE turns first and mirrors after, so its angles run the other way on the back.
function orient({ board }: Session, item: Part | Text, given: Orientation): void {
  const now = item[raw].pose;
  const mirrored = given.absolute ? given.mirrored : given.mirrored !== now.mirrored;
  const angle = given.rotation + (given.absolute ? 0 : now.mirrored ? -now.rotation : now.rotation);
  const rotation = mirrored ? -angle : angle;
  if (item instanceof Part && item.deferred) {
    if (mirrored !== now.mirrored) item.flip();
    item.rotate(rotation - item.rotation);
    return;
  }
  if (mirrored !== now.mirrored) board.edit.mirror([item], item.x);
  board.edit.rotate([item], rotation - item[raw].pose.rotation, item);
}
