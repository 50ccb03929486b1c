import { PegboardError } from "../base/problem.ts";
import { describe } from "../base/validate.ts";
import { translation } from "../geometry/transform.ts";
import { Fill } from "./fill.ts";
import { Hole } from "./hole.ts";
import { Part } from "./part.ts";
import { Peg } from "./peg.ts";
import { PegWeb } from "./peg-web.ts";
import { CopperArea } from "./pour-area.ts";
import { raw } from "./raw.ts";
import { relocate } from "./relocate.ts";
import type { BoardState, Item } from "./state.ts";
import { Strict } from "./strict.ts";
import { Text } from "./text.ts";
import { Trace } from "./trace.ts";

/** The things on a board that are selected. */
export class Selection extends Strict {
  /** @internal */
  readonly [raw]: BoardState;

  /** @internal */
  constructor(board: BoardState) {
    super();
    this[raw] = board;
  }

  /** Everything that is selected. */
  get items(): readonly Item[] {
    return [...this[raw].selection];
  }

  /** The selected parts. */
  get parts(): readonly Part[] {
    return this.items.filter((item) => item instanceof Part);
  }

  /** Selects parts, traces, pegs, webs, holes, fills, pours, keep-outs or text. */
  add(...items: Item[]): this {
    for (const item of items) {
      const kinds = [Part, Trace, Peg, PegWeb, Hole, Fill, CopperArea, Text];
      if (!kinds.some((kind) => item instanceof kind)) {
        throw new PegboardError(
          `only parts, traces, pegs, webs, holes, fills, pours, keep-outs and text can be selected, not ${
            describe(item)
          }`,
        );
      }
      const { board } = (item instanceof PegWeb ? item.firstPeg : item)[raw];
      if (board !== this[raw]) throw new PegboardError("that belongs to another board");
    }
    for (const item of items) this[raw].selection.add(item);
    return this;
  }

  /** Deselects things. */
  delete(...items: Item[]): this {
    for (const item of items) this[raw].selection.delete(item);
    return this;
  }

  /** Deselects everything. */
  clear(): this {
    this[raw].selection.clear();
    return this;
  }

  /** Moves all that is selected by an offset, dragging the traces that end on it. */
  move(dx: number, dy: number): this {
    const { x, y } = this[raw].scale.offset(dx, dy);
    relocate(this[raw], this[raw].selection, translation(x, y));
    return this;
  }
}
