import { PegboardError } from "../base/problem.ts";
import { checkBoolean, checkNumber } from "../base/validate.ts";
import { normalizeDegrees, transformAngle } from "../geometry/transform.ts";
import { copperLayerNames, type LayerName } from "./layer-name.ts";
import type { PadShape, PadSpec } from "./pad-spec.ts";
import type { Pin } from "./pin.ts";
import { padOn, setPadOn } from "./pin-pads.ts";
import { raw } from "./raw.ts";
import type { Scale } from "./scale.ts";
import { Strict } from "./strict.ts";

/** The state of a pad: which of a pin's it is, counted from the part's own side. */
export interface PadState {
  readonly pin: Pin;
  readonly depth: number;
  readonly isMask: boolean;
}

/** The copper of one pin on one layer, or its opening in the mask. Changes affect this part alone. */
export class Pad extends Strict {
  /** @internal */
  readonly [raw]: PadState;

  /** @internal */
  constructor(state: PadState) {
    super();
    this[raw] = state;
  }

  /** The pin that it belongs to. */
  get pin(): Pin {
    return this[raw].pin;
  }

  /** The layer that it is on. */
  get layer(): LayerName {
    const { pin, depth, isMask } = this[raw];
    const copper = copperLayerNames(pin[raw].board.copperCount).at(
      pin.part.front ? depth : -1 - depth,
    )!;
    return !isMask ? copper : copper === "L1" ? "M1" : "M2";
  }

  /** Its form. */
  get shape(): PadShape {
    return specOf(this).shape;
  }

  /** Its size along X before it is turned. */
  get width(): number {
    return scaleOf(this).show(specOf(this).width + 2 * marginOf(this));
  }

  set width(width: number) {
    resize(this, { width: scaleOf(this).size(width, "a pad's width") });
  }

  /** Its size along Y before it is turned. */
  get height(): number {
    return scaleOf(this).show(specOf(this).height + 2 * marginOf(this));
  }

  set height(height: number) {
    resize(this, { height: scaleOf(this).size(height, "a pad's height") });
  }

  /** How it is turned on the board, in degrees anticlockwise. */
  get rotation(): number {
    const { transform } = this.pin.part[raw];
    return normalizeDegrees(transformAngle(transform, specOf(this).rotation + 90) - 90);
  }

  set rotation(degrees: number) {
    const turn = checkNumber(degrees, "a pad's rotation") - this.pin.part.rotation;
    change(this, { rotation: normalizeDegrees(this.pin.part.front ? turn : -turn) });
  }

  /** The least room that other copper must leave it, where that is more than the rules ask. */
  get spacing(): number {
    return scaleOf(this).show(specOf(this).spacing);
  }

  set spacing(spacing: number) {
    change(this, { spacing: scaleOf(this).length(spacing, "a pad's spacing") });
  }

  /** Whether the solder mask is open over it. */
  get mask(): boolean {
    return specOf(this).mask;
  }

  set mask(mask: boolean) {
    change(this, { mask: checkBoolean(mask, "mask") });
  }

  /** How far the mask opening reaches past the copper. */
  get maskMargin(): number {
    const { defaults, scale } = this.pin[raw].board;
    return scale.show(specOf(this).maskMargin ?? defaults.maskMargin);
  }

  set maskMargin(margin: number) {
    change(this, { maskMargin: scaleOf(this).coordinate(margin, "maskMargin") });
  }

  /** Whether it gets solder paste. */
  get paste(): boolean {
    return specOf(this).paste;
  }

  set paste(paste: boolean) {
    change(this, { paste: checkBoolean(paste, "paste") });
  }

  /** Whether a pour joins it by thermal spokes, and not solidly. */
  get thermals(): boolean {
    return specOf(this).thermals;
  }

  set thermals(thermals: boolean) {
    change(this, { thermals: checkBoolean(thermals, "thermals") });
  }
}

function specOf(pad: Pad): PadSpec {
  return padOn(pad[raw].pin, pad[raw].depth)!;
}

function scaleOf(pad: Pad): Scale {
  return pad[raw].pin[raw].board.scale;
}

function marginOf(pad: Pad): number {
  return pad[raw].isMask ? specOf(pad).maskMargin ?? pad.pin[raw].board.defaults.maskMargin : 0;
}

function resize(pad: Pad, size: Partial<PadSpec>): void {
  if (pad.shape === "polygon") {
    throw new PegboardError("a polygon pad takes its size from its points");
  }
  change(pad, size);
}

function change(pad: Pad, changes: Partial<PadSpec>): void {
  if (pad[raw].isMask) {
    throw new PegboardError("a mask pad follows its copper pad; change that, or its maskMargin");
  }
  setPadOn(pad[raw].pin, pad[raw].depth, { ...specOf(pad), ...changes });
}
