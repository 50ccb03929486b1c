import { type Color, parseColor, type Rgb } from "../base/color.ts";
import { checkBoolean, checkPositive, checkString } from "../base/validate.ts";
import type { Point } from "../geometry/transform.ts";
import { checkLayer, type LayerName, layerNumber } from "./layer-name.ts";
import type { Pen } from "./pen.ts";
import { raw } from "./raw.ts";
import type { PointLike } from "./scale.ts";
import { Strict } from "./strict.ts";

/** How one layer looks in the view. */
export class LayerView extends Strict {
  /** Whether it shows when it is not the current layer. */
  declare visible: boolean;
  /** The colour of its traces, fills and text. It reads back as `[red, green, blue]`. */
  declare traceColor: Color;
  /** The colour of its pads. It reads back as `[red, green, blue]`. */
  declare padColor: Color;

  /** @internal */
  constructor(layer: LayerName, copperCount: number) {
    super();
    const color = usualColor(layer, copperCount);
    defineChecked(this, checkBoolean, { visible: !"MP".includes(layer[0]) });
    defineChecked(this, parseColor, { traceColor: color, padColor: color });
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
}

/** How a board is shown. Nothing here changes the fabrication files. */
export class View extends Strict {
  /** @internal */
  readonly [raw]: ViewState;
  /** The colours that belong to no layer. */
  readonly colors: ViewColors = new ViewColors();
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
    this[raw] = { pen, layers: new Map(), center: undefined };
    defineChecked(this, checkPositive, { zoom: 1 });
    defineChecked(this, checkBoolean, { majorGrid: false, minorGrid: false, vectorText: true });
    defineChecked(this, checkString, { messageLeft: "", messageRight: "" });
  }

  /** The layer that always shows, on top, and that the pen draws on. */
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
      layers.set(name, new LayerView(name, copperCount));
    }
    return layers.get(name)!;
  }

  /** Lets pending work such as output and timers run, in the middle of a long script. */
  refresh(): Promise<void> {
    return new Promise((resolve) => setTimeout(resolve));
  }
}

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

/** Gives an object properties that refuse a wrong value when it is assigned. */
function defineChecked<T>(
  object: object,
  check: (value: T, what: string) => T,
  values: Record<string, T>,
): void {
  for (const [name, first] of Object.entries(values)) {
    let value = check(first, name);
    Object.defineProperty(object, name, {
      enumerable: true,
      get: () => value,
      set: (next: T) => value = check(next, name),
    });
  }
}
