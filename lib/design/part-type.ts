import { PegboardError } from "../base/problem.ts";
import {
  checkBoolean,
  checkChoice,
  checkList,
  checkName,
  checkNumber,
  checkOptions,
  checkString,
} from "../base/validate.ts";
import { circlePath, type Path } from "../geometry/path.ts";
import type { HorizontalAlign, VerticalAlign } from "../geometry/stroke-text.ts";
import type { Point } from "../geometry/transform.ts";
import { MM, type Unit } from "../geometry/units.ts";
import { checkLayer, type LayerName } from "./layer-name.ts";
import type { PartExtras } from "./part-extras.ts";
import { type PinDefinition, type PinSpec, toPinSpecs } from "./pin-spec.ts";
import { raw } from "./raw.ts";
import { type PointLike, Scale } from "./scale.ts";
import { Strict } from "./strict.ts";
import { lineThrough, polygonThrough, type Vertex } from "./vertices.ts";

/** A line or a filled figure in a part type, given by `points` or by `circle`. */
export interface FigureDefinition {
  /** `S1` by default. `L1`, `S1`, `M1`, `P1` and `A1` are the part's own side, and 2 the far side. */
  readonly layer?: LayerName;
  /** The corners. */
  readonly points?: readonly Vertex[];
  /** A circle instead of corners. */
  readonly circle?: { readonly x: number; readonly y: number; readonly diameter: number };
  /** Joins the last point to the first. */
  readonly closed?: boolean;
  /** Fills the figure instead of drawing its edge. */
  readonly filled?: boolean;
  /** The width of the line; 0.15 mm by default. */
  readonly width?: number;
}

/** Where a part's name or value is written on the silk. */
export interface LabelDefinition {
  /** Its position in the part. */
  readonly x: number;
  /** Its position in the part. */
  readonly y: number;
  /** The height of capitals; 1 mm by default. */
  readonly size?: number;
  /** Degrees anticlockwise. */
  readonly rotation?: number;
  /** `center` by default. */
  readonly align?: HorizontalAlign;
  /** `middle` by default. */
  readonly verticalAlign?: VerticalAlign;
  /** By default the name is shown and the value is not. */
  readonly visible?: boolean;
}

/** How a part is fixed. `none` is not a part to buy, and stays out of the BOM and placements. */
export type Mount = "smd" | "through" | "none";

/** All about a kind of part, seen from the top with the part on the front. */
export interface PartTypeDefinition {
  /** The name that the BOM shows. */
  readonly name: string;
  /** The unit of every length here. */
  readonly unit: Unit;
  /** A sentence about it. */
  readonly description?: string;
  /** Its pins, pads and holes. */
  readonly pins?: readonly PinDefinition[];
  /** Its silk, and any other lines and fills. */
  readonly figures?: readonly FigureDefinition[];
  /** The outline of its body, for the assembly drawing. */
  readonly body?: readonly Vertex[];
  /** The outline of the room that it needs. */
  readonly courtyard?: readonly Vertex[];
  /** Where a placement machine picks it up; the origin by default. */
  readonly center?: PointLike;
  /** Where its name goes; above the part by default. */
  readonly nameLabel?: LabelDefinition;
  /** Where its value goes; below the part by default. */
  readonly valueLabel?: LabelDefinition;
  /** By default `smd` if any named pin has no hole, else `through` if any has one, else `none`. */
  readonly mount?: Mount;
}

/** A checked figure in nanometres. A filled one has no width. */
export interface FigureSpec {
  readonly layer: LayerName;
  readonly path: Path;
  readonly width: number | undefined;
}

/** A checked label in nanometres. */
export interface LabelSpec extends Required<LabelDefinition> {
  /** Of its strokes, where a CAD file states it. */
  readonly width?: number;
  /** False lets centred text stand upside down. */
  readonly upright?: boolean;
  /** Keeps it upright however it is aligned, by turning it within its own box. */
  readonly turnsInPlace?: boolean;
}

/** A checked part type in nanometres. */
export interface PartTypeSpec extends PartExtras {
  readonly name: string;
  readonly description: string;
  readonly pins: readonly PinSpec[];
  readonly figures: readonly FigureSpec[];
  readonly body: Path | undefined;
  readonly courtyard: Path | undefined;
  readonly center: Point;
  readonly nameLabel: LabelSpec | undefined;
  readonly valueLabel: LabelSpec | undefined;
  readonly mount: Mount;
}

// deno-fmt-ignore
const KEYS: readonly (keyof PartTypeDefinition)[] = [
  "name", "unit", "description", "pins", "figures", "body", "courtyard", "center", "nameLabel",
  "valueLabel", "mount",
];

