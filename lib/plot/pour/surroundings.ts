import { type FlatGraphic, region, stroke } from "../../artwork/graphic.ts";
import { RingMaker } from "../../artwork/polygons.ts";
import { required, type Rules } from "../../artwork/rules.ts";
import { type Shape, shapeBox } from "../../artwork/shape.ts";
import { type CopperLayerName, layerNumber } from "../../design/layer-name.ts";
import { raw } from "../../design/raw.ts";
import { type Box, centreOf, emptyBox, includeBox, includePath } from "../../geometry/box.ts";
import { boxAround, indexBoxes } from "../../geometry/box-index.ts";
import { containsPoint, distanceToLine } from "../../geometry/measure.ts";
import { polyline } from "../../geometry/path.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import { closeRing } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import { partContours, partKeepouts } from "../part-extras.ts";
import type { Relief, Sheets } from "../sheets.ts";

/** How far chords stray from the arcs of a pour, in nanometres. */
export const TOLERANCE = 3000;
/** Added to every gap. A shape is flattened and then grown, and each step may cut a corner. */
export const SLACK = 2 * TOLERANCE + 100;

/** Something plotted on a copper layer, or a hole through it. */
export interface Thing {
  readonly graphic: FlatGraphic;
  readonly box: Box;
  /** For a hole, the signal of the pad that it has on this layer. */
  readonly signal: string | undefined;
  readonly hole: boolean;
  /** Whether it is a hole within a pad. */
  readonly padded?: boolean;
  readonly spacing: number;
  /** Set for a pad that wants spokes. */
  readonly relief: Relief | undefined;
}

/** A keep-out, or a cut-out, which has no list of layers. */
export interface Fence {
  readonly graphic: FlatGraphic;
  readonly layers?: readonly CopperLayerName[];
}

/** The things of one layer. */
export interface Things {
  readonly all: readonly Thing[];
  readonly near: (box: Box) => Thing[];
}

/** What pours must keep clear of, or join: all that was plotted before them. */
export class Surroundings {
  readonly sheets: Sheets;
  readonly kit: PolygonKit;
  readonly maker: RingMaker;
  /** The most room that any rule or object asks for. */
  readonly widestGap: number;
  /** Gives the keep-outs and cut-outs that may touch a box. */
  readonly fencesNear: (box: Box) => Fence[];
  readonly #layers = new Map<CopperLayerName, Things>();
  readonly #spacings: Map<FlatGraphic, number>;
  readonly #shapeBoxes = new Map<Shape, Box>();

  constructor(sheets: Sheets, kit: PolygonKit) {
    this.sheets = sheets;
    this.kit = kit;
    this.maker = new RingMaker(kit, TOLERANCE);
    this.#spacings = new Map(sheets.ownSpacings.map(({ graphic, spacing }) => [graphic, spacing]));
    const { rules, bySignal } = sheets.board.rules;
    this.widestGap = [rules, ...bySignal.values()]
      .flatMap((
        { clearance = 0, holeClearance = 0, holeToHole = 0 },
      ) => [clearance, holeClearance, holeToHole])
      .concat([...this.#spacings.values()], [...sheets.reliefs.values()].map(({ gap = 0 }) => gap))
      .reduce((most, gap) => Math.max(most, gap));
    const { outline, keepouts } = sheets.board;
    const fences: Fence[] = [
      ...[...outline.cutouts, ...partContours(sheets.board, "cutouts")].map((path) => ({
        graphic: region(path),
      })),
      ...[...keepouts].map(({ [raw]: { path, layers } }) => ({ graphic: region(path), layers })),
      ...partKeepouts(sheets.board).map(({ path, layers }) => ({ graphic: region(path), layers })),
    ];
    const search = indexBoxes(fences.map(({ graphic }) => this.boxOf(graphic)));
    this.fencesNear = (box) => search(box).map((i) => fences[i]);
  }

  /** Gives the most that a rule asks of any of these signals. */
  rule(rule: keyof Rules, ...signals: (string | undefined)[]): number {
    return Math.max(...signals.map((signal) => required(this.sheets.board.rules, rule, signal)));
  }

  /** Gives the copper and the holes of a layer. */
  on(layer: CopperLayerName): Things {
    if (!this.#layers.has(layer)) {
      const copper = (this.sheets.on(layer) as FlatGraphic[]).map((graphic) => {
        const name = graphic.attributes.get(".N")?.[0];
        return this.#thing(graphic, name === "N/C" ? undefined : name, false);
      });
      const pads = indexThings(copper.filter(({ graphic }) => graphic.kind === "flash"));
      this.#layers.set(layer, indexThings([...copper, ...this.#holes(layer, pads)]));
    }
    return this.#layers.get(layer)!;
  }

  /** Tells whether a cut-out is the slot of a pad: within any pad, or across one of this signal. */
  isSlotOfPad(cutout: FlatGraphic, layer: CopperLayerName, signal: string): boolean {
    const box = this.boxOf(cutout);
    const holds = ({ x0, y0, x1, y1 }: Box): boolean =>
      x0 <= box.x0 && y0 <= box.y0 && x1 >= box.x1 && y1 >= box.y1;
    return this.on(layer).near(box).some((pad) =>
      pad.graphic.kind === "flash" && (pad.signal === signal || holds(pad.box)) &&
      this.reaches(pad.graphic, centreOf(box), 0) && this.reaches(cutout, centreOf(pad.box), 0)
    );
  }

  /** Tells whether a graphic covers a point, or comes within `radius` of it. */
  reaches(graphic: FlatGraphic, point: Point, radius: number): boolean {
    const rings = this.maker.ringsOf(graphic);
    return rings.filter((ring) => containsPoint(ring, point.x, point.y)).length % 2 === 1 ||
      radius > 0 && rings.some((ring) => distanceToLine(point, closeRing(ring)) < radius);
  }

  /** Gives the box around a graphic. */
  boxOf(graphic: FlatGraphic): Box {
    if (graphic.kind !== "flash") {
      return includePath(emptyBox(), graphic.path, "width" in graphic ? graphic.width / 2 : 0);
    }
    const { shape, x, y } = graphic;
    if (!this.#shapeBoxes.has(shape)) this.#shapeBoxes.set(shape, shapeBox(shape));
    return includeBox(emptyBox(), this.#shapeBoxes.get(shape)!, x, y);
  }

  #holes(layer: CopperLayerName, pads: Things): Thing[] {
    const number = layerNumber(layer);
    return [...this.sheets.drillings.values()]
      .filter(({ span }) => span[0] <= number && number <= span[1])
      .flatMap(({ holes, slots }) => [
        ...holes.map((hole) => ({ ...hole, path: polyline([hole.x, hole.y, hole.x, hole.y]) })),
        ...slots,
      ])
      .map(({ path, diameter, plated }) => {
        const at = { x: path.points[0], y: path.points[1] };
        const around = plated ? pads.near(boxAround(at, 0)) : [];
        const pad = around.find(({ graphic }) => this.reaches(graphic, at, 0));
        return { ...this.#thing(stroke(path, diameter), pad?.signal, true), padded: !!pad };
      });
  }

  #thing(graphic: FlatGraphic, signal: string | undefined, hole: boolean): Thing {
    const [spacing, relief] = [this.#spacings.get(graphic) ?? 0, this.sheets.reliefs.get(graphic)];
    return { graphic, box: this.boxOf(graphic), signal, hole, spacing, relief };
  }
}

function indexThings(all: readonly Thing[]): Things {
  const search = indexBoxes(all.map(({ box }) => box));
  return { all, near: (box) => search(box).map((i) => all[i]) };
}
