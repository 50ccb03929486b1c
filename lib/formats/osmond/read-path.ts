import { MIL } from "../../geometry/units.ts";
import { type Cursor, quote } from "./cursor.ts";
import type { Node, OsmondLayer, OsmondPath, Segment } from "./design.ts";

const FOOTPRINT_LAYERS = new Map<string, OsmondLayer>([
  ["Silk", { kind: "S", number: 1 }],
  ["Front", { kind: "L", number: 1 }],
  ["Back", { kind: "L", number: 2 }],
]);

const USUAL_WIDTH = 10 * MIL;

interface Style {
  width: number | undefined;
  spacing: number;
}

/** Reads a layer such as `L 2`, if one comes next. */
export function readLayer(cursor: Cursor): OsmondLayer | undefined {
  const kind = (["L", "S", "M", "A"] as const).find((letter) => cursor.accept(letter));
  return kind && { kind, number: cursor.integer("a layer's number", 1) };
}

/** Reads a path of the board, unless it is of an unknown kind. */
export function readBoardPath(cursor: Cursor): OsmondPath | undefined {
  const { line } = cursor;
  const layer = readLayer(cursor);
  if (cursor.accept("D")) cursor.integer("a subdesign's number", 0);
  return readBody(cursor, line, layer);
}

/** Reads a path of a footprint, unless it is of an unknown kind. */
export function readFootprintPath(cursor: Cursor): OsmondPath | undefined {
  const { line, next } = cursor;
  const layer = FOOTPRINT_LAYERS.get(next?.text ?? "");
  if (layer) cursor.skip();
  if (layer?.kind === "L") {
    cursor.report.warn(line, `guessed that a footprint's "Path ${next!.text}" is copper`);
  }
  return readBody(cursor, line, layer);
}

function readBody(cursor: Cursor, line: number, layer?: OsmondLayer): OsmondPath | undefined {
  const unknown = cursor.next?.items ? undefined : cursor.next;
  while (cursor.next && !cursor.next.items) cursor.skip();
  const body = cursor.block("Path");
  if (unknown || !layer) {
    const which = unknown ? `marked ${quote(unknown)}` : "with no layer";
    cursor.report.warn(line, `a Path ${which} is not understood, and is left out of the artwork`);
    return undefined;
  }
  const segments: Segment[] = [];
  readBranch(body, undefined, { width: undefined, spacing: 0 }, segments);
  return { line, layer, segments };
}

function readBranch(cursor: Cursor, from: Node | undefined, style: Style, out: Segment[]): void {
  for (let item = cursor.next; item; item = cursor.next) {
    if (item.items) {
      const before = style.width;
      readBranch(cursor.block("Path"), from, style, out);
      if (before && style.width !== before && cursor.next && cursor.next.text !== "W") {
        cursor.report.warn(cursor.line, "guessed that a width set in a branch holds after it");
      }
    } else if (cursor.accept("W")) style.width = cursor.length("a width");
    else if (cursor.accept("S")) style.spacing = cursor.length("a spacing");
    else if (item.text === "P" || cursor.atNumber()) {
      const pin = cursor.accept("P") ? cursor.name("a pin's name") : undefined;
      const to = { ...cursor.point(), pin, line: item.line };
      if (from) {
        if (!style.width) cursor.report.warn(to.line, "a Path has no width; drew it 10 mil wide");
        out.push({ from, to, width: style.width || USUAL_WIDTH, spacing: style.spacing });
      }
      from = to;
    } else {
      cursor.report.warn(
        item.line,
        `${quote(item)} in a Path is not understood; drew straight lines through the points`,
      );
      skipUnknown(cursor);
    }
  }
}

// Points come in pairs, so an odd number after the word is the word's own.
function skipUnknown(cursor: Cursor): void {
  cursor.skip();
  let count = 0;
  while (cursor.atNumber(count)) count++;
  if (count % 2 === 1) cursor.skip();
}
