import { type Box, isEmptyBox } from "../../../geometry/box.ts";
import type { Coat } from "../../picture.ts";
import type { Artwork } from "./artwork.ts";
import { mapBox, type View } from "./camera.ts";
import type { Matcher } from "./names.ts";
import { type Brush, paintBlock, type Work } from "./paint-block.ts";
import { patternOf } from "./patterns.ts";
import { type Context, createContext, css, resetContext } from "./pen.ts";

/** What a sheet shows. */
export interface Plan {
  readonly artwork: Artwork;
  /** The lowest first. */
  readonly coats: readonly Coat[];
  /** Nothing shows where this block is not dark. */
  readonly within?: number;
  /** Nothing shows where any of these blocks is dark. */
  readonly holes?: readonly number[];
  readonly only?: Matcher;
}

/** Paints plans. Each coat is made apart, so that its clear objects erase nothing below it. */
export class PlanPainter {
  readonly #coat = createContext();
  readonly #mask = createContext();

  /** Paints an empty window of whole pixels. */
  *paint(target: Context, plan: Plan, view: View, window: Box): Work {
    const { artwork, only } = plan;
    for (const coat of plan.coats) {
      const part = covered(artwork, coat.block, view, window);
      if (!part) continue;
      const brush = prepared(this.#coat, artwork, view, part, css(coat.color));
      let drawn = 0;
      for (const count of paintBlock({ ...brush, only }, coat.block, view.transform)) {
        drawn += count;
        yield count;
      }
      if (drawn === 0) continue;
      if (coat.fill && coat.fill !== "solid") yield* this.#pattern(brush, coat, view);
      if (coat.within !== undefined) {
        yield* this.#keep(this.#coat, artwork, coat.within, view, part);
      }
      copy(this.#coat, target, part, "source-over", coat.opacity);
    }
    for (const block of plan.holes ?? []) {
      yield* paintBlock(prepared(this.#mask, artwork, view, window, "#000"), block, view.transform);
      copy(this.#mask, target, window, "destination-out");
    }
    if (plan.within !== undefined) yield* this.#keep(target, artwork, plan.within, view, window);
  }

  /** Does the drawing that the browser has put off, so that it falls in this slice of time. */
  flush(target: Context): void {
    for (const context of [this.#coat, this.#mask, target]) context.getImageData(0, 0, 1, 1);
  }

  *#keep(target: Context, artwork: Artwork, block: number, view: View, window: Box): Work {
    yield* paintBlock(prepared(this.#mask, artwork, view, window, "#000"), block, view.transform);
    copy(this.#mask, target, window, "destination-in");
  }

  *#pattern({ artwork, context, window }: Brush, coat: Coat, view: View): Work {
    context.globalCompositeOperation = "destination-in";
    context.fillStyle = patternOf(context, coat.fill!, view);
    context.fillRect(0, 0, view.width, view.height);
    const brush = prepared(this.#mask, artwork, view, window, css(coat.color));
    for (const inside of [false, true]) {
      const rim = { width: view.density, inside };
      yield* paintBlock({ ...brush, rim }, coat.block, view.transform);
    }
    copy(this.#mask, context, window, "source-over");
  }
}

function covered(artwork: Artwork, block: number, view: View, window: Box): Box | undefined {
  const { box } = artwork.indexOf(block);
  if (isEmptyBox(box)) return undefined;
  const { x0, y0, x1, y1 } = mapBox(view.transform, box, 2 * view.density);
  const part = {
    x0: Math.max(window.x0, Math.floor(x0)),
    y0: Math.max(window.y0, Math.floor(y0)),
    x1: Math.min(window.x1, Math.ceil(x1)),
    y1: Math.min(window.y1, Math.ceil(y1)),
  };
  return part.x0 < part.x1 && part.y0 < part.y1 ? part : undefined;
}

function prepared(
  context: Context,
  artwork: Artwork,
  view: View,
  window: Box,
  color: string,
): Brush {
  resetContext(context, view.width, view.height);
  clipTo(context, window);
  context.fillStyle = context.strokeStyle = color;
  return { artwork, context, window, stamps: new Map() };
}

function copy(
  from: Context,
  to: Context,
  window: Box,
  how: GlobalCompositeOperation,
  opacity = 1,
): void {
  to.save();
  clipTo(to, window);
  to.globalCompositeOperation = how;
  to.globalAlpha = opacity;
  to.drawImage(from.canvas, 0, 0);
  to.restore();
}

function clipTo(context: Context, { x0, y0, x1, y1 }: Box): void {
  context.beginPath();
  context.rect(x0, y0, x1 - x0, y1 - y0);
  context.clip();
}
