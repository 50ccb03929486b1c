import { PegboardError } from "../base/problem.ts";
import type { Point } from "../geometry/transform.ts";
import type { Hole } from "./hole.ts";
import type { LayerName } from "./layer-name.ts";
import type { Part } from "./part.ts";
import { type PegWeb, webOf } from "./peg-web.ts";
import type { Pin } from "./pin.ts";
import { raw } from "./raw.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";
import type { Trace } from "./trace.ts";

/** What holds a peg in place: a pin, a hole, or the footprint whose line it is on. */
export interface PegOwner {
  readonly pin?: Pin;
  readonly hole?: Hole;
  readonly part?: Part;
}

/** The state of a peg. */
export interface PegState {
  readonly board: BoardState;
  readonly id: number;
  owner: PegOwner | undefined;
  layer: LayerName;
  at: Point;
  traces: Trace[];
  /** The web that it was in when the board's wiring last stood at this count. */
  found?: { readonly web: PegWeb; readonly wiring: number };
  /** The web of which it is, or once was, the oldest peg. */
  ownWeb?: PegWeb;
}

/** A point on one layer where traces end and meet. */
export class Peg extends Strict {
  /** @internal */
  readonly [raw]: PegState;

  /** @internal */
  constructor(board: BoardState, layer: LayerName, at: Point, owner?: PegOwner) {
    super();
    this[raw] = { board, id: board.nextId++, owner, layer, at, traces: [] };
    if (!owner) board.spots.add(this);
  }

  /** Its position on the board. */
  get x(): number {
    return this[raw].board.scale.show(this[raw].at.x);
  }

  /** Its position on the board. */
  get y(): number {
    return this[raw].board.scale.show(this[raw].at.y);
  }

  /** The layer that it is on. */
  get layer(): LayerName {
    return this[raw].layer;
  }

  /** The traces that end here. */
  get traces(): readonly Trace[] {
    return [...this[raw].traces];
  }

  /** The pin that it belongs to, if any. */
  get pin(): Pin | undefined {
    return this[raw].owner?.pin;
  }

  /** The via or hole that it belongs to, if any. */
  get hole(): Hole | undefined {
    return this[raw].owner?.hole;
  }

  /** The web of all that traces join to it on its layer. */
  get web(): PegWeb {
    return webOf(this);
  }

  /** Moves a free peg by an offset, dragging its traces. */
  move(dx: number, dy: number): this {
    const { board, at, owner } = this[raw];
    if (owner) {
      const holder = owner.hole ? "a hole" : (owner.part ?? owner.pin!.part).name;
      throw new PegboardError(`this peg belongs to ${holder}; move that instead`);
    }
    const offset = board.scale.offset(dx, dy);
    board.spots.move(this, { x: at.x + offset.x, y: at.y + offset.y });
    return this;
  }
}

/** Gives the peg of a pin or a hole on a layer, making it on first use. */
export function ownedPeg(holder: Pin | Hole, layer: LayerName): Peg {
  const { board, at, pegs, owner } = holder[raw];
  const known = pegs.find((peg) => peg[raw].layer === layer);
  if (known) return known;
  const peg = new Peg(board, layer, at, owner);
  pegs.push(peg);
  return peg;
}

/** Leaves the traces on a pin or a hole that is going away where they are, on free pegs. */
export function releasePegs(holder: Pin | Hole): void {
  const { board, pegs } = holder[raw];
  board.spots.delete(holder);
  for (const peg of pegs.splice(0)) {
    peg[raw].owner = undefined;
    if (peg[raw].traces.length > 0) board.spots.add(peg);
  }
}
