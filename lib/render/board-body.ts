import { layersBox } from "../artwork/bounds.ts";
import { visibleGraphics } from "../artwork/drill-graphics.ts";
import { type Graphic, instance, PLAIN_INK, region } from "../artwork/graphic.ts";
import type { Layer } from "../artwork/layer.ts";
import { outlineProblems } from "../artwork/outline/problems.ts";
import { type BoardOutline, boardOutline } from "../artwork/outline/outline.ts";
import { copperLayers, type Stack } from "../artwork/stack.ts";
import type { Problem } from "../base/problem.ts";
import { type Box, boxArea, isEmptyBox, padBox } from "../geometry/box.ts";
import { type Path, rectanglePath } from "../geometry/path.ts";
import { IDENTITY } from "../geometry/transform.ts";
import { MM } from "../geometry/units.ts";

/** The material of a board. */
export interface BoardBody {
  /** The box around it, which is never empty. */
  readonly window: Box;
  /** Dark where there is board. */
  readonly shape: readonly Graphic[];
  /** What stood in for an outline that is missing or open. */
  readonly assumption?: string;
  /** Where the outline is open, and what was left out of it. */
  readonly problems: readonly Problem[];
}

const CLEAR_INK = { ...PLAIN_INK, clear: true };

/** Gives what lies inside the outline, less cut-outs, and the holes and slots that go through. */
export function boardBody(stack: Stack): BoardBody {
  const outline = boardOutline(stack);
  const board = boardShape(stack, outline);
  const holes = stack.layers.filter((layer) => isCut(layer) && goesThrough(layer, stack))
    .map((layer) => instance(visibleGraphics(layer).filter(({ clear }) => !clear), IDENTITY, true));
  return { ...board, shape: [...board.shape, ...holes], problems: outlineProblems(stack, outline) };
}

// Xpedition's routed contour has the role of an outline, yet holds slots.
function isCut({ role, slots }: Layer): boolean {
  return role === "drill" || role === "outline" && slots.length > 0;
}

function goesThrough({ span }: Layer, stack: Stack): boolean {
  return !span || (Math.min(...span) === 1 && Math.max(...span) >= copperLayers(stack).length);
}

/** Gives the board before it is drilled: its outline, or a rectangle where that does not close. */
function boardShape(stack: Stack, outline: BoardOutline): Omit<BoardBody, "problems"> {
  const { pieces, gaps, closed, box: drawn } = outline;
  const cut = (path: Path): Graphic => region(path, CLEAR_INK);
  if (closed) {
    const shape = pieces.flatMap(({ outer, cutouts }) => [region(outer), ...cutouts.map(cut)]);
    return { window: drawn, shape };
  }
  // Drawings and notes lie beside the board, so they count only where there is nothing else.
  const made = layersBox(stack.layers.filter(({ role }) => role !== "other"));
  const artwork = isEmptyBox(made) ? layersBox(stack.layers) : made;
  if (isEmptyBox(artwork)) return { window: { x0: 0, y0: 0, x1: 10 * MM, y1: 10 * MM }, shape: [] };
  const open = gaps.length > 0 && boxArea(drawn) > 0;
  const window = open ? drawn : padBox(artwork, MM);
  const assumption = open
    ? "the outline does not close, so the board is drawn as the rectangle around it"
    : "no outline was found, so the board is drawn as a rectangle 1 mm beyond its artwork";
  const sheet = region(rectanglePath(window.x0, window.y0, window.x1, window.y1));
  return { window, shape: [sheet, ...pieces.map(({ outer }) => cut(outer))], assumption };
}
