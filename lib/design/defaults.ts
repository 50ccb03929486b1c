import { raw } from "./raw.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";

/** The sizes that a board uses where a via or a pad does not give its own. */
export class Defaults extends Strict {
  /** @internal */
  readonly [raw]: BoardState;

  /** @internal */
  constructor(board: BoardState) {
    super();
    this[raw] = board;
  }

  /** The hole of the vias made from now on; 0.3 mm at first. */
  get viaDrill(): number {
    return this[raw].scale.show(this[raw].defaults.viaDrill);
  }

  set viaDrill(drill: number) {
    this[raw].defaults.viaDrill = this[raw].scale.size(drill, "viaDrill");
  }

  /** The pad of the vias made from now on; 0.6 mm at first. */
  get viaPad(): number {
    return this[raw].scale.show(this[raw].defaults.viaPad);
  }

  set viaPad(pad: number) {
    this[raw].defaults.viaPad = this[raw].scale.size(pad, "viaPad");
  }

  /** How far mask openings reach past their pads; 0.05 mm at first. */
  get maskMargin(): number {
    return this[raw].scale.show(this[raw].defaults.maskMargin);
  }

  set maskMargin(margin: number) {
    this[raw].defaults.maskMargin = this[raw].scale.coordinate(margin, "maskMargin");
  }

  /** How far paste reaches past its pads, negative to stay inside; 0 at first. */
  get pasteMargin(): number {
    return this[raw].scale.show(this[raw].defaults.pasteMargin);
  }

  set pasteMargin(margin: number) {
    this[raw].defaults.pasteMargin = this[raw].scale.coordinate(margin, "pasteMargin");
  }
}
