import type { Site } from "../base/call-site.ts";
import { PegboardError } from "../base/problem.ts";
import { checkBoolean, checkList, checkOptions } from "../base/validate.ts";
import type { Point } from "../geometry/transform.ts";
import { MM } from "../geometry/units.ts";
import { checkCopperLayer, type CopperLayerName, layerNumber } from "./layer-name.ts";
import { ownedPeg, type Peg, type PegOwner, releasePegs } from "./peg.ts";
import { raw } from "./raw.ts";
import { findSignal, type Signal } from "./signal.ts";
import { connect, disconnect } from "./signal-members.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";

/** How to make a via. */
export interface ViaOptions {
  /** The finished diameter of the hole; the board's `viaDrill` by default. */
  readonly drill?: number;
  /** The diameter of the copper around it; by default it leaves the board's usual ring. */
  readonly pad?: number;
  /** Whether solder mask covers it, which it does by default. */
  readonly tented?: boolean;
  /** The two layers that a blind or buried via runs between. */
  readonly between?: readonly [CopperLayerName, CopperLayerName];
  /** The signal that it carries. */
  readonly signal?: Signal | string;
}

/** How to make a hole or a slot. */
export interface HoleOptions {
  /** Whether its wall is plated. By default it is if it has a pad or a signal. */
  readonly plated?: boolean;
  /** The width of the copper around a plated one; by default it leaves a 0.3 mm ring. */
  readonly pad?: number;
  /** The signal that a plated one carries. */
  readonly signal?: Signal | string;
}

/** What a hole is, apart from where, in nanometres. */
export interface HoleForm {
  readonly via: boolean;
  readonly plated: boolean;
  drill: number;
  /** Zero for no copper. */
  pad: number;
  tented: boolean;
  /** The one side, 1 or 2, on which a via from a CAD file is open though it is tented. */
  openSide?: number;
  /** The layers on which it has no pad unless a trace or a pour reaches it there. */
  readonly onlyIfUsed?: "all" | "inner";
  /** The first and last copper layer that it passes, counted from 1 at the top. */
  span: readonly [number, number];
  signal: Signal | undefined;
  readonly land?: HoleLand;
}

/** How a hole from a CAD file differs from those that a script makes. */
export interface HoleLand {
  /** Of its pad on the outer layers. */
  readonly shape?: "square" | "octagon";
  /** The width of the copper around it on inner layers. */
  readonly innerRing?: number;
  readonly maskMargin?: number;
  /** Whether pours join it by spokes. */
  readonly thermals?: boolean;
}

/** The state of a hole. */
export interface HoleState extends HoleForm {
  readonly board: BoardState;
  readonly site: Site | undefined;
  readonly id: number;
  readonly owner: PegOwner;
  readonly pegs: Peg[];
  at: Point;
  /** From `at` to the other end of a slot's centre line. */
  travel: Point | undefined;
}

/** A via, a hole or a slot that belongs to no part. */
export class Hole extends Strict {
  /** @internal */
  readonly [raw]: HoleState;

  /** @internal */
  constructor(board: BoardState, at: Point, form: HoleForm, travel?: Point) {
    super();
    const [id, owner] = [board.nextId++, { hole: this }];
    const site = board.sites.current;
    this[raw] = { ...form, signal: undefined, board, site, id, owner, pegs: [], at, travel };
    if (form.signal) connect(this, form.signal);
    board.holes.add(this);
    board.spots.add(this);
    board.group?.items.push(this);
  }

  /** Which of the three it is. */
  get kind(): "via" | "hole" | "slot" {
    return this[raw].via ? "via" : this[raw].travel ? "slot" : "hole";
  }

  /** Its centre, or the first end of a slot. */
  get x(): number {
    return this[raw].board.scale.show(this[raw].at.x);
  }

  /** Its centre, or the first end of a slot. */
  get y(): number {
    return this[raw].board.scale.show(this[raw].at.y);
  }

  /** The finished diameter of the hole, or the width of the slot. */
  get drill(): number {
    return this[raw].board.scale.show(this[raw].drill);
  }

  set drill(drill: number) {
    const size = this[raw].board.scale.size(drill, "the drill");
    if (this.plated) checkRing(this[raw].board, size, this[raw].pad);
    this[raw].drill = size;
  }

  /** The width of the copper around it; 0 if it is not plated. */
  get pad(): number {
    return this[raw].board.scale.show(this[raw].pad);
  }

