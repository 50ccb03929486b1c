// The copper and holes near a design's edge. The middle of a board is never looked at.
import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { isNegative } from "../../artwork/file-function.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import type { FlatGraphic, Graphic } from "../../artwork/graphic.ts";
import { isCopper, type Layer } from "../../artwork/layer.ts";
import { graphicsToRings, RingMaker } from "../../artwork/polygons.ts";
import { boxOf } from "../../artwork/transform/clears.ts";
import { type Box, padBox } from "../../geometry/box.ts";
import { flattenPath, type Path } from "../../geometry/path.ts";
import { CHORD_TOLERANCE, type PolygonKit } from "../../geometry/polygon-kit.ts";
import { reverseRing, type Ring, ringArea } from "../../geometry/ring.ts";
import { edgeBox, edgesOf, indexEdges } from "../../geometry/ring-edges.ts";
import { MM } from "../../geometry/units.ts";
import type { Design } from "../plan.ts";
import { Area, type Line } from "./area.ts";

/** Nothing deeper in the board than this is met by a cut or minds a tab. */
const DEPTH = 2.7 * MM;
/** Copper that stays this near to the edge and joins nothing is the outline, drawn again. */
const EDGE_LINE = 0.26 * MM;

export class EdgeInk {
  readonly #kit: PolygonKit;
  readonly #maker: RingMaker;
  readonly #design: Design;
  readonly #outer: Ring;
  readonly #isNear: (box: Box) => boolean;
  readonly #layers: { layer: Layer; graphics: FlatGraphic[] }[];

  constructor(kit: PolygonKit, design: Design) {
    this.#kit = kit;
    this.#maker = new RingMaker(kit);
    this.#design = design;
    this.#outer = ringOf(design.piece.outer);
    const edges = indexEdges(edgesOf(this.#outer));
    this.#isNear = (box) => edges(padBox(box, DEPTH)).length > 0;
    this.#layers = design.stack.layers.filter(isCopper)
      .map((layer) => ({ layer, graphics: this.#near(layer.graphics) }));
  }

  /** Gives the copper of every layer. Pours are slow to join, so that is left to layers that clear. */
  copper(): Area {
    const rings: Ring[][] = [];
    const lines: Line[] = [];
    for (const { layer, graphics } of this.#layers) {
      if (isNegative(layer) || graphics.some(({ clear }) => clear)) {
        rings.push(this.#image(layer, graphics));
        continue;
      }
      for (const graphic of graphics) {
        if (graphic.kind === "flash") rings.push(this.#maker.ringsOf(graphic));
        else if (graphic.kind === "region") rings.push([ringOf(graphic.path)]);
        else if (graphic.width > 0) this.#addLines(graphic.path, graphic.width / 2, lines);
      }
    }
    return new Area(rings.flat(), lines);
  }

  /** Gives the copper without the outline, which some CAD tools plot on every layer. */
  circuit(): Area {
    const inner = this.#kit.offset([this.#outer], -EDGE_LINE);
    const core = new Area(inner);
    return new Area(this.#layers.flatMap(({ layer, graphics }) => {
      const image = this.#image(layer, graphics);

      return this.#kit.toTree(image).map(({ outline, holes }) => [outline, ...holes])
        .filter((rings) =>
          edgesOf(rings[0]).some(({ x0: x, y0: y }) => core.contains({ x, y })) ||
          this.#kit.intersection(rings, inner).length > 0
        ).flat();
    }));
  }

  /** Gives the holes, slots and cut-outs. */
  openings(): Area {
    const { stack, piece } = this.#design;
    const drilled = stack.layers.filter(({ role }) => role === "drill")
      .flatMap((layer) => this.#near(visibleGraphics(layer)));
    return new Area([
      ...drilled.flatMap((graphic) => this.#maker.ringsOf(graphic)),
      ...piece.cutouts.map(ringOf),
    ]);
  }

  /** Gives the flashed copper of the two faces: that around holes, and that without. */
  pads(openings: Area): { through: Area; surface: Area } {
    const flashes = this.#layers.filter(({ layer }) => layer.role !== "inner copper")
      .flatMap(({ graphics }) => graphics).filter((graphic) => graphic.kind === "flash")
      .filter(({ clear }) => !clear);
    const areaOf = (isDrilled: boolean): Area =>
      new Area(
        flashes.filter((pad) => openings.contains(pad) === isDrilled)
          .flatMap((pad) => this.#maker.ringsOf(pad)),
      );
    return { through: areaOf(true), surface: areaOf(false) };
  }

  overhangs(): Area {
    return new Area(this.#design.overhangs.map(ringOf));
  }

  #near(graphics: readonly Graphic[]): FlatGraphic[] {
    const near: FlatGraphic[] = [];
    forEachFlat(graphics, (graphic) => {
      if (this.#isNear(boxOf(graphic))) near.push(graphic);
    });
    return near;
  }

  #addLines(path: Path, radius: number, lines: Line[]): void {
    const p = flattenPath(path, CHORD_TOLERANCE);
    for (let i = 2; i < p.length; i += 2) {
      const line = { x0: p[i - 2], y0: p[i - 1], x1: p[i], y1: p[i + 1], radius };
      if (this.#isNear(padBox(edgeBox(line), radius))) lines.push(line);
    }
  }

  #image(layer: Layer, graphics: readonly Graphic[]): Ring[] {
    const ink = graphicsToRings(this.#kit, graphics);
    return isNegative(layer) ? this.#kit.difference([this.#outer], ink) : ink;
  }
}

/** Gives a closed path as an anticlockwise ring. */
function ringOf(path: Path): Ring {
  const ring = flattenPath(path, CHORD_TOLERANCE).subarray(2);
  return ringArea(ring) < 0 ? reverseRing(ring) : ring;
}
