// WIRE, ARC and POLYGON: the commands that go from point to point.
import { PegboardError } from "../../../../base/problem.ts";
import { checkArcAngle, samePoint } from "../../../../design/vertices.ts";
import { normalizeDegrees, type Point } from "../../../../geometry/transform.ts";
import { roundNm } from "../../../../geometry/units.ts";
import type { EagleWire } from "../../library/package.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import { bentSteps, type Curve, curveAngle, directionOf, tryCurve } from "./bends.ts";
import { draw } from "./draw.ts";

/** What a command was given besides its points. */
interface Options {
  signal?: string;
  cap: EagleWire["cap"];
}

/** `WIRE ['signal'] [width] [ROUND | FLAT] point [curve | @radius] point…` */
export function wire(args: Arguments, session: Session): void {
  for (const { wires, signal } of chains(args, session, false)) draw(session, { wires }, signal);
}

/** `POLYGON [signal] [width] point [curve | @radius] point…` */
export function polygon(args: Arguments, session: Session): void {
  for (const { wires, signal } of chains(args, session, true)) {
    const vertices = wires.map(({ from, curve }) => ({ ...from, curve }));
    const { to, layer, width, line } = wires.at(-1)!;
    if (!samePoint(to, vertices[0])) vertices.push({ ...to, curve: 0 });
    if (vertices.length < 3 && vertices.every(({ curve }) => curve === 0)) {
      throw new PegboardError("a polygon needs at least three corners");
    }
    const { pour } = session.settings;
    draw(session, { polygons: [{ layer, width, vertices, pour, line }] }, signal);
  }
}

/** `ARC ['signal'] [CW | CCW] [ROUND | FLAT] [width] start opposite end…` */
export function arc(args: Arguments, session: Session): void {
  const options: Options = { cap: session.settings.cap };
  let turn = -1;
  while (!args.done) {
    const direction = args.tryKeyword(["CW", "CCW"]);
    if (direction) turn = direction === "CW" ? -1 : 1;
    if (direction || tryOption(args, session, options)) continue;
    const { x, y } = args.point("a point on the circle");
    const opposite = args.point("a second point, across the circle");
    const toward = args.point("a third point, toward which the arc ends");
    const from = { x, y };
    const center = { x: (x + opposite.x) / 2, y: (y + opposite.y) / 2 };
    const [radius, end] = [Math.hypot(x - center.x, y - center.y), directionOf(center, toward)];
    const to = {
      x: roundNm(center.x + radius * Math.cos(end * Math.PI / 180)),
      y: roundNm(center.y + radius * Math.sin(end * Math.PI / 180)),
    };
    if (samePoint(from, to) || samePoint(toward, center)) {
      throw new PegboardError("this arc has no radius or no angle; CIRCLE draws a whole turn");
    }
    const curve = checkArcAngle(turn * normalizeDegrees(turn * (end - directionOf(center, from))));
    draw(session, { wires: [wireOf(session, from, to, curve, options)] }, options.signal);
  }
}

// A chain ends where a point is given twice, and a polygon's also where it meets its start.
function* chains(
  args: Arguments,
  session: Session,
  closes: boolean,
): Generator<{ wires: EagleWire[]; signal: string | undefined }> {
  const options: Options = { cap: "round" };
  let wires: EagleWire[] = [];
  let at: Point | undefined;
  let curve: Curve | undefined;
  let drew = false;
  while (!args.done) {
    const given = tryCurve(args, session);
    if (given) curve = given;
    if (given || tryOption(args, session, options, at === undefined)) continue;
    const { x, y } = args.point();
    const to = { x, y };
    const repeated = at !== undefined && samePoint(at, to);
    if (at && !repeated) {
      const last = wires.at(-1);
      const heading = last && directionOf(last.from, last.to) + last.curve / 2;
      const steps = curve
        ? [{ ...to, degrees: curveAngle(curve, at, to) }]
        : bentSteps(at, to, session.settings.bend, heading);
      for (const { x, y, degrees } of steps) {
        wires.push(wireOf(session, wires.at(-1)?.to ?? at, { x, y }, degrees, options));
      }
      curve = undefined;
    }
    const closed = closes && wires.length > 0 && samePoint(wires[0].from, to);
    at = repeated || closed ? undefined : to;
    drew ||= repeated || closed;
    if (at || wires.length === 0) continue;
    yield { wires, signal: options.signal };
    wires = [];
  }
  if (wires.length > 0) yield { wires, signal: options.signal };
  else if (at && !drew) args.fail("a second point");
}

function tryOption(args: Arguments, session: Session, options: Options, mayName = true): boolean {
  const cap = args.tryWord((text) => /^(round|flat)$/i.exec(text)?.[0].toLowerCase());
  if (cap) options.cap = cap as EagleWire["cap"];
  if (cap || tryWidth(args, session)) return true;
  const next = args.peek()!;
  // A slip in a number, such as 0,2 for 0.2, must not pass for a signal's name.
  const isName = next.kind === "quoted" ||
    (next.kind === "word" && !next.opensLine &&
      !/^[@+-]?[\d.,]+(mm|mils?|in|inch)?$/i.test(next.text));
  if (!mayName || !isName) return false;
  options.signal = args.name("a signal");
  return true;
}

/** Takes a width, which later commands keep. */
export function tryWidth(args: Arguments, { settings }: Session): boolean {
  const width = args.trySize("a width");
  if (width !== undefined) settings.width = width;
  return width !== undefined;
}

function wireOf(
  session: Session,
  from: Point,
  to: Point,
  curve: number,
  { cap }: Options,
): EagleWire {
  const { layer, width, style } = session.settings;
  return { layer, from, to, width, curve, cap, style, line: session.place.line };
}
