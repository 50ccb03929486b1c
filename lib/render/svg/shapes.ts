import { primitivesOf, type Shape } from "../../artwork/shape.ts";
import type { Ring } from "../../geometry/ring.ts";
import { GRID, type Markup } from "./markup.ts";
import { penText } from "./painter.ts";

/** Defines a shape about the origin, in the colour of whatever uses it. */
export async function defineShape(out: Markup, shape: Shape, id: string): Promise<void> {
  const pieces = primitivesOf(shape);
  if (pieces.some(({ clear }) => clear)) {
    // A mask for each flash would be slow to show, so the openings are cut out here.
    const rings = await cutOut(shape);
    out.beginPath(` id="${id}"`);
    for (const points of rings) out.contour({ points });
    out.endPath();
    return;
  }
  const single = pieces.length === 1;
  const name = single ? ` id="${id}"` : "";
  if (!single) out.text(`<g id="${id}">\n`);
  for (const piece of pieces) {
    if (piece.kind === "outline") out.beginPath(name).contour(piece);
    else if (piece.diameter > 0) {
      out.beginPath(name + penText(piece.diameter)).dot(piece.x, piece.y);
    } else out.beginPath(name);
    out.endPath();
  }
  if (!single) out.text("</g>\n");
}

async function cutOut(shape: Shape): Promise<Ring[]> {
  const [{ loadPolygonKit }, { RingMaker }] = await Promise.all([
    import("../../geometry/polygon-kit.ts"),
    import("../../artwork/polygons.ts"),
  ]);
  return new RingMaker(await loadPolygonKit(), GRID).shapeRings(shape);
}
