import { FILL_PATTERNS, type FillPattern } from "../artwork/view-spec.ts";
import { type Color, parseColor, type Rgb } from "../base/color.ts";
import { PegboardError } from "../base/problem.ts";
import {
  checkBoolean,
  checkChoice,
  checkList,
  checkName,
  checkOptions,
  checkPositive,
  checkString,
  describe,
} from "../base/validate.ts";
import { type Box, emptyBox, includePoint } from "../geometry/box.ts";
import type { Point } from "../geometry/transform.ts";
import type { Pickable } from "./edit/pick.ts";
import { checkLayer, type LayerName, layerNumber } from "./layer-name.ts";
import { defineChecked, optional } from "./look/checked.ts";
import {
  checkColorNumber,
  checkViewLayer,
  Overlay,
  type OverlayName,
  OVERLAYS,
  type ViewLayer,
} from "./look/overlay.ts";
import { Palette } from "./look/palette.ts";
import { search } from "./look/search.ts";
import { live } from "./observer.ts";
import type { Pen } from "./pen.ts";
import { raw } from "./raw.ts";
import type { PointLike } from "./scale.ts";
import type { Signal } from "./signal.ts";
import { Strict } from "./strict.ts";

/** How one layer looks in the view. */
export class LayerView extends Strict {
  /** Whether it shows when it is not the current layer. */
  declare visible: boolean;
  /** The colour of its traces, fills and text. It reads back as `[red, green, blue]`. */
  declare traceColor: Color;
  /** The colour of its pads. It reads back as `[red, green, blue]`. */
  declare padColor: Color;
  /** The number of a colour in the palette that takes the place of both. */
  declare paletteColor: number | undefined;
  /** The pattern that its lines and areas are filled with. */
  declare fill: FillPattern;

  /** @internal */
  constructor(layer: LayerName, copperCount: number) {
    super();
    const color = usualColor(layer, copperCount);
    defineChecked(this, checkBoolean, { visible: !"MP".includes(layer[0]) });
    defineChecked(this, parseColor, { traceColor: color, padColor: color });
    defineChecked(this, optional(checkColorNumber), { paletteColor: undefined });
    defineChecked(this, (fill, what) => checkChoice(fill, FILL_PATTERNS, what), { fill: "solid" });
  }
}

/** The colours of the view that belong to no layer. Each reads back as `[red, green, blue]`. */
export class ViewColors extends Strict {
  /** Behind everything. */
  declare background: Color;
  /** The grid, while the unit is mil or inch. */
  declare imperialGrid: Color;
  /** The grid, while the unit is mm. */
  declare metricGrid: Color;
  /** Plated holes. */
  declare platedHole: Color;
  /** Holes that are not plated. */
  declare unplatedHole: Color;
  /** The traces of every signal that has a selected trace, peg or via. */
  declare selectedSignal: Color;

  /** @internal */
  constructor() {
    super();
    defineChecked(this, parseColor, {
      background: "#ffffff",
      imperialGrid: "#c9cdf2",
      metricGrid: "#c2e3c9",
      platedHole: "#303030",
      unplatedHole: "#9a9a9a",
      selectedSignal: "#f2a900",
    });
  }
}

/** The state of a view. */
export interface ViewState {
  readonly pen: Pen;
  readonly layers: Map<LayerName, LayerView>;
  /** In nanometres; undefined follows the middle of the board. */
  center: Point | undefined;
  /** What shows at zoom 1, in nanometres; undefined is the whole board. */
  frame?: Box;
  readonly overlays: Map<OverlayName, Overlay>;
  /** The layers to draw first, the lowest first, as seen from each side. */
  readonly order: { top?: readonly ViewLayer[]; bottom?: readonly ViewLayer[] };
  shown: readonly Showable[];
  pointer: boolean;
  /** The signals whose airwires are not drawn. */
  readonly hiddenAirwires: Set<Signal>;
  /** What a screen shows for each usual colour. A colour that is assigned is another object. */
  readonly screenColors: Map<Color, Rgb>;
}

/** Anything that can be highlighted. */
export type Showable = Pickable | Signal;

/** How a board is shown. Nothing here changes the fabrication files. */
export class View extends Strict {
  /** @internal */
  readonly [raw]: ViewState;
  /** The colours that belong to no layer. */
  readonly colors: ViewColors = new ViewColors();
  /** The numbered colours that layers and overlays can take. */
  readonly palette: Palette = new Palette();
  /** Whether `render` draws this view, and not the plain layers. `show` turns it on. */
  declare rendered: boolean;
  /** Whether the current layer always shows, over the others. */
  declare currentLayerOnTop: boolean;
  /** Whether the board is seen from the bottom. */
  declare flipped: boolean;
  /** Whether pads and vias show their holes. */
  declare padDrills: boolean;
  /** Whether pads show their names. */
  declare padNames: boolean;
  /** The magnification: 1 shows the whole board, and 2 half its width. */
  declare zoom: number;
  /** Whether every tenth line of the grid shows. */
  declare majorGrid: boolean;
  /** Whether every line of the grid shows. */
  declare minorGrid: boolean;
  /** Whether names and values show in the stroke font, as they are made, or in a typeface. */
  declare vectorText: boolean;
  /** The message at the top left. */
  declare messageLeft: string;
  /** The message at the top right. */
  declare messageRight: string;

