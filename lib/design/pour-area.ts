import { PegboardError } from "../base/problem.ts";
import { type Path, transformPath } from "../geometry/path.ts";
import { mirrors, type Transform, translation } from "../geometry/transform.ts";
import { checkNoCrossing } from "./crossing.ts";
import { checkCopperLayer, type CopperLayerName, oppositeLayer } from "./layer-name.ts";
import { raw } from "./raw.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";
import { polygonThrough, type Vertex } from "./vertices.ts";

/** What pours and keep-outs share. */
export interface AreaState {
  readonly board: BoardState;
  layers: readonly CopperLayerName[];
  /** Undefined for the whole board. */
  path: Path | undefined;
}

/** A polygon on some copper layers: a pour or a keep-out. */
export abstract class CopperArea extends Strict {
  /** @internal */
  abstract readonly [raw]: AreaState;

  /** The layers that it is on. */
  get layers(): readonly CopperLayerName[] {
    return [...this[raw].layers];
  }

  /** Moves its polygon by an offset. */
  move(dx: number, dy: number): this {
    const { x, y } = this[raw].board.scale.offset(dx, dy);
    if (!this[raw].path) throw new PegboardError("a pour over the whole board cannot be moved");
    this.transform(translation(x, y));
    return this;
  }

  /** @internal */
  transform(t: Transform): void {
    const { board: { copperCount }, path, layers } = this[raw];
    this[raw].path = path && transformPath(path, t);
    if (mirrors(t)) this[raw].layers = layers.map((layer) => oppositeLayer(layer, copperCount));
  }
}

/** Checks a script's layer, or its list of layers. */
export function toLayers(
  given: CopperLayerName | readonly CopperLayerName[],
  board: BoardState,
): CopperLayerName[] {
  const layers = [given].flat().map((layer) => checkCopperLayer(layer, board.copperCount));
  if (layers.length === 0) throw new PegboardError("the list of layers is empty");
  return [...new Set(layers)];
}

/** Checks the corners of a script's polygon. */
export function toAreaPath(points: readonly Vertex[], { scale }: BoardState, what: string): Path {
  return checkNoCrossing(polygonThrough(points, scale, what), scale, what);
}
