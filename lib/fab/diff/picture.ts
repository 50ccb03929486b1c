import { graphicsBox } from "../../artwork/bounds.ts";
import { type Graphic, instance, stroke } from "../../artwork/graphic.ts";
import { boardOutline } from "../../artwork/outline/outline.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Rgb } from "../../base/color.ts";
import { writeFileSafely } from "../../base/write-file.ts";
import type { Comparison } from "../../check/diff/compare-stacks.ts";
import {
  type Box,
  emptyBox,
  includeBox,
  includePath,
  isEmptyBox,
  longerSide,
  padBox,
} from "../../geometry/box.ts";
import { circlePath, rectanglePath } from "../../geometry/path.ts";
import { textWidth } from "../../geometry/stroke-text.ts";
import { translation } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import { dpiForSide } from "../../render/raster/frame.ts";
import { renderScene } from "../../render/render-scene.ts";
import type { Scene, SceneLabel, SceneLayer } from "../../render/scene.ts";
import { formatByName } from "../render/target.ts";
import { type View, viewsOf } from "./views.ts";

const GREY: Rgb = [0.8, 0.8, 0.8];
const DARK_GREY: Rgb = [0.35, 0.35, 0.35];
const RED: Rgb = [0.87, 0.1, 0.1];
const GREEN: Rgb = [0, 0.65, 0.2];
const BLUE: Rgb = [0.1, 0.35, 0.9];
const PIXELS_A_VIEW = 1600;
const MOST_PIXELS_A_SIDE = 5000;

/** Saves a picture with a view of each changed layer, side by side and true to scale. */
export async function saveDiffPicture(
  a: Stack,
  b: Stack,
  comparison: Comparison,
  path: string,
  dpi: number | undefined,
): Promise<void> {
  const contours = boardOutline(b).pieces.map(({ outer }) => outer);
  const bounds = contours.reduce((box, contour) => includePath(box, contour), emptyBox());
  for (const { ink, removed, added } of viewsOf(b, comparison, 0)) {
    for (const graphics of [ink, removed, added]) includeBox(bounds, graphicsBox(graphics));
  }
  const board = isEmptyBox(bounds) ? { x0: 0, y0: 0, x1: 10 * MM, y1: 10 * MM } : bounds;
  // Everything that is not artwork is sized in hundredths of the board.
  const unit = roundNm(Math.max(longerSide(board), MM) / 100);
  const views = viewsOf(b, comparison, roundNm(unit / 6));
  const frame = padBox(board, 4 * unit);
  const edge = contours.map((contour) => stroke(contour, roundNm(unit / 8)));
  const scene = { ...layOut(views, edge, frame, unit), title: `${a.name} against ${b.name}` };
  const fitting = Math.min(
    dpiForSide(frame, PIXELS_A_VIEW),
    dpiForSide(scene.window, MOST_PIXELS_A_SIDE),
  );
  const density = dpi ?? Math.max(1, Math.floor(fitting));
  await writeFileSafely(path, await renderScene(scene, formatByName(path)!, density));
}

function layOut(
  views: readonly View[],
  edge: readonly Graphic[],
  frame: Box,
  unit: number,
): Omit<Scene, "title"> {
  const width = roundNm(Math.max(frame.x1 - frame.x0, 50 * unit));
  const height = roundNm(frame.y1 - frame.y0) + 3 * unit;
  const squarish = Math.round(Math.sqrt(views.length * 1.5 * height / width));
  const rows = Math.ceil(views.length / Math.max(1, squarish));
  const columns = Math.ceil(views.length / rows);
  const [layers, labels]: [SceneLayer[], SceneLabel[]] = [[], []];
  views.forEach((view, i) => {
    const [dx, dy] = [i % columns * width, -Math.floor(i / columns) * height];
    const placed = (all: readonly Graphic[]): Graphic[] => [instance(all, translation(dx, dy))];
    const add = (what: string, color: Rgb, all: readonly Graphic[], within?: Graphic[]): void => {
      if (all.length === 0) return;
      const name = `${view.title}: ${what}`;
      layers.push({ name, graphics: placed(all), within, color, opacity: 1 });
    };
    add("outline", GREY, edge);
    add("unchanged", GREY, view.ink);
    add("marks", BLUE, marksFor(view, unit));
    add("removed", RED, view.removed);
    add("added", GREEN, view.added);
    if (view.kept) add("overlap", GREY, view.kept.after, placed(view.kept.before));
    const room = width - 8 * unit;
    const size = 2 * unit * Math.min(1, room / textWidth(view.title, 2 * unit));
    labels.push(label(view.title, frame.x0 + dx + 4 * unit, frame.y1 + dy - unit, size, DARK_GREY));
  });
  const top = frame.y0 + height;
  const bottom = top - rows * height;
  const key = [["only in A", RED], ["only in B", GREEN]] as const;
  key.forEach(([text, color], i) =>
    labels.push(label(text, frame.x0 + (4 + 20 * i) * unit, bottom - 2 * unit, 2 * unit, color))
  );
  const window = { x0: frame.x0, y0: bottom - 4 * unit, x1: frame.x0 + columns * width, y1: top };
  return { window, scale: 1, background: [1, 1, 1], layers, labels };
}

/** Rings the changes that are too small to catch the eye, and frames those that are too thin. */
function marksFor({ places }: View, unit: number): Graphic[] {
  const pen = roundNm(unit / 6);
  const ringed = new Set<string>();
  return places.flatMap(({ box, area }) => {
    const length = longerSide(box);
    if (length > 3 * unit) {
      const { x0, y0, x1, y1 } = padBox(box, unit);
      const [left, bottom, right, top] = [x0, y0, x1, y1].map(roundNm);
      return area / length > unit / 3 ? [] : stroke(rectanglePath(left, bottom, right, top), pen);
    }
    const [x, y] = [roundNm((box.x0 + box.x1) / 2), roundNm((box.y0 + box.y1) / 2)];
    // One ring serves changes that are close together.
    const cell = `${Math.floor(x / unit)} ${Math.floor(y / unit)}`;
    if (ringed.has(cell)) return [];
    ringed.add(cell);
    return stroke(circlePath(x, y, 1.5 * unit + length / 2), pen);
  });
}

function label(text: string, x: number, y: number, size: number, color: Rgb): SceneLabel {
  const upright = { rotation: 0, mirrored: false, align: "left", verticalAlign: "bottom" } as const;
  return { text, x, y, size, color, ...upright };
}
