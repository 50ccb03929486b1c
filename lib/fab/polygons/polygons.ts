import type { Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Board } from "../../design/board.ts";
import type { Fill } from "../../design/fill.ts";
import type { LayerName } from "../../design/layer-name.ts";
import { Strict } from "../../design/strict.ts";
import { loadPolygonKit, type PolygonKit } from "../../geometry/polygon-kit.ts";
import { ringsArea } from "../../geometry/ring.ts";
import { drawPaths, layerToPaths } from "./layers.ts";
import { clipPaths, offsetPaths } from "./operations.ts";
import { readPaths, STEPS, toRing } from "./read-paths.ts";
import type {
  PolygonClipOptions,
  PolygonDrawOptions,
  PolygonLayerOptions,
  PolygonOffsetOptions,
  PolygonResult,
  PolygonsLike,
} from "./types.ts";

type Flat = { readonly tree?: false };

/**
 * Boolean operations and offsets on polygons, in any unit and to a millionth of it.
 *
 * In a result, outlines run anticlockwise and holes clockwise. Nothing that is given is changed.
 */
export class Polygons extends Strict {
  readonly #kit: PolygonKit;

  /** @internal */
  constructor(kit: PolygonKit) {
    super();
    this.#kit = kit;
  }

  /** Gives what is in the subject or the clip. With no clip it merges the subject. */
  union<const Options extends PolygonClipOptions = Flat>(
    subject: PolygonsLike,
    clip: PolygonsLike = [],
    options = {} as Options,
  ): PolygonResult<Options> {
    return clipPaths(this.#kit, "union", { subject, clip }, options) as PolygonResult<Options>;
  }

  /** Gives what is in both the subject and the clip. */
  intersection<const Options extends PolygonClipOptions = Flat>(
    subject: PolygonsLike,
    clip: PolygonsLike,
    options = {} as Options,
  ): PolygonResult<Options> {
    return clipPaths(this.#kit, "intersection", { subject, clip }, options) as PolygonResult<
      Options
    >;
  }

  /** Gives what is in the subject and not in the clip. */
  difference<const Options extends PolygonClipOptions = Flat>(
    subject: PolygonsLike,
    clip: PolygonsLike,
    options = {} as Options,
  ): PolygonResult<Options> {
    return clipPaths(this.#kit, "difference", { subject, clip }, options) as PolygonResult<Options>;
  }

  /** Gives what is in just one of the subject and the clip. */
  xor<const Options extends PolygonClipOptions = Flat>(
    subject: PolygonsLike,
    clip: PolygonsLike,
    options = {} as Options,
  ): PolygonResult<Options> {
    return clipPaths(this.#kit, "xor", { subject, clip }, options) as PolygonResult<Options>;
  }

  /** Moves every edge out by a distance, or in if it is negative. With `end` it thickens lines. */
  offset<const Options extends PolygonOffsetOptions = Flat>(
    paths: PolygonsLike,
    distance: number,
    options = {} as Options,
  ): PolygonResult<Options> {
    return offsetPaths(this.#kit, paths, distance, options) as PolygonResult<Options>;
  }

  /** Gives the area of the paths that run anticlockwise, less that of the clockwise ones. */
  area(paths: PolygonsLike): number {
    return ringsArea(readPaths(paths, "the polygons").map((path) => toRing(path))) / STEPS ** 2;
  }

  /** Gives the ink of a layer, found by name or role, in a board's unit or for a stack in mm. */
  async fromLayer<const Options extends PolygonLayerOptions = Flat>(
    source: Board | Stack,
    layer: string | Layer,
    options = {} as Options,
  ): Promise<PolygonResult<Options>> {
    return await layerToPaths(this.#kit, source, layer, options) as PolygonResult<Options>;
  }

  /** Draws on a board in its unit, and gives one fill for each island. Nothing is kept clear. */
  draw(board: Board, layer: LayerName, paths: PolygonsLike, options?: PolygonDrawOptions): Fill[];
  /** Gives a copy of a stack with the polygons, in mm, on a layer found by name or role. */
  draw(
    stack: Stack,
    layer: string | Layer,
    paths: PolygonsLike,
    options?: PolygonDrawOptions,
  ): Stack;
  draw(
    target: Board | Stack,
    layer: string | Layer,
    paths: PolygonsLike,
    options: PolygonDrawOptions = {},
  ): Fill[] | Stack {
    return drawPaths(this.#kit, target, layer, paths, options);
  }
}

/** Starts Clipper2, if need be, and gives the operations. */
export async function startPolygons(): Promise<Polygons> {
  return new Polygons(await loadPolygonKit());
}
