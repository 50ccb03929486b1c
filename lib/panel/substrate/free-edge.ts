// What lies near a design's edge, in its own coordinates: worked out once for all its copies.
import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import type { FlatGraphic, Graphic } from "../../artwork/graphic.ts";
import { isCopper } from "../../artwork/layer.ts";
import { graphicsToRings } from "../../artwork/polygons.ts";
import { boxOf } from "../../artwork/transform/clears.ts";
import { padBox } from "../../geometry/box.ts";
import type { Search } from "../../geometry/box-index.ts";
import { flattenPath, type Path } from "../../geometry/path.ts";
import { CHORD_TOLERANCE, type PolygonKit } from "../../geometry/polygon-kit.ts";
import type { Ring } from "../../geometry/ring.ts";
import { edgesOf, indexEdges } from "../../geometry/ring-edges.ts";
import { MM } from "../../geometry/units.ts";
import type { Design } from "../plan.ts";
import { Area } from "./area.ts";

/** Nothing deeper in the board than this is met by a cut or minds a tab. */
const DEPTH = 3 * MM;

/** The things along a design's edge that tabs and cuts must mind. */
export class FreeEdge {
  /** The copper of every layer. */
  readonly copper: Area;
  /** The copper that is flashed: pads, fingers and castellations, as against pours and traces. */
  readonly pads: Area;
  /** Holes, slots and cut-outs. */
  readonly openings: Area;
  readonly overhangs: Area;

  constructor(kit: PolygonKit, { stack, piece, overhangs }: Design) {
    const ringOf = (path: Path): Ring => flattenPath(path, CHORD_TOLERANCE).subarray(2);
    const outer = ringOf(piece.outer);
    const band = kit.thicken([flattenPath(piece.outer, CHORD_TOLERANCE)], DEPTH, MM / 10);
    const edges = indexEdges(edgesOf(outer));
    const inkOf = (layers: readonly Graphic[][]): Ring[] =>
      layers.flatMap((graphics) => kit.intersection(graphicsToRings(kit, graphics), band));

    const copper = stack.layers.filter(isCopper).map(({ graphics }) => nearEdges(graphics, edges));
    const drills = stack.layers
      .filter(({ role, holes, slots }) => role === "drill" || holes.length + slots.length > 0)
      .map((layer) => nearEdges(visibleGraphics(layer), edges));
    this.copper = new Area(inkOf(copper));
    this.pads = new Area(inkOf(copper.map((all) => all.filter(({ kind }) => kind === "flash"))));
    this.openings = new Area([...inkOf(drills), ...kit.union(piece.cutouts.map(ringOf))]);
    this.overhangs = new Area(overhangs.flatMap((path) => kit.union([ringOf(path)])));
  }
}

/** Gives the graphics that may come within the depth of some edges. */
function nearEdges(graphics: readonly Graphic[], edges: Search): FlatGraphic[] {
  const near: FlatGraphic[] = [];
  forEachFlat(graphics, (graphic) => {
    if (edges(padBox(boxOf(graphic), DEPTH)).length > 0) near.push(graphic);
  });
  return near;
}
