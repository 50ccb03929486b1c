import { boardBox } from "../../../artwork/board-box.ts";
import type { Stack } from "../../../artwork/stack.ts";
import { listNames } from "../../../base/suggest.ts";
import { Board } from "../../../design/board.ts";
import { Part } from "../../../design/part.ts";
import { transformPart } from "../../../design/part-placing.ts";
import { raw } from "../../../design/raw.ts";
import {
  type Box,
  emptyBox,
  includePath,
  includePoint,
  isEmptyBox,
} from "../../../geometry/box.ts";
import { transformPath } from "../../../geometry/path.ts";
import { translation } from "../../../geometry/transform.ts";
import { MM } from "../../../geometry/units.ts";
import { writeFootprint } from "./footprints.ts";
import type { Writing } from "./writing.ts";

const GAP = 5 * MM;
const LEAST_ROW = 100 * MM;

/** Writes the deferred parts in rows below the board, with their nets, to be placed by hand. */
export function writeDeferred(writing: Writing, stack: Stack): string[] {
  const deferred = [...writing.board.parts.values()].filter((part) => part.deferred);
  if (deferred.length === 0) return [];
  const known = deferred.filter((part) => !part[raw].awaitsType);
  const warn = (parts: readonly Part[], what: string): void => {
    const message = `${what}: ${listNames(parts.map(({ name }) => name))}`;
    if (parts.length > 0) writing.problems.push({ severity: "warning", message });
  };
  warn(known, "deferred parts lie below the board; place them in KiCad before you plot it");
  warn(
    deferred.filter((part) => part[raw].awaitsType),
    "parts whose type is not known are left out; board.registerType() gives them one",
  );

  const around = boardBox(stack);
  const { x0, x1, y0 } = isEmptyBox(around) ? { x0: 0, x1: 0, y0: 0 } : around;
  const bench = new Board({ copperLayers: writing.board.copperCount });
  let [left, top, bottom] = [x0, y0 - GAP, y0 - GAP];
  return known.map((part) => {
    const twin = twinOf(part, bench);
    const box = roomOf(twin);
    if (left > Math.max(x1, x0 + LEAST_ROW)) [left, top] = [x0, bottom - GAP];
    transformPart(
      twin,
      translation(Math.ceil((left - box.x0) / MM) * MM, Math.floor((top - box.y1) / MM) * MM),
    );
    left += box.x1 - box.x0 + GAP;
    bottom = Math.min(bottom, top - (box.y1 - box.y0));
    return writeFootprint(writing, twin, part);
  });
}

// Saving must not change the board, so a copy is placed.
function twinOf(part: Part, bench: Board): Part {
  const { name, value, rotation, front, populate, fields } = part;
  const options = { value, rotation, front, populate, fields };
  const twin = new Part(bench[raw], part.type, name, { x: 0, y: 0 }, options);
  twin[raw].pins.forEach((pin, i) => {
    const { spec, changedPads } = part[raw].pins[i][raw];
    Object.assign(pin[raw], { spec, changedPads });
  });
  for (const label of ["nameLabel", "valueLabel"] as const) {
    Object.assign(twin[label][raw], part[label][raw], { part: twin });
  }
  return twin;
}

function roomOf(part: Part): Box {
  const { type, pins, transform } = part[raw];
  const box = includePoint(emptyBox(), 0, 0);
  for (const { path } of type[raw].figures) includePath(box, transformPath(path, transform));
  for (const { [raw]: { at, spec: { near, far, hole } } } of pins) {
    const pad = near ?? far;
    includePoint(box, at.x, at.y, pad ? Math.hypot(pad.width, pad.height) / 2 : hole?.diameter);
  }
  return box;
}
