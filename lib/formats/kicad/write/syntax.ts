import { createHash } from "node:crypto";
import { PegboardError } from "../../../base/problem.ts";
import { isClosed, type Path } from "../../../geometry/path.ts";
import { normalizeDegrees, type Point } from "../../../geometry/transform.ts";
import { formatDecimal, formatMm, MM } from "../../../geometry/units.ts";

/** KiCad pulls a coordinate back, and says nothing, a little beyond this. */
const REACH = 1500 * MM;
const POINTS_PER_LINE = 4;
const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n" };

/** Writes any text as one string. */
export function quote(text: string): string {
  // KiCad ends a string at NUL, however it is written.
  const sound = text.toWellFormed().replaceAll("\0", "\ufffd");
  const escaped = sound.replace(
    /["\\]|[^ -\uffff]/g,
    (each) => ESCAPES[each] ?? `\\x${each.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return `"${escaped}"`;
}

/** Writes a point. KiCad's Y points down. */
export function xy({ x, y }: Point): string {
  if (Math.abs(x) > REACH || Math.abs(y) > REACH) {
    throw new PegboardError(
      `KiCad holds nothing farther than ${formatMm(REACH)} mm from the origin; move this nearer`,
      { position: { x, y } },
    );
  }
  return `${formatMm(x)} ${formatMm(-y)}`;
}

/** Writes a position with its angle. */
export function at(point: Point, degrees = 0, flag = ""): string {
  const angle = formatDecimal(normalizeDegrees(degrees), 6);
  return `(at ${xy(point)}${angle === "0" && flag === "" ? "" : ` ${angle}`}${flag && ` ${flag}`})`;
}

/** Writes the corners of a polygon. */
export function corners(points: Path["points"]): string {
  const end = points.length - (isClosed({ points }) ? 2 : 0);
  let text = "(pts";
  for (let i = 0; i < end; i += 2) {
    const gap = i % (2 * POINTS_PER_LINE) === 0 && end > 2 * POINTS_PER_LINE ? "\n      " : " ";
    text += `${gap}(xy ${xy({ x: points[i], y: points[i + 1] })})`;
  }
  return `${text})`;
}

/** Writes a list whose items each have a line. */
export function block(head: string, items: readonly string[]): string {
  return `(${head}${items.map((item) => `\n  ${item.replaceAll("\n", "\n  ")}`).join("")}\n)`;
}

/** Makes UUIDs from a scope and a count, so that adding one part changes the ids of no other. */
export class Ids {
  /** Those given out so far. */
  readonly given: string[] = [];
  readonly #prefix: string;

  constructor(scope: string) {
    this.#prefix = createHash("sha256").update(scope).digest("hex")
      .replace(/^(.{8})(.{4})(.{3})(.{3})(.{6}).*/, "$1-$2-4$3-8$4-$5");
  }

  /** Gives a new id. */
  next(): string {
    this.given.push(this.#prefix + this.given.length.toString(16).padStart(6, "0"));
    return this.given.at(-1)!;
  }

  /** Writes a new id for an item. */
  stamp(): string {
    return `(tstamp ${this.next()})`;
  }

  /** Makes items, and then a group of them, which KiCad selects and moves as one. */
  grouped(name: string, make: () => string[]): string[] {
    const first = this.given.length;
    const items = make();
    if (items.length < 2) return items;
    const members = this.given.slice(first).join(" ");
    return [...items, `(group ${quote(name)} (id ${this.next()}) (members ${members}))`];
  }
}
