import { boardBox, layersBox } from "../artwork/bounds.ts";
import { visibleGraphics } from "../artwork/drill-graphics.ts";
import { type Graphic, instance, PLAIN_INK, region } from "../artwork/graphic.ts";
import type { Layer, Role, Side } from "../artwork/layer.ts";
import { boardOutline } from "../artwork/outline.ts";
import { copperLayers, type Specification, type Stack } from "../artwork/stack.ts";
import { parseColor, type Rgb } from "../base/color.ts";
import { type Box, emptyBox, includePath, isEmptyBox, padBox } from "../geometry/box.ts";
import { signedArea } from "../geometry/measure.ts";
import { type Path, rectanglePath } from "../geometry/path.ts";
import { IDENTITY } from "../geometry/transform.ts";
import { MM } from "../geometry/units.ts";

/** The opaque colours of a finished board. */
export interface FinishedColors {
  /** Bare board, in an opening of the mask. */
  readonly laminate: Rgb;
  /** Copper in an opening of the mask. */
  readonly finish: Rgb;
  /** Mask over bare board. */
  readonly mask: Rgb;
  /** Mask over copper. */
  readonly maskedCopper: Rgb;
  readonly silk: Rgb;
}

/**
 * One side of a finished board, in no particular file format.
 *
 * From the lowest up it is `mask`, the copper in `maskedCopper`, and the silk; then, inside the
 * openings only, `laminate` and the copper in `finish`. All of it is cut to the body. Copper,
 * openings and silk hold one list of graphics for each layer of that role.
 */
export interface FinishedLook {
  /** The box around the body, which is never empty. */
  readonly window: Box;
  /** Whether left and right are swapped, as when the board is turned over. */
  readonly mirrored: boolean;
  /** Dark where there is board: inside the outline, less cut-outs, holes and slots. */
  readonly body: readonly Graphic[];
  readonly copper: readonly (readonly Graphic[])[];
  readonly openings: readonly (readonly Graphic[])[];
  readonly silk: readonly (readonly Graphic[])[];
  readonly colors: FinishedColors;
}

const LAMINATE: Rgb = [0.62, 0.56, 0.36];
const GOLD: Rgb = [0.91, 0.75, 0.36];
const SILVER: Rgb = [0.8, 0.81, 0.83];
const COPPER: Rgb = [0.85, 0.53, 0.33];
const CLEAR_INK = { ...PLAIN_INK, clear: true };

/** Works out what one side of the board shows. A side with no mask layer is bare. */
export function finishedLook(stack: Stack, side: Side): FinishedLook {
  const graphicsOf = (role: Role): (readonly Graphic[])[] =>
    stack.layers.filter((layer) => layer.role === role).map((layer) => layer.graphics);
  const { window, shape } = boardShape(stack);
  const holes = stack.layers.filter((layer) => layer.role === "drill" && goesThrough(layer, stack))
    .map((layer) => instance(visibleGraphics(layer).filter(({ clear }) => !clear), IDENTITY, true));
  const openings = graphicsOf(`${side} mask`);
  const colors = finishedColors(stack.specification);
  return {
    window,
    mirrored: side === "bottom",
    body: [...shape, ...holes],
    copper: graphicsOf(`${side} copper`),
    openings,
    silk: graphicsOf(`${side} silk`),
    colors: openings.length > 0
      ? colors
      : { ...colors, mask: colors.laminate, maskedCopper: colors.finish },
  };
}

function finishedColors({ maskColor, silkColor, finish }: Specification): FinishedColors {
  const mask = parseColor(maskColor ?? "green", "the mask colour");
  const pale = 0.3 * mask[0] + 0.6 * mask[1] + 0.1 * mask[2] > 0.65;
  // Copper reflects light back through a dark mask, and shadows a pale one.
  const overCopper = (part: number): number => pale ? part * 0.88 : Math.min(1, part * 1.25 + 0.06);
  return {
    laminate: LAMINATE,
    finish: finishColor(finish ?? "ENIG"),
    mask,
    maskedCopper: [overCopper(mask[0]), overCopper(mask[1]), overCopper(mask[2])],
    silk: parseColor(silkColor ?? (pale ? "black" : "white"), "the silk colour"),
  };
}

function finishColor(finish: string): Rgb {
  if (/ENE?P?IG|gold|\bAu\b/i.test(finish)) return GOLD;
  return /OSP|none|bare|copper/i.test(finish) ? COPPER : SILVER;
}

function goesThrough({ span }: Layer, stack: Stack): boolean {
  return !span || (Math.min(...span) === 1 && Math.max(...span) >= copperLayers(stack).length);
}

/** Gives the board before it is drilled: its outline, or a rectangle where that does not close. */
function boardShape(stack: Stack): { window: Box; shape: Graphic[] } {
  const { pieces, gaps } = boardOutline(stack);
  const cut = (path: Path): Graphic => region(path, CLEAR_INK);
  // Letters and symbols drawn beside the board close too, but are specks next to it.
  const speck = pieces.length > 0 ? signedArea(pieces[0].outer) / 200 : 0;
  const boards = pieces.filter(({ outer }) => signedArea(outer) > speck);
  const closed = boards.reduce((box, { outer }) => includePath(box, outer), emptyBox());
  const drawn = boardBox(stack);
  // When the edge itself is open, the small contours that did close are its cut-outs.
  const isEdge = (): boolean =>
    2 * areaOf(closed) > Math.min(areaOf(drawn), areaOf(layersBox(copperLayers(stack))));
  if (boards.length > 0 && (gaps.length === 0 || isEdge())) {
    const shape = boards.flatMap(({ outer, cutouts }) => [region(outer), ...cutouts.map(cut)]);
    return { window: closed, shape };
  }
  const artwork = layersBox(stack.layers);
  if (isEmptyBox(artwork)) return { window: { x0: 0, y0: 0, x1: 10 * MM, y1: 10 * MM }, shape: [] };
  const window = gaps.length > 0 && areaOf(drawn) > 0 ? drawn : padBox(artwork, MM);
  const sheet = region(rectanglePath(window.x0, window.y0, window.x1, window.y1));
  return { window, shape: [sheet, ...pieces.map(({ outer }) => cut(outer))] };
}

/** Gives the area of a box, which is infinite for an empty one. */
function areaOf(box: Box): number {
  return (box.x1 - box.x0) * (box.y1 - box.y0);
}
