// CIRCLE, RECT, TEXT and HOLE.
import { PegboardError } from "../../../../base/problem.ts";
import { roundNm } from "../../../../geometry/units.ts";
import { mirroredLayer } from "../../layers.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import type { Orientation } from "../values.ts";
import { draw } from "./draw.ts";
import { tryWidth } from "./lines.ts";

/** `CIRCLE [width] centre point…`, which is filled if its width is 0. */
export function circle(args: Arguments, session: Session): void {
  while (!args.done) {
    if (tryWidth(args, session)) continue;
    const { x, y } = args.point("a centre (x y)");
    const edge = args.point("a point on the circle");
    const radius = roundNm(Math.hypot(edge.x - x, edge.y - y));
    const { layer, width } = session.settings;
    draw(session, { circles: [{ layer, x, y, radius, width, line: session.place.line }] });
  }
}

/** `RECT [orientation] corner corner…` */
export function rect(args: Arguments, session: Session): void {
  let rotation = 0;
  while (!args.done) {
    rotation = tryAngle(args) ?? rotation;
    const [from, to] = [args.point("a corner (x y)"), args.point("the opposite corner")]
      .map(({ x, y }) => ({ x, y }));
    const { layer } = session.settings;
    draw(session, { rectangles: [{ layer, from, to, rotation, line: session.place.line }] });
  }
}

/** `HOLE [drill] point…` */
export function hole(args: Arguments, session: Session): void {
  const { settings, place: { line } } = session;
  while (!args.done) {
    settings.drill = args.trySize("a drill") ?? settings.drill;
    if (settings.drill === 0) throw new PegboardError("a hole's drill must be more than 0");
    if (args.done) return;
    const { x, y } = args.point();
    draw(session, { holes: [{ x, y, drill: settings.drill, line }] });
  }
}

/** `TEXT text [orientation] point…` */
export function text(args: Arguments, session: Session): void {
  const { layer, size, ratio, align, verticalAlign } = session.settings;
  let words: string[] = [];
  let orientation: Orientation | undefined;
  let placed = false;
  do {
    // The first word is text even if it reads as an angle, as the name R1 does.
    const turned = words.length > 0 ? args.tryOrientation() : undefined;
    if (turned) orientation = turned;
    else if (args.peek()?.kind !== "point" || words.length === 0) {
      if (args.peek()?.opensLine && args.peek()?.kind === "word") args.fail("a point (x y)");
      if (placed) [words, placed] = [[], false];
      words.push(args.name("some text"));
    } else {
      const { x, y } = args.point();
      const { rotation = 0, spin = false, mirrored = isOnBack(layer) } = orientation ?? {};
      const text = words.join(" ").replaceAll("\\n", "\n");
      const style = { size, ratio, align, verticalAlign, rotation, spin, mirrored };
      draw(session, { texts: [{ layer, x, y, text, ...style, line: session.place.line }] });
      placed = true;
    }
  } while (!args.done);
  if (!placed) args.fail("a point (x y)");
}

/** Takes an orientation that only turns. */
export function tryAngle(args: Arguments): number | undefined {
  const orientation = args.tryOrientation();
  if (!orientation?.mirrored && !orientation?.spin) return orientation?.rotation;
  throw new PegboardError(`${args.command} takes an angle such as R90, with no M or S`);
}

function isOnBack(layer: number): boolean {
  return layer >= 16 && mirroredLayer(layer) < layer;
}
