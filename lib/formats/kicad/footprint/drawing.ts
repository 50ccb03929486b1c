import type { FigureSpec } from "../../../design/part-type.ts";
import { type Box, boxArea, emptyBox, includePath } from "../../../geometry/box.ts";
import { signedArea } from "../../../geometry/measure.ts";
import { type Path, rectanglePath, transformPath } from "../../../geometry/path.ts";
import { roundNm } from "../../../geometry/units.ts";
import { strokesOf } from "../dashes.ts";
import { isGraphic, type KicadGraphic, readGraphic } from "../graphic.ts";
import { isFabricated, layersOf } from "../layers.ts";
import { Node } from "../node.ts";
import { chain } from "./chains.ts";
import type { Frame } from "./frame.ts";

/** A footprint's lines and shapes, in the part type's coordinates. */
export interface Drawing {
  readonly figures: FigureSpec[];
  /** What is on Edge.Cuts. */
  readonly edges: Path[];
  readonly body: Path | undefined;
  readonly courtyard: Path | undefined;
}

/** Reads a footprint's graphics. */
export function readDrawing(frame: Frame): Drawing {
  const figures: FigureSpec[] = [];
  const side = frame.back ? "B" : "F";
  const [edges, body, courtyard]: Path[][] = [[], [], []];
  const outlines = new Map([["Edge.Cuts", edges], [`${side}.Fab`, body], [
    `${side}.CrtYd`,
    courtyard,
  ]]);
  for (const node of frame.node.children) {
    const stored = isGraphic(node) ? readGraphic(node) : borderOf(node);
    if (!stored) continue;
    const graphic = { ...stored, path: transformPath(stored.path, frame.toType) };
    const names = layersOf(node);
    for (const name of names) {
      const layer = frame.layer(name);
      if (outlines.has(name)) outlines.get(name)!.push(graphic.path);
      else if (layer) {
        const exposes = layer[0] === "M" && names.some((other) => other.endsWith(".Cu"));
        const margin = exposes ? frame.own(node, "solder_mask_margin")?.length() ?? 0 : 0;
        const width = Math.max(0, graphic.width + 2 * margin);
        if (graphic.filled) figures.push({ layer, path: graphic.path, width: undefined });
        for (const path of strokesOf({ ...graphic, width })) figures.push({ layer, path, width });
        if (node.child("fill")?.atoms[0]?.includes("hatch")) {
          frame.context.warn(node, `a hatched shape on ${name} is drawn without its hatching`);
        }
      } else if (isFabricated(name)) {
        frame.context.warn(node, `a footprint's shape on the inner layer ${name} is left out`);
      }
    }
  }
  return { figures, edges, body: outlineAround(body), courtyard: outlineAround(courtyard) };
}

function borderOf(node: Node): KicadGraphic | undefined {
  if (node.name !== "fp_text_box" || !(node.flag("border") ?? node.child("stroke"))) {
    return undefined;
  }
  const name = node.child("pts") ? "fp_poly" : "fp_rect";
  const graphic = readGraphic(new Node(name, [], node.children, 0, node.file, node.line));
  return graphic && { ...graphic, filled: false };
}

/** Gives the loop that holds most of what lines span, or else the box around them. */
function outlineAround(lines: readonly Path[]): Path | undefined {
  const boxOf = (paths: readonly Path[]): Box =>
    paths.reduce((box, path) => includePath(box, path), emptyBox());
  const box = boxOf(lines);
  if (!(box.x1 > box.x0 && box.y1 > box.y0)) return undefined;
  const area = (path: Path): number => Math.abs(signedArea(path));
  const [largest] = chain(lines).loops.sort((a, b) => area(b) - area(a));
  if (largest && boxArea(boxOf([largest])) > boxArea(box) / 3) return largest;
  return rectanglePath(roundNm(box.x0), roundNm(box.y0), roundNm(box.x1), roundNm(box.y1));
}