  /** @internal */
  constructor(pen: Pen) {
    super();
    this[raw] = {
      pen,
      layers: new Map(),
      center: undefined,
      overlays: new Map(OVERLAYS.map((name) => [name, new Overlay()])),
      order: {},
      shown: [],
      pointer: false,
      hiddenAirwires: new Set(),
      screenColors: new Map([
        [this.colors.background, [0.05, 0.06, 0.08]],
        [this.colors.imperialGrid, [0.25, 0.27, 0.42]],
        [this.colors.metricGrid, [0.22, 0.36, 0.27]],
      ]),
    };
    defineChecked(this, checkBoolean, { rendered: false, currentLayerOnTop: true, flipped: false });
    defineChecked(this, checkBoolean, { padDrills: true, padNames: false });
    defineChecked(this, checkPositive, { zoom: 1 });
    defineChecked(this, checkBoolean, { majorGrid: false, minorGrid: false, vectorText: true });
    defineChecked(this, checkString, { messageLeft: "", messageRight: "" });
  }

  /** The layer that the pen draws on, which usually shows on top. */
  get currentLayer(): LayerName {
    return this[raw].pen.layer;
  }

  set currentLayer(layer: LayerName) {
    this[raw].pen.layer = layer;
  }

  /** The point in the middle of the view, or undefined while it follows the middle of the board. */
  get center(): Point | undefined {
    const { pen, center } = this[raw];
    return center && pen[raw].board.scale.showPoint(center);
  }

  set center(center: PointLike | undefined) {
    const { scale } = this[raw].pen[raw].board;
    this[raw].center = center === undefined ? undefined : scale.point(center, "the view's center");
  }

  /** Gives the look of a layer, by default the current one. */
  layer(name: LayerName = this.currentLayer): LayerView {
    const { pen, layers } = this[raw];
    const { copperCount } = pen[raw].board;
    if (!layers.has(checkLayer(name, copperCount))) {
      const look = new LayerView(name, copperCount);
      layers.set(name, look);
      if (name === "S1") {
        this[raw].screenColors.set(look.traceColor, WHITE).set(look.padColor, WHITE);
      }
    }
    return layers.get(name)!;
  }

  /** Gives the look of an overlay, such as the vias or the airwires. */
  overlay(name: OverlayName): Overlay {
    return this[raw].overlays.get(checkChoice(name, OVERLAYS, "an overlay"))!;
  }

  /** Draws these layers first, the lowest first, when the board is seen from a side. */
  orderLayers(layers: readonly ViewLayer[], side: "top" | "bottom" = "top"): this {
    const { copperCount } = this[raw].pen[raw].board;
    const checked = checkList(layers, "the layers").map((each) =>
      checkViewLayer(each, copperCount)
    );
    this[raw].order[checkChoice(side, ["top", "bottom"] as const, "the side")] = checked;
    this.currentLayerOnTop = false;
    return this;
  }

  /** Shows the rectangle between two corners, or without them the whole board. */
  fit(...corners: [] | [PointLike, PointLike]): this {
    const { scale } = this[raw].pen[raw].board;
    const box = corners.map((corner) => scale.point(corner, "each corner"))
      .reduce((box, { x, y }) => includePoint(box, x, y), emptyBox());
    if (box.x0 === box.x1 || box.y0 === box.y1) {
      throw new PegboardError("the view needs two corners that differ in both x and y");
    }
    Object.assign(this[raw], { frame: corners.length > 0 ? box : undefined, center: undefined });
    this.zoom = 1;
    return this;
  }

  /** What is highlighted. */
  get shown(): readonly Showable[] {
    return [...this[raw].shown];
  }

  /**
   * Highlights these things and no others, and gives them. A name, with `*`, `?` and `[a-z]`, stands
   * for the parts and signals that match. `pointer` draws a rectangle around them all.
   */
  show(
    targets: readonly (Showable | string)[],
    options: { readonly pointer?: boolean } = {},
  ): readonly Showable[] {
    const { board } = this[raw].pen[raw];
    const { pointer = false } = checkOptions(options, ["pointer"], "show");
    const found = checkList(targets, "what to show").flatMap((target): Showable[] => {
      if (typeof target === "string") return search(board, checkName(target, "a name to show"));
      if (target?.[raw]?.board === board) return [target];
      throw new PegboardError(
        `only names and things on this board can be shown, not ${describe(target)}`,
      );
    });
    this[raw].pointer = checkBoolean(pointer, "pointer");
    this[raw].shown = [...new Set(found)];
    this.rendered ||= found.length > 0;
    return this.shown;
  }

  /** Shows the board so far in the viewer, and lets pending work such as timers run. */
  refresh(): Promise<void> {
    live.observer?.refreshed(this);
    return new Promise((resolve) => setTimeout(resolve));
  }
}

const WHITE: Rgb = [1, 1, 1];
const INNER_COLORS = ["#5aa85a", "#ce7d2c", "#3fb5b5", "#c05fa0", "#8a9a3a", "#8068c8"];
const OTHER_COLORS: Readonly<Record<string, readonly string[]>> = {
  S: ["#1f7a33", "#7f9f7f"],
  M: ["#b25fd1", "#2fb5a5"],
  P: ["#8f8f8f", "#5f8f9f"],
  A: ["#8a6d1a", "#b39b5f"],
};

function usualColor(layer: LayerName, copperCount: number): Rgb {
  const number = layerNumber(layer);
  const copper = number === 1
    ? "#c83434"
    : number === copperCount
    ? "#3f6fc4"
    : INNER_COLORS[number % 6];
  return parseColor(OTHER_COLORS[layer[0]]?.[number - 1] ?? copper, "a colour");
}
