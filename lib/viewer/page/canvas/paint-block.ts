import { type Box, longerSide, padBox } from "../../../geometry/box.ts";
import { compose, invert, scaleOf, type Transform } from "../../../geometry/transform.ts";
import { type BlockCopy, CLEAR, FLASH, INSTANCE, REGION, STROKE } from "../../picture.ts";
import type { Artwork } from "./artwork.ts";
import { mapBox } from "./camera.ts";
import type { Matcher } from "./names.ts";
import { type Context, createContext, fillShape, tracePath } from "./pen.ts";

/** Work that pauses now and then, and tells how many objects it has drawn since it last did. */
export type Work = Generator<number, void>;

/** What stays the same while a coat is painted. */
export interface Brush {
  readonly artwork: Artwork;
  /** Its styles are set to the colour. */
  readonly context: Context;
  /** The pixels that matter. */
  readonly window: Box;
  /** Leaves out the dark objects that it does not want. */
  readonly only?: Matcher;
  /** Draws only the rims of lines and areas, in two passes: all a little larger, then the insides. */
  readonly rim?: { readonly width: number; readonly inside: boolean };
  /** Copies that are drawn already, by their block and the way that it is turned. */
  readonly stamps: Map<string, Context>;
}

/** The numbers of points to draw between pauses. */
const STINT = 3000;
/** Lines are at least this many pixels wide, so that none fades away. */
const THINNEST = 0.5;
/** A flash of fewer pixels across than this is a speck of no shape. */
const SPECK = 2;
/** A copy of no more pixels across than this is drawn once, and then stamped. */
const LARGEST_STAMP = 400;
/** A lit pour would hide the traces and pads of its own signal. */
const POUR_OPACITY = 0.3;

/** Paints the part of a block that is in the window. `swap` swaps dark and clear. */
export function* paintBlock(
  brush: Brush,
  id: number,
  t: Transform,
  swap = false,
  suffix = "",
): Work {
  const { artwork, context, window, only, rim } = brush;
  const { blocks, shapes, tags } = artwork.picture;
  const block = blocks[id];
  const { kinds, values, starts, points } = block;
  const scale = scaleOf(t);
  const found = artwork.indexOf(id).search(mapBox(invert(t), padBox(window, 2)));
  let erasing: boolean | undefined;
  // Lines of one width gather in one path, which `penWidth` is above zero for.
  let penWidth = 0, gathered = 0, reach = window, drawn = 0, effort = 0;

  function endLines(): void {
    if (penWidth > 0) context.stroke();
    penWidth = gathered = 0;
  }

  function addLine(i: number, width: number): void {
    // A canvas draws hairlines fastest together, and wide lines fastest apart.
    if (width !== penWidth || gathered++ > (width > 1 ? 0 : 100)) {
      endLines();
      context.beginPath();
      context.lineWidth = penWidth = width;
      reach = padBox(window, width + 2);
    }
    tracePath(context, block, i, t, reach);
  }

  function addFlash(i: number): void {
    const x = points[starts[i]], y = points[starts[i] + 1];
    const box = artwork.shapeBoxes[values[i]];
    if (longerSide(box) * scale >= SPECK) return fillShape(context, shapes[values[i]], t, x, y);
    const { x0, y0, x1, y1 } = mapBox(t, artwork.indexOf(id).boxOf(i));
    context.fillRect(x0, y0, x1 - x0, y1 - y0);
  }

  function addRegion(i: number): void {
    const faint = only && !erasing && !tags[block.tags[i]].pin;
    context.beginPath();
    tracePath(context, block, i, t, padBox(window, 2));
    if (faint) context.globalAlpha = POUR_OPACITY;
    context.fill("evenodd");
    if (faint) context.globalAlpha = 1;
  }

  context.lineCap = context.lineJoin = "round";
  for (let next = 0; next < found.length; next++) {
    const i = found[next];
    const kind = kinds[i] & ~CLEAR;
    const clear = kinds[i] >= CLEAR !== swap;
    if (kind === INSTANCE) {
      endLines();
      yield* paintCopy(brush, block.instances[values[i]], t, clear, suffix);
      erasing = undefined;
      continue;
    }
    if (only && !clear && !only(tags[block.tags[i]], suffix)) continue;
    if (erasing !== (clear || rim?.inside === true)) {
      endLines();
      erasing = clear || rim?.inside === true;
      context.globalCompositeOperation = erasing ? "destination-out" : "source-over";
    }
    if (kind === STROKE) {
      const width = values[i] * scale - (rim?.inside ? 2 * rim.width : 0);
      if (width > 0) addLine(i, erasing ? width : Math.max(width, THINNEST));
    } else if (kind === REGION && rim && !rim.inside) addLine(i, 2 * rim.width);
    else {
      endLines();
      if (kind === REGION) addRegion(i);
      else if (kind === FLASH && !rim) addFlash(i);
    }
    drawn++;
    if ((effort += starts[i + 1] - starts[i]) < STINT) continue;
    endLines();
    yield drawn;
    drawn = effort = 0;
  }
  endLines();
  yield drawn;
}

function* paintCopy(
  brush: Brush,
  copy: BlockCopy,
  outer: Transform,
  swap: boolean,
  suffix: string,
): Work {
  const { artwork, context, stamps } = brush;
  const t = compose(copy.transform, outer);
  const box = mapBox(t, artwork.indexOf(copy.block).box, 1);
  const plain = !swap && !brush.only && !brush.rim && !artwork.erases(copy.block);
  const heavy = artwork.picture.blocks[copy.block].points.length > STINT / 10;
  if (!plain || !heavy || longerSide(box) > LARGEST_STAMP) {
    return yield* paintBlock(brush, copy.block, t, swap, copy.suffix + suffix);
  }
  const key = `${copy.block} ${t.slice(0, 4)}`;
  if (!stamps.has(key)) {
    const window = { x0: 0, y0: 0, x1: Math.ceil(box.x1 - box.x0), y1: Math.ceil(box.y1 - box.y0) };
    const stamp = createContext(window.x1, window.y1);
    stamp.fillStyle = stamp.strokeStyle = context.fillStyle;
    const moved: Transform = [t[0], t[1], t[2], t[3], t[4] - box.x0, t[5] - box.y0];
    yield* paintBlock({ ...brush, context: stamp, window }, copy.block, moved);
    stamps.set(key, stamp);
  }
  context.globalCompositeOperation = "source-over";
  context.drawImage(stamps.get(key)!.canvas, Math.round(box.x0), Math.round(box.y0));
  yield 1;
}
