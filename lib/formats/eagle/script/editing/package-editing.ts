// The editing commands as they act on the package that is being edited.
import { PegboardError } from "../../../../base/problem.ts";
import { distanceTo, type Edge } from "../../../../design/edit/edge.ts";
import { PICK_REACH } from "../../../../design/edit/pick.ts";
import { containsPoint, distance } from "../../../../geometry/measure.ts";
import {
  about,
  compose,
  IDENTITY,
  MIRROR_X,
  mirrors,
  normalizeDegrees,
  type Point,
  rotation,
  type Transform,
  transformAngle,
  transformPoint,
  translation,
} from "../../../../geometry/transform.ts";
import { mirroredLayer } from "../../layers.ts";
import type { EaglePackage, EagleVertex } from "../../library/package.ts";
import type { Arguments } from "../arguments.ts";
import type { CommandTable } from "../command.ts";
import { checkFreeContact, contactNames } from "../drawing/contacts.ts";
import type { Session } from "../session.ts";
import type { Click, Orientation } from "../values.ts";
import { QUARTER_TURN, takePolygon, TURN_OVER } from "./placing.ts";
import { takeChanges } from "./properties.ts";
import { takeName, warnOfMiss } from "./targets.ts";

/** What any item of a package may have. */
interface Piece extends Partial<Point> {
  name?: string;
  layer?: number;
  from?: Point;
  to?: Point;
  curve?: number;
  radius?: number;
  rotation?: number;
  mirrored?: boolean;
  vertices?: readonly EagleVertex[];
}

/** Fields that an item has only once they are set, and the field that tells such an item. */
const IMPLIED: Readonly<Record<string, string>> = {
  style: "curve",
  cap: "curve",
  pour: "vertices",
};

/** The commands that work in a package. */
export const PACKAGE_COMMANDS: CommandTable = {
  GROUP(args, session) {
    const polygon = takePolygon(args);
    session.packageGroup = piecesOf(session).filter((piece) =>
      polygon && pointsOf(piece).every(({ x, y }) => containsPoint(polygon, x, y))
    );
  },
  DELETE(args, session) {
    do {
      const { pieces } = takePieces(args, session);
      for (const list of listsOf(session.package!)) {
        list.splice(0, Infinity, ...list.filter((piece) => !pieces.includes(piece)));
      }
    } while (!args.done);
  },
  NAME(args, session) {
    do {
      const first = takeName(args, "a name");
      const at = args.tryPoint();
      const [contact] = at ? picked(session, at, ["name"]) : [contactNamed(session, first)];
      const name = at ? first : takeName(args, "a new name or a point");
      if (!contact) continue;
      const taken = contactNames(session.package!);
      taken.delete(contact.name!.toUpperCase());
      contact.name = checkFreeContact(name, session.package!, taken);
    } while (!args.done);
  },
  MOVE(args, session) {
    do {
      const { pieces, center } = takePieces(args, session);
      const to = args.point("the point to move to");
      for (const piece of pieces) place(piece, translation(to.x - center.x, to.y - center.y));
    } while (!args.done);
  },
  ROTATE: (args, session) => orient(args, session, args.tryOrientation() ?? QUARTER_TURN),
  MIRROR: (args, session) => orient(args, session, TURN_OVER),
  CHANGE(args, session) {
    const { smd, ...others } = takeChanges(args, session)?.[1] ?? {};
    const changes = { ...others, ...smd };
    const needs = Object.keys(changes).map((key) => IMPLIED[key] ?? key);
    while (!args.done) {
      for (const piece of takePieces(args, session, needs).pieces) {
        if (needs.every((key) => key in piece)) Object.assign(piece, changes);
      }
    }
  },
};

function orient(args: Arguments, session: Session, given: Orientation): void {
  do {
    const { pieces, center } = takePieces(args, session);
    for (const piece of pieces) {
      const turn = rotation(given.rotation - (given.absolute ? piece.rotation ?? 0 : 0));
      const flips = given.mirrored !== (given.absolute && piece.mirrored === true);
      place(piece, about(center, compose(turn, flips ? MIRROR_X : IDENTITY)));
    }
  } while (!args.done);
}

