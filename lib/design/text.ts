import type { Site } from "../base/call-site.ts";
import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  checkString,
} from "../base/validate.ts";
import type { Path } from "../geometry/path.ts";
import type { HorizontalAlign, VerticalAlign } from "../geometry/stroke-text.ts";
import { normalizeDegrees, type Point } from "../geometry/transform.ts";
import { MM, roundNm } from "../geometry/units.ts";
import { checkLayer, facesBack, type LayerName } from "./layer-name.ts";
import type { Pose } from "./pose.ts";
import { raw } from "./raw.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";

/** How to write text on a board. */
export interface TextOptions {
  /** `S1`, the top silk, by default. */
  readonly layer?: LayerName;
  /** The height of capitals; 1 mm by default. */
  readonly size?: number;
  /** The width of the strokes; by default 15% of the size, and at least 0.15 mm. */
  readonly width?: number;
  /** Degrees anticlockwise, seen from the top. */
  readonly rotation?: number;
  /** `left` by default. */
  readonly align?: HorizontalAlign;
  /** `bottom`, the last line's baseline, by default. */
  readonly verticalAlign?: VerticalAlign;
  /** By default, text on a back layer is mirrored, so that it reads rightly from that side. */
  readonly mirrored?: boolean;
}

/** Text with all that is needed to draw it, in nanometres. */
export interface Lettering {
  text: string;
  layer: LayerName;
  pose: Pose;
  size: number;
  width: number | undefined;
  readonly align: HorizontalAlign;
  readonly verticalAlign: VerticalAlign;
  /** How much wider than usual its letters are, in text from a CAD file. */
  readonly stretch?: number;
  /** How far its letters lean right for each unit of their height. */
  readonly slant?: number;
  /** How far above their usual place its letters stand, as a share of their height. */
  readonly rise?: number;
  /** Gives filled contours about its own origin to plot in place of strokes, if it can. */
  readonly outlines?: (lettering: Lettering) => readonly Path[] | undefined;
  /** The line that wrote it, unless it is a part's label. */
  readonly site?: Site;
}

/** Text in the stroke font, on any layer. */
export class Text extends Strict {
  /** @internal */
  readonly [raw]: Lettering & { readonly board: BoardState };

  /** @internal */
  constructor(board: BoardState, text: string, at: Point, options: TextOptions) {
    super();
    const keys = [
      "layer",
      "size",
      "width",
      "rotation",
      "align",
      "verticalAlign",
      "mirrored",
    ] as const;
    const { size, width } = checkOptions(options, keys, "text");
    const layer = checkLayer(options.layer ?? "S1", board.copperCount);
    const rotation = normalizeDegrees(checkNumber(options.rotation ?? 0, "the text's rotation"));
    const mirrored = checkBoolean(
      options.mirrored ?? facesBack(layer, board.copperCount),
      "mirrored",
    );
    this[raw] = {
      board,
      site: board.sites.current,
      text: checkString(text, "the text"),
      layer,
      pose: { ...at, rotation, mirrored },
      size: size === undefined ? MM : board.scale.size(size, "the text's size"),
      width: width === undefined ? undefined : board.scale.size(width, "the text's width"),
      align: checkChoice(options.align ?? "left", ["left", "center", "right"], "align"),
      verticalAlign: checkChoice(
        options.verticalAlign ?? "bottom",
        ["bottom", "middle", "top"],
        "verticalAlign",
      ),
    };
    board.texts.add(this);
    board.group?.items.push(this);
  }

  /** What it says. */
  get text(): string {
    return this[raw].text;
  }

  set text(text: string) {
    this[raw].text = checkString(text, "the text");
  }

  /** Its position on the board. */
  get x(): number {
    return this[raw].board.scale.show(this[raw].pose.x);
  }

  /** Its position on the board. */
  get y(): number {
    return this[raw].board.scale.show(this[raw].pose.y);
  }

  /** The layer that it is on. */
  get layer(): LayerName {
    return this[raw].layer;
  }

  /** The height of its capitals. */
  get size(): number {
    return this[raw].board.scale.show(this[raw].size);
  }

  set size(size: number) {
    this[raw].size = this[raw].board.scale.size(size, "the text's size");
  }

  /** Moves it by an offset. */
  move(dx: number, dy: number): this {
    const { board, pose } = this[raw];
    const { x, y } = board.scale.offset(dx, dy);
    this[raw].pose = { ...pose, x: pose.x + x, y: pose.y + y };
    return this;
  }

  /** Takes it off the board. */
  remove(): void {
    this[raw].board.texts.delete(this);
    this[raw].board.selection.delete(this);
  }
}

/** Turns text half round within the box that it fills. */
export function turnedInPlace(lettering: Lettering): Lettering {
  const { pose, align, verticalAlign } = lettering;
  return {
    ...lettering,
    pose: { ...pose, rotation: normalizeDegrees(pose.rotation + 180) },
    align: ({ left: "right", center: "center", right: "left" } as const)[align],
    verticalAlign: ({ bottom: "top", middle: "middle", top: "bottom" } as const)[verticalAlign],
  };
}

/** Gives the width of text's strokes. Board houses cannot print silk thinner than 0.15 mm. */
export function strokeWidthOf({ size, width }: Lettering): number {
  return width ?? Math.max(roundNm(size * 0.15), Math.min(0.15 * MM, roundNm(size / 4)));
}