  set pad(pad: number) {
    if (!this.plated) throw new PegboardError("a hole that is not plated has no pad");
    this[raw].pad = checkRing(
      this[raw].board,
      this[raw].drill,
      this[raw].board.scale.size(pad, "the pad"),
    );
  }

  /** Whether its wall is plated. */
  get plated(): boolean {
    return this[raw].plated;
  }

  /** The signal that it was given or routed for, if any. */
  get signal(): Signal | undefined {
    return this[raw].signal;
  }

  /** Gives its peg on a copper layer, if it has copper there. */
  peg(layer: CopperLayerName): Peg | undefined {
    checkCopperLayer(layer, this[raw].board.copperCount);
    checkNotRemoved(this);
    return holeReaches(this, layer) ? ownedPeg(this, layer) : undefined;
  }

  /** Moves it by an offset, dragging its traces. */
  move(dx: number, dy: number): this {
    const { board, at } = this[raw];
    const offset = board.scale.offset(dx, dy);
    checkNotRemoved(this);
    board.spots.move(this, { x: at.x + offset.x, y: at.y + offset.y });
    return this;
  }

  /** Takes it off the board, leaving its traces. */
  remove(): void {
    releasePegs(this);
    disconnect(this);
    this[raw].board.holes.delete(this);
    this[raw].board.selection.delete(this);
  }
}

/** Refuses a hole that was taken off its board. */
export function checkNotRemoved(hole: Hole): void {
  if (hole[raw].board.holes.has(hole)) return;
  throw new PegboardError(`the ${hole.kind} at (${hole.x}, ${hole.y}) was removed`);
}

/** Tells whether a hole has copper on a layer. */
export function holeReaches(hole: Hole, layer: CopperLayerName): boolean {
  const { pad, span } = hole[raw];
  return pad > 0 && layerNumber(layer) >= span[0] && layerNumber(layer) <= span[1];
}

/** Checks a script's options for a via. */
export function viaForm(board: BoardState, options: ViaOptions): HoleForm {
  checkOptions(options, ["drill", "pad", "tented", "between", "signal"], "a via");
  const { scale, defaults, copperCount } = board;
  if (copperCount === 1) throw new PegboardError("a board with one copper layer cannot have vias");
  const drill = options.drill === undefined
    ? defaults.viaDrill
    : scale.size(options.drill, "a via's drill");
  const usualPad = drill + defaults.viaPad - defaults.viaDrill;
  const pad = options.pad === undefined ? usualPad : scale.size(options.pad, "a via's pad");
  const ends = checkList(options.between ?? ["L1", `L${copperCount}`], "between")
    .map((layer) => layerNumber(checkCopperLayer(layer, copperCount)));
  if (ends.length !== 2 || ends[0] === ends[1]) {
    throw new PegboardError("a via runs between two different copper layers");
  }
  return {
    via: true,
    plated: true,
    drill,
    pad: checkRing(board, drill, pad),
    tented: checkBoolean(options.tented ?? true, "tented"),
    span: [Math.min(...ends), Math.max(...ends)],
    signal: options.signal === undefined ? undefined : findSignal(board, options.signal),
  };
}

/** Checks a script's size and options for a hole or a slot. */
export function holeForm(board: BoardState, size: number, options: HoleOptions): HoleForm {
  const { pad, signal } = checkOptions(options, ["plated", "pad", "signal"], "a hole");
  const needsPlating = pad !== undefined || signal !== undefined;
  const plated = checkBoolean(options.plated ?? needsPlating, "plated");
  if (needsPlating && !plated) {
    throw new PegboardError("only a plated hole can have a pad or a signal");
  }
  const drill = board.scale.size(size, "a hole's size");
  const copper = pad === undefined ? drill + 0.6 * MM : board.scale.size(pad, "a hole's pad");
  return {
    via: false,
    plated,
    drill,
    pad: plated ? checkRing(board, drill, copper) : 0,
    tented: false,
    span: [1, board.copperCount],
    signal: signal === undefined ? undefined : findSignal(board, signal),
  };
}

function checkRing({ scale }: BoardState, drill: number, pad: number): number {
  if (pad > drill) return pad;
  throw new PegboardError(
    `a pad of ${scale.show(pad)} leaves no copper around a hole of ${
      scale.show(drill)
    } ${scale.unit}`,
  );
}