/**
 * A kind of part: its pins, pads and silk. It never changes, and any board can use it.
 *
 * ```ts
 * import { PartType } from "pegboard";
 *
 * const pad = { shape: "oval", width: 60 } as const;
 * const resistor = new PartType({
 *   name: "RCR05",
 *   unit: "mil",
 *   pins: [{ name: 1, x: -200, y: 0, pad, hole: 32 }, { name: 2, x: 200, y: 0, pad, hole: 32 }],
 *   figures: [{ points: [[-130, -40], [130, -40], [130, 40], [-130, 40]], closed: true }],
 * });
 * ```
 */
export class PartType extends Strict {
  /** @internal */
  readonly [raw]: PartTypeSpec;

  /** Checks a definition and makes a type of it. */
  constructor(definition: PartTypeDefinition) {
    super();
    const { name, unit, body, courtyard, nameLabel, valueLabel } = checkOptions(
      definition,
      KEYS,
      "a part type",
    );
    const scale = new Scale(unit);
    const pins = toPinSpecs(checkList(definition.pins ?? [], "pins"), scale);
    this[raw] = {
      name: checkName(name, "a part type's name"),
      description: checkString(definition.description ?? "", "the description"),
      pins,
      figures: checkList(definition.figures ?? [], "figures").map((each) => toFigure(each, scale)),
      body: body && polygonThrough(body, scale, "the body"),
      courtyard: courtyard && polygonThrough(courtyard, scale, "the courtyard"),
      center: scale.point(definition.center ?? [0, 0], "the center"),
      nameLabel: nameLabel && toLabel(nameLabel, true, scale),
      valueLabel: valueLabel && toLabel(valueLabel, false, scale),
      mount: checkChoice(definition.mount ?? usualMount(pins), ["smd", "through", "none"], "mount"),
    };
  }

  /** The name that the BOM shows. */
  get name(): string {
    return this[raw].name;
  }

  /** A sentence about it. */
  get description(): string {
    return this[raw].description;
  }

  /** The names of its pins, each once. */
  get pinNames(): readonly string[] {
    return [...new Set(this[raw].pins.map((pin) => pin.name))].filter((name) => name !== "");
  }
}

/** Makes a type of what a reader has already checked. */
export function partTypeOf(spec: PartTypeSpec): PartType {
  const type = new PartType({ name: spec.name, unit: "mm" });
  Object.assign(type[raw], spec);
  return type;
}

/** Gives the mount that follows from a type's pins. */
export function usualMount(pins: readonly PinSpec[]): Mount {
  const named = pins.filter((pin) => pin.name !== "");
  return named.some((pin) => !pin.hole) ? "smd" : named.length > 0 ? "through" : "none";
}

function toFigure(figure: FigureDefinition, scale: Scale): FigureSpec {
  const { points, circle } = checkOptions(figure, [
    "layer",
    "points",
    "circle",
    "closed",
    "filled",
    "width",
  ], "a figure");
  const filled = checkBoolean(figure.filled ?? false, "filled");
  if (!points === !circle) throw new PegboardError("a figure takes either points or a circle");
  if (filled && figure.width !== undefined) {
    throw new PegboardError("a filled figure takes no width");
  }
  let path: Path;
  if (circle) {
    const { x, y } = scale.point(
      checkOptions(circle, ["x", "y", "diameter"], "a circle"),
      "a circle",
    );
    path = circlePath(x, y, scale.size(circle.diameter, "a circle's diameter") / 2);
  } else {
    const closed = checkBoolean(figure.closed ?? filled, "closed") || filled;
    path = (closed ? polygonThrough : lineThrough)(points!, scale, "a figure");
  }
  const width = figure.width === undefined ? 0.15 * MM : scale.size(figure.width, "a line's width");
  return { layer: checkLayer(figure.layer ?? "S1", 2), path, width: filled ? undefined : width };
}

function toLabel(label: LabelDefinition, usuallyVisible: boolean, scale: Scale): LabelSpec {
  checkOptions(
    label,
    ["x", "y", "size", "rotation", "align", "verticalAlign", "visible"],
    "a label",
  );
  return {
    ...scale.xy(label.x, label.y),
    size: label.size === undefined ? MM : scale.size(label.size, "a label's size"),
    rotation: checkNumber(label.rotation ?? 0, "a label's rotation"),
    align: checkChoice(label.align ?? "center", ["left", "center", "right"], "align"),
    verticalAlign: checkChoice(
      label.verticalAlign ?? "middle",
      ["bottom", "middle", "top"],
      "verticalAlign",
    ),
    visible: checkBoolean(label.visible ?? usuallyVisible, "visible"),
  };
}
