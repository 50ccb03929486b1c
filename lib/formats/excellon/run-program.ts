import type { Cut, DrillHole, DrillSlot } from "../../artwork/layer.ts";
import { circlePath, transformPath } from "../../geometry/path.ts";
import { PathBuilder } from "../../geometry/path-builder.ts";
import {
  compose,
  MIRROR_X,
  MIRROR_Y,
  type Point,
  type Transform,
  transformPoint,
  translation,
} from "../../geometry/transform.ts";
import { MAX_COORDINATE, NANOMETRES, roundNm } from "../../geometry/units.ts";
import { numberValue, type Reading, USUAL_DIGITS } from "./drill-format.ts";
import type { Program, Step, Tool } from "./program.ts";
import type { Report } from "./report.ts";
import { centreByOffset, centreByRadius, compensate } from "./routing.ts";

/** What a program makes. */
export interface Cuts {
  readonly holes: DrillHole[];
  readonly slots: DrillSlot[];
}

const FLIPS: readonly [code: number, flip: Transform][] = [
  [70, [0, 1, 1, 0, 0, 0]],
  [80, MIRROR_X],
  [90, MIRROR_Y],
];

/** Runs a program under one reading of its numbers, stopping once it has made `enough` cuts. */
export function runProgram(
  program: Program,
  reading: Reading,
  tools: ReadonlyMap<Tool, Cut>,
  report: Report,
  enough = Infinity,
): Cuts {
  const holes: DrillHole[] = [];
  const slots: DrillSlot[] = [];
  const builder = new PathBuilder();
  let [at, zero, shift]: Point[] = Array(3).fill({ x: 0, y: 0 });
  let [patternStart, patternEnd] = [[0, 0], [0, 0]];
  let plunge: Step | undefined;
  let radius: number | undefined;
  let step: Step;

  const wantsMore = (): boolean => holes.length + slots.length < enough;

  function length(text: string | undefined): number | undefined {
    if (text === undefined) return undefined;
    const { unit } = step;
    // After a change of unit, a machine goes back to the usual digits.
    const changed = unit !== undefined && unit !== program.stated.unit;
    const format = changed ? { ...reading, unit, ...USUAL_DIGITS[unit] } : reading;
    return roundNm(numberValue(text, format) * NANOMETRES[format.unit]);
  }

  function within<P extends Point>(point: P): P {
    if (Math.abs(point.x) <= MAX_COORDINATE && Math.abs(point.y) <= MAX_COORDINATE) return point;
    const advice = "check the number, or give the right --drill-format";
    return report.fail(`this lies 10 m or more from the origin; ${advice}`, step.line);
  }

  function target(): Point {
    const [x, y] = [length(step.numbers.X), length(step.numbers.Y)];
    const origin = step.incremental ? at : zero;
    return within({
      x: x === undefined ? at.x : origin.x + x,
      y: y === undefined ? at.y : origin.y + y,
    });
  }

  function moved({ x, y }: Point): Point {
    return within({ x: x + (length(step.numbers.X) ?? 0), y: y + (length(step.numbers.Y) ?? 0) });
  }

  function drill({ x, y }: Point, cut = tools.get(step.tool)!): void {
    const { diameter, plated, purpose } = cut;
    if (cut.unsized) holes.push({ x, y, ...cut });
    else holes.push(purpose ? { x, y, diameter, plated, purpose } : { x, y, diameter, plated });
  }

  function lift(): void {
    if (!plunge) return;
    const cut = tools.get(plunge.tool)!;
    const path = builder.finish();
    if (path.points.length === 2) drill({ x: path.points[0], y: path.points[1] }, cut);
    else if (plunge.side === 0) slots.push({ ...cut, path });
    else {
      report.note("G41 and G42 are read as moving the cutter aside by its radius", plunge.line);
      slots.push({ ...cut, path: compensate(path, plunge.side * cut.diameter / 2) });
    }
    plunge = undefined;
  }

  function rout(turn: number): void {
    const [from, to] = [at, at = target()];
    const stays = from.x === to.x && from.y === to.y;
    const [i, j] = [length(step.numbers.I), length(step.numbers.J)];
    if (step.side !== 0) plunge = step;
    let centre: Point | undefined;
    if (turn !== 0 && (i || j)) {
      radius = Math.hypot(i ?? 0, j ?? 0);
      centre = centreByOffset(from, to, i ?? 0, j ?? 0);
      if (!centre) {
        report.warn("I and J miss this arc's centre; only its radius is kept", step.line);
      }
    }
    if (turn !== 0 && !centre && !stays) centre = centreByRadius(from, to, knownRadius(), turn);
    if (centre) builder.arcTo(to.x, to.y, within(centre).x, centre.y, turn);
    else if (!stays) builder.lineTo(to.x, to.y);
  }

  function knownRadius(): number {
    return radius || report.fail("this arc has no radius; give it A, or I and J", step.line);
  }

  // The radius is that of the finished opening, so the cutter runs inside it.
  function circle(): void {
    const cut = tools.get(step.tool)!;
    const inner = roundNm(Math.abs(knownRadius()) - cut.diameter / 2);
    within({ x: Math.abs(at.x) + inner, y: Math.abs(at.y) + inner });
    if (inner > 0) slots.push({ ...cut, path: circlePath(at.x, at.y, inner) });
    else drill(at);
  }

  function repeatPattern(): void {
    shift = moved(shift);
    const t = compose(
      translation(-zero.x, -zero.y),
      ...FLIPS.filter(([code]) => step.flips?.includes(code)).map(([, flip]) => flip),
      translation(zero.x + shift.x, zero.y + shift.y),
    );
    for (const hole of holes.slice(patternStart[0], patternEnd[0])) {
      holes.push({ ...hole, ...within(transformPoint(t, hole.x, hole.y)) });
    }
    for (const slot of slots.slice(patternStart[1], patternEnd[1])) {
      slots.push({ ...slot, path: transformPath(slot.path, t) });
    }
  }

  for (step of program.steps) {
    if (!wantsMore()) break;
    const { action, count, numbers } = step;
    radius = length(numbers.A) ?? radius;
    if (action === "drill") drill(at = target());
    else if (action === "move") at = target();
    else if (action === "line") rout(0);
    else if (action === "clockwise") rout(-1);
    else if (action === "anticlockwise") rout(1);
    else if (action === "lift") lift();
    else if (action === "plunge") {
      lift();
      plunge = step;
      builder.moveTo(at.x, at.y);
    } else if (action === "drill again") {
      for (let i = 0; i < count && wantsMore(); i++) drill(at = moved(at));
    } else if (action === "enlarge") {
      const hole = holes.pop()!;
      holes.push({ ...hole, diameter: Math.max(hole.diameter, moved({ x: 0, y: 0 }).x) });
    } else if (action === "circle") {
      at = target();
      circle();
    } else if (action === "set zero") {
      const old = zero;
      zero = within({ x: length(numbers.X) ?? old.x, y: length(numbers.Y) ?? old.y });
      at = { x: at.x + zero.x - old.x, y: at.y + zero.y - old.y };
    } else if (action === "start pattern") patternStart = [holes.length, slots.length];
    else if (action === "end pattern") {
      patternEnd = [holes.length, slots.length];
      shift = { x: 0, y: 0 };
      if (step.incremental) at = zero;
    } else for (let i = 0; i < count && wantsMore(); i++) repeatPattern();
  }
  lift();
  return { holes, slots };
}
