import type { PadPiece, PadSpec } from "../../../design/pad-spec.ts";
import { emptyBox, includePath } from "../../../geometry/box.ts";
import {
  circlePath,
  type Path,
  polyline,
  rectanglePath,
  transformPath,
} from "../../../geometry/path.ts";
import { PathBuilder } from "../../../geometry/path-builder.ts";
import { roundNm } from "../../../geometry/units.ts";
import { isGraphic, readGraphic } from "../graphic.ts";
import type { Node } from "../node.ts";
import type { Frame } from "./frame.ts";

/** A pad's outline about its own centre. */
export type PadForm = Pick<
  PadSpec,
  "shape" | "width" | "height" | "roundness" | "polygon" | "pieces" | "corners"
>;

/** The first version whose rounded pads keep their ratio when a margin changes their size. */
const SCALES_CORNERS = 20240108;
/** Shrinking a pad compares each of its edges with every other. */
const MOST_POINTS = 20_000;
/** Anticlockwise, each with the signs of its x and y. */
const CORNERS = [["top_right", 1, 1], ["top_left", -1, 1], ["bottom_left", -1, -1], [
  "bottom_right",
  1,
  -1,
]] as const;

/** Reads the shape of a pad, or of one layer of its padstack. A pad of no size gives nothing. */
export function readPadForm(node: Node, shape: string, frame: Frame): PadForm | undefined {
  const size = node.need("size");
  const width = size.length(0);
  const height = shape === "circle" ? width : size.length(1);
  if (shape === "custom") return customForm(node, Math.max(0, width), Math.max(0, height), frame);
  if (width <= 0 || height <= 0) return undefined;
  const plain = { width, height, polygon: undefined };
  const polygonal = (path: Path): PadForm => ({
    shape: "polygon",
    width,
    height,
    roundness: 0,
    polygon: transformPath(path, frame.toType),
  });
  if (shape === "circle" || shape === "oval") return { ...plain, shape: "oval", roundness: 100 };
  if (shape === "trapezoid") return polygonal(trapezoid(node, width, height));
  if (shape !== "rect" && shape !== "roundrect") {
    frame.context.warn(node, `the pad shape "${shape}" is not known, and is drawn as a rectangle`);
  }
  const share = (name: string, usual: number): number =>
    Math.min(0.5, Math.max(0, node.child(name)?.number() ?? usual));
  const ratio = shape === "roundrect" ? share("roundrect_rratio", 0.25) : 0;
  const cut = node.child("chamfer")?.atoms ?? [];
  if (cut.length > 0) {
    const least = Math.min(width, height);
    return polygonal(
      chamfered(width, height, least * ratio, least * share("chamfer_ratio", 0.2), cut),
    );
  }
  const scales = shape === "roundrect" && frame.context.version >= SCALES_CORNERS;
  return {
    ...plain,
    shape: ratio > 0 ? "rounded" : "rectangular",
    roundness: ratio * 200,
    corners: scales ? "scale" : "offset",
  };
}

function trapezoid(node: Node, width: number, height: number): Path {
  const delta = node.child("rect_delta");
  const [x, y, dx, dy] = [width, height, delta?.length(0) ?? 0, delta?.length(1) ?? 0]
    .map((length) => roundNm(length / 2));
  // The delta's x makes the left side taller, and its y the bottom wider.
  const first = [-x - dy, -y - dx];
  return polyline([...first, x + dy, dx - y, x - dy, y - dx, dy - x, y + dx, ...first]);
}

function chamfered(
  width: number,
  height: number,
  radius: number,
  chamfer: number,
  cut: readonly string[],
): Path {
  const builder = new PathBuilder();
  for (const [name, sx, sy] of CORNERS) {
    const inset = roundNm(cut.includes(name) ? chamfer : radius);
    const [x, y] = [sx * roundNm(width / 2), sy * roundNm(height / 2)];
    const [cx, cy] = [x - sx * inset, y - sy * inset];
    const [x0, y0, x1, y1] = sx === sy ? [x, cy, cx, y] : [cx, y, x, cy];
    builder.lineTo(x0, y0);
    if (inset === 0) continue;
    if (cut.includes(name)) builder.lineTo(x1, y1);
    else builder.arcTo(x1, y1, cx, cy, 1);
  }
  return builder.close().finish();
}

function customForm(node: Node, width: number, height: number, frame: Frame): PadForm {
  const pieces: PadPiece[] = [];
  for (const each of node.child("primitives")?.children ?? []) {
    // These two only guide KiCad's editor and its spokes.
    if (each.name === "gr_bbox" || each.name === "gr_vector") continue;
    if (!isGraphic(each)) {
      frame.context.warn(each, `(${each.name} …) in a custom pad is not known, and is left out`);
      continue;
    }
    const graphic = readGraphic(each);
    if (!graphic) continue;
    const path = transformPath(graphic.path, frame.toType);
    if (graphic.filled) pieces.push({ path, width: undefined });
    if (graphic.width > 0) pieces.push({ path, width: graphic.width });
  }
  if (pieces.reduce((sum, { path }) => sum + path.points.length / 2, 0) > MOST_POINTS) {
    node.fail(`a custom pad has more than the limit of ${MOST_POINTS} points`);
  }
  if (node.child("options")?.child("clearance")?.atoms[0] === "convexhull") {
    frame.context.warn(
      node,
      "a pour that is filled anew follows this pad's outline, not its convex hull",
    );
  }
  const [x, y] = [width, height].map((length) => Math.max(1, roundNm(length / 2)));
  const isRound = node.child("options")?.child("anchor")?.atoms[0] !== "rect";
  const polygon = isRound ? circlePath(0, 0, x) : rectanglePath(-x, -y, x, y);
  const box = includePath(emptyBox(), polygon);
  for (const { path, width = 0 } of pieces) includePath(box, path, width / 2);
  const [across, up] = [roundNm(box.x1 - box.x0), roundNm(box.y1 - box.y0)];
  return { shape: "polygon", width: across, height: up, roundness: 0, polygon, pieces };
}
