import {
  type Box,
  emptyBox,
  includeBox,
  includePath,
  includePoint,
  isEmptyBox,
} from "../../../geometry/box.ts";
import type { Path } from "../../../geometry/path.ts";
import {
  type Block,
  CLEAR,
  FLASH,
  INSTANCE,
  NO_ARCS,
  type Picture,
  type PlacedBlock,
  STROKE,
} from "../../picture.ts";
import { mapBox } from "./camera.ts";
import { RunIndex } from "./run-index.ts";

/** A picture, and where its objects are. A block is measured once, when it is first needed. */
export class Artwork {
  readonly picture: Picture;
  /** The box around each shape, about its origin. */
  readonly shapeBoxes: readonly Box[];
  readonly #blocks: Block[];
  readonly #indexes: RunIndex[] = [];
  readonly #erasing: boolean[] = [];

  constructor(picture: Picture) {
    this.#blocks = [...picture.blocks];
    this.picture = { ...picture, blocks: this.#blocks };
    this.shapeBoxes = picture.shapes.map((pieces) => {
      const box = emptyBox();
      for (const piece of pieces.filter(({ clear }) => !clear)) {
        if (piece.kind === "disc") includePoint(box, piece.x, piece.y, piece.diameter / 2);
        else includePath(box, piece);
      }
      return box;
    });
  }

  /** Takes blocks that came late, and tells whether any was looked into while it was empty. */
  supply(blocks: readonly PlacedBlock[]): boolean {
    const missed = blocks.some(([index]) => index in this.#indexes);
    for (const [index, block] of blocks) {
      this.#blocks[index] = block;
      delete this.#indexes[index];
      delete this.#erasing[index];
    }
    return missed;
  }

  /** Gives the index of a block's objects. */
  indexOf(block: number): RunIndex {
    return this.#indexes[block] ??= this.#index(this.picture.blocks[block]);
  }

  /** Tells whether anything in a block, or in the blocks that it holds, is clear. */
  erases(block: number): boolean {
    const { kinds, instances } = this.picture.blocks[block];
    return this.#erasing[block] ??= kinds.some((kind) => kind >= CLEAR) ||
      instances.some((copy) => this.erases(copy.block));
  }

  #index(block: Block): RunIndex {
    const { kinds, values, starts, points, arcStarts, instances } = block;
    return new RunIndex(kinds.length, (i, box) => {
      const kind = kinds[i] & ~CLEAR;
      const radius = kind === STROKE ? values[i] / 2 : 0;
      if (kind === INSTANCE) {
        const copy = instances[values[i]];
        const inner = this.indexOf(copy.block).box;
        if (!isEmptyBox(inner)) includeBox(box, mapBox(copy.transform, inner));
      } else if (kind === FLASH) {
        includeBox(box, this.shapeBoxes[values[i]], points[starts[i]], points[starts[i] + 1]);
      } else if (arcStarts[i] === NO_ARCS) {
        for (let at = starts[i]; at < starts[i + 1]; at += 2) {
          includePoint(box, points[at], points[at + 1], radius);
        }
      } else includePath(box, pathOf(block, i), radius);
    });
  }
}

/** Gives the path of a stroke or a region. */
export function pathOf({ starts, points, arcStarts, arcs }: Block, i: number): Path {
  const own = points.subarray(starts[i], starts[i + 1]);
  if (arcStarts[i] === NO_ARCS) return { points: own };
  return { points: own, arcs: arcs.subarray(arcStarts[i], arcStarts[i] + own.length / 2 * 3) };
}