function takePieces(
  args: Arguments,
  session: Session,
  needs: readonly string[] = [],
): { pieces: readonly Piece[]; center: Point } {
  const at = args.tryPoint();
  if (at?.right) {
    return {
      pieces: piecesOf(session).filter((each) => session.packageGroup.includes(each)),
      center: at,
    };
  }
  const pieces = at
    ? picked(session, at, needs)
    : [contactNamed(session, takeName(args, "a pad's name or a point"))];
  return { pieces, center: pieces[0]?.x === undefined ? at! : pointsOf(pieces[0])[0] };
}

function picked(session: Session, at: Click, needs: readonly string[]): Piece[] {
  const near = piecesOf(session)
    .filter((piece) => needs.every((key) => key in piece) && awayFrom(piece, at) <= PICK_REACH)
    .sort((a, b) => awayFrom(a, at) - awayFrom(b, at));
  if (near.length === 0) warnOfMiss(session, at);
  return near.slice(0, 1);
}

function contactNamed(session: Session, name: string): Piece {
  const found = piecesOf(session).find((each) => each.name?.toUpperCase() === name.toUpperCase());
  if (found) return found;
  throw new PegboardError(`${session.package!.name} has no pad "${name}"`);
}

function listsOf(from: EaglePackage): Piece[][] {
  const { smds, pads, holes, texts, wires, circles, rectangles, polygons } = from;
  return [smds, pads, holes, texts, wires, circles, rectangles, polygons];
}

function piecesOf(session: Session): Piece[] {
  return listsOf(session.package!).flat();
}

function pointsOf({ x, y, from, to, vertices }: Piece): readonly Point[] {
  return vertices ?? (from && to ? [from, to] : [{ x: x!, y: y! }]);
}

function awayFrom(piece: Piece, at: Point): number {
  const points = pointsOf(piece);
  if (points.length === 1) return Math.abs(distance(points[0], at) - (piece.radius ?? 0));
  const edges = points.slice(piece.vertices ? 0 : 1).map((to, i): Edge => {
    const before = piece.vertices?.at(i - 1);
    return { from: before ?? points[0], to, arc: (before ?? piece).curve ?? 0 };
  });
  return Math.min(...edges.map((edge) => distanceTo(edge, at)));
}

function place(piece: Piece, t: Transform): void {
  const [flips, sign] = [mirrors(t), mirrors(t) ? -1 : 1];
  const moved = ({ x, y }: Point): Point => transformPoint(t, x, y);
  const { from, to, vertices, layer, curve } = piece;
  if (vertices) piece.vertices = vertices.map((at) => ({ ...moved(at), curve: at.curve * sign }));
  else if (!from || !to) Object.assign(piece, moved(pointsOf(piece)[0]));
  else if (curve !== undefined) {
    Object.assign(piece, { from: moved(from), to: moved(to), curve: curve * sign });
  } else {
    // A rectangle keeps its size, and turns about its centre.
    const center = { x: Math.round((from.x + to.x) / 2), y: Math.round((from.y + to.y) / 2) };
    const [dx, dy] = [moved(center).x - center.x, moved(center).y - center.y];
    [piece.from, piece.to] = [from, to].map(({ x, y }) => ({ x: x + dx, y: y + dy }));
  }
  if (flips && layer !== undefined) piece.layer = mirroredLayer(layer);
  if (piece.rotation === undefined) return;
  // Mirrored text is turned first, so its baseline points the other way round.
  const asSeen = (angle: number): number => piece.mirrored ? 180 - angle : angle;
  const direction = transformAngle(t, asSeen(piece.rotation));
  if (flips && piece.mirrored !== undefined) piece.mirrored = !piece.mirrored;
  piece.rotation = normalizeDegrees(asSeen(direction));
}
