import {
  type Flash,
  type Graphic,
  type Ink,
  NO_ATTRIBUTES,
  type Stroke,
} from "../../artwork/graphic.ts";
import { primitivesOf, type Shape, transformShape } from "../../artwork/shape.ts";
import { circlePath, type Path, transformPath } from "../../geometry/path.ts";
import {
  compose,
  IDENTITY,
  scaleOf,
  type Transform,
  translation,
} from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { ApertureWriter } from "./write-apertures.ts";
import { fitsAperture } from "./write-shape.ts";

/** A pen that draws nothing: gerbv and old CAM want an aperture even where none is used. */
const IDLE_PEN = 0.1 * MM;
/** How far the edge of a region may stray from the pad or trace that it stands for. */
const TOLERANCE = 500;

/**
 * Settles the aperture of every graphic before any is written, since the definitions come first.
 * A block is worked out once for each way that it is turned, however many copies there are.
 */
export class ImagePlan {
  readonly #apertures: ApertureWriter;
  readonly #blocks = new Map<readonly Graphic[], Map<string, Uint16Array>>();
  #needsPolygons = false;
  #outline: ((graphic: Flash | Stroke) => Path[]) | undefined;
  /** A code to select where the image needs none. */
  readonly anyCode: number;

  private constructor(graphics: readonly Graphic[], apertures: ApertureWriter) {
    this.#apertures = apertures;
    this.codesOf(graphics, IDENTITY, false);
    this.anyCode = apertures.firstCode ?? apertures.codeFor(IDLE_PEN, NO_ATTRIBUTES)!;
  }

  /** Plans an image, defining its apertures. */
  static async of(graphics: readonly Graphic[], apertures: ApertureWriter): Promise<ImagePlan> {
    const plan = new ImagePlan(graphics, apertures);
    if (plan.#needsPolygons) plan.#outline = await loadOutliner();
    return plan;
  }

  /** Gives the D code of each graphic in a block, or 0 for one that has no aperture. */
  codesOf(block: readonly Graphic[], t: Transform, swap: boolean): Uint16Array {
    const key = `${t[0]} ${t[1]} ${t[2]} ${t[3]} ${swap}`;
    let turns = this.#blocks.get(block);
    if (!turns) this.#blocks.set(block, turns = new Map());
    let codes = turns.get(key);
    if (!codes) turns.set(key, codes = this.#assign(block, t, swap));
    return codes;
  }

  /** Gives the contours of the regions that stand for a graphic with no aperture. */
  contoursOf(graphic: Flash | Stroke): Path[] {
    if (!isSolidFlash(graphic)) return this.#outline!(graphic);
    return primitivesOf(graphic.shape).map((piece) => {
      const path = piece.kind === "disc" ? circlePath(piece.x, piece.y, piece.diameter / 2) : piece;
      return transformPath(path, translation(graphic.x, graphic.y));
    });
  }

  #assign(block: readonly Graphic[], t: Transform, swap: boolean): Uint16Array {
    const codes = new Uint16Array(block.length);
    const scale = scaleOf(t);
    const turned = new Map<Shape, { shape: Shape; fitsDark: boolean; fitsClear: boolean }>();
    const apertureOf = (original: Shape, clear: boolean): Shape | undefined => {
      let known = turned.get(original);
      if (!known) {
        const shape = transformShape(original, t);
        const [fitsDark, fitsClear] = [fitsAperture(shape, false), fitsAperture(shape, true)];
        turned.set(original, known = { shape, fitsDark, fitsClear });
      }
      return (clear ? known.fitsClear : known.fitsDark) ? known.shape : undefined;
    };
    for (let i = 0; i < block.length; i++) {
      const graphic = block[i];
      const clear = graphic.clear !== swap;
      if (graphic.kind === "instance") {
        this.codesOf(graphic.block, compose(graphic.transform, t), clear);
      } else if (graphic.kind !== "region") {
        if (i > 0 && codes[i - 1] !== 0 && sameAperture(graphic, block[i - 1])) {
          codes[i] = codes[i - 1];
          continue;
        }
        const aperture = graphic.kind === "stroke"
          ? roundNm(graphic.width * scale)
          : apertureOf(graphic.shape, clear);
        if (aperture !== undefined) {
          codes[i] = this.#apertures.codeFor(aperture, graphic.apertureAttributes) ?? 0;
        }
        if (codes[i] === 0 && !isSolidFlash(graphic)) this.#needsPolygons = true;
      }
    }
    return codes;
  }
}

function sameAperture(a: Flash | Stroke, b: Graphic): boolean {
  const sameTool = a.kind === "flash"
    ? b.kind === "flash" && a.shape === b.shape
    : b.kind === "stroke" && a.width === b.width;
  return sameTool && a.clear === b.clear && a.apertureAttributes === (b as Ink).apertureAttributes;
}

// A cut-out cannot be a clear region, which would erase what lies under the pad.
function isSolidFlash(graphic: Flash | Stroke): graphic is Flash {
  return graphic.kind === "flash" && !primitivesOf(graphic.shape).some(({ clear }) => clear);
}

async function loadOutliner(): Promise<(graphic: Flash | Stroke) => Path[]> {
  const { loadPolygonKit } = await import("../../geometry/polygon-kit.ts");
  const { RingMaker, ringsToRegions } = await import("../../artwork/polygons.ts");
  const kit = await loadPolygonKit();
  const maker = new RingMaker(kit, TOLERANCE);
  return (graphic) => ringsToRegions(kit, maker.ringsOf(graphic)).map(({ path }) => path);
}
