import { PegboardError } from "../base/problem.ts";
import { checkBoolean, checkInteger } from "../base/validate.ts";
import type { Point } from "../geometry/transform.ts";
import { checkCopperLayer, type CopperLayerName } from "./layer-name.ts";
import { Pad } from "./pad.ts";
import type { PadSpec } from "./pad-spec.ts";
import type { Part } from "./part.ts";
import { ownedPeg, type Peg, type PegOwner } from "./peg.ts";
import { depthOf, padOn } from "./pin-pads.ts";
import type { HoleSpec, PinSpec } from "./pin-spec.ts";
import { raw } from "./raw.ts";
import type { Signal } from "./signal.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";

/** The state of a pin. */
export interface PinState {
  /** The name of a pin that the part itself joins this one to, as the two legs of a switch. */
  joinedTo?: string;
  readonly board: BoardState;
  readonly id: number;
  readonly part: Part;
  readonly owner: PegOwner;
  readonly pegs: Peg[];
  spec: PinSpec;
  at: Point;
  signal: Signal | undefined;
  /** Pads that differ from the type's, by depth. */
  changedPads?: Map<number, PadSpec | undefined>;
  handles?: Pad[];
}

/** One lead of a part, with its pads and its hole. */
export class Pin extends Strict {
  /** @internal */
  readonly [raw]: PinState;

  /** @internal */
  constructor(board: BoardState, part: Part, spec: PinSpec) {
    super();
    const [id, owner] = [board.nextId++, { pin: this }];
    this[raw] = { board, id, part, owner, pegs: [], spec, at: spec, signal: undefined };
  }

  /** The part that it belongs to. */
  get part(): Part {
    return this[raw].part;
  }

  /** Its name within the part, such as `2`; empty for a nameless hole or pad. */
  get name(): string {
    return this[raw].spec.name;
  }

  /** Its name on the board, such as `R1-2`. */
  get fullName(): string {
    return `${this.part.name}-${this.name}`;
  }

  /** Its position on the board. */
  get x(): number {
    return this[raw].board.scale.show(placedAt(this).x);
  }

  /** Its position on the board. */
  get y(): number {
    return this[raw].board.scale.show(placedAt(this).y);
  }

  /** The signal that it is on, if any. */
  get signal(): Signal | undefined {
    return this[raw].signal;
  }

  /** The diameter of its hole or the width of its slot; 0 if it has none. */
  get holeSize(): number {
    return this[raw].board.scale.show(this[raw].spec.hole?.diameter ?? 0);
  }

  set holeSize(size: number) {
    const { board, spec } = this[raw];
    const diameter = board.scale.length(size, "a hole's size");
    const hole: HoleSpec = { travel: 0, rotation: 0, plated: true, ...spec.hole, diameter };
    this[raw].spec = { ...spec, hole: diameter > 0 ? hole : undefined };
  }

  /** Whether it has a plated hole. */
  get plated(): boolean {
    return this[raw].spec.hole?.plated ?? false;
  }

  set plated(plated: boolean) {
    const { spec } = this[raw];
    if (checkBoolean(plated, "plated") && !spec.hole) {
      throw new PegboardError(`${this.fullName} has no hole to plate; set its holeSize first`);
    }
    this[raw].spec = { ...spec, hole: spec.hole && { ...spec.hole, plated } };
  }

  /** Gives its pad on a copper layer, named as `L1` or `1`, if it has one there. */
  pad(layer: CopperLayerName | number): Pad | undefined {
    return handle(this, depthOf(this, copperLayer(this, layer)), false);
  }

  /** Gives its opening in the top mask (1) or the bottom mask (2), if it has one there. */
  maskPad(side: 1 | 2): Pad | undefined {
    const { copperCount } = this[raw].board;
    if (checkInteger(side, 1, 2, "a mask layer's number") > copperCount) return undefined;
    const depth = depthOf(this, side === 1 ? "L1" : `L${copperCount}`);
    return padOn(this, depth)?.mask ? handle(this, depth, true) : undefined;
  }

  /** Gives its peg on a copper layer, if it has a pad or a trace there. */
  peg(layer: CopperLayerName | number): Peg | undefined {
    const name = copperLayer(this, layer);
    placedAt(this);
    if (padOn(this, depthOf(this, name))) return ownedPeg(this, name);
    return this[raw].pegs.find((peg) => peg.layer === name && peg[raw].traces.length > 0);
  }
}

/** Gives a pin's position in nanometres, refusing a pin whose part is not on the board yet. */
export function placedAt(pin: Pin): Point {
  if (!pin.part.deferred) return pin[raw].at;
  throw new PegboardError(
    `${pin.part.name} is deferred, so its pins have no position; moveTo() places it`,
  );
}

function copperLayer(pin: Pin, layer: CopperLayerName | number): CopperLayerName {
  return checkCopperLayer(
    typeof layer === "number" ? `L${layer}` : layer,
    pin[raw].board.copperCount,
  );
}

function handle(pin: Pin, depth: number, isMask: boolean): Pad | undefined {
  if (!padOn(pin, depth)) return undefined;
  return (pin[raw].handles ??= [])[depth * 2 + Number(isMask)] ??= new Pad({ pin, depth, isMask });
}
