import type { Flash } from "../../../artwork/graphic.ts";
import type { Shape } from "../../../artwork/shape.ts";
import type { CopperLayerName, LayerName } from "../../../design/layer-name.ts";
import type { PadSpec } from "../../../design/pad-spec.ts";
import type { Pin } from "../../../design/pin.ts";
import { raw } from "../../../design/raw.ts";
import { formatDecimal, formatMm } from "../../../geometry/units.ts";
import type { PadForm } from "./pad-forms.ts";
import type { Writing } from "./writing.ts";

/** KiCad adds a margin to the radius of every corner. Up to this, one moves by 0.025 mm at most. */
const HARMLESS_MARGIN = 60_000;

const looks = new WeakMap<Shape, string>();

/** One shape of a pin's copper, with the layers that have it. */
export interface Land {
  readonly pad: PadSpec;
  readonly flash: Flash;
  readonly layers: readonly CopperLayerName[];
  readonly spacing: number;
}

/** What the plotter made of a pin on each layer. Openings leave as pads take them over. */
export type Plotted = Map<LayerName, Flash[]>;

/** Gives a key that flashes of one shape at one place share. */
export function lookOf({ shape, x, y }: Flash): string {
  if (!looks.has(shape)) looks.set(shape, JSON.stringify(shape));
  return `${x} ${y} ${looks.get(shape)}`;
}

/** Gives a land those openings of the mask and the paste that KiCad would make just as we do. */
export function takeOpenings(
  { board: { defaults, copperCount }, trial: { padShapes } }: Writing,
  pin: Pin,
  { pad, flash, layers }: Land,
  form: PadForm,
  plotted: Plotted,
): { opened: LayerName[]; margins: string[] } {
  const [opened, margins]: [LayerName[], string[]] = [[], []];
  const { transform } = pin.part[raw];
  const sides = ([1, 2] as const).filter((side) =>
    side <= copperCount && layers.includes(side === 1 ? "L1" : `L${copperCount}`)
  );
  for (const [letter, material] of [["M", "mask"], ["P", "paste"]] as const) {
    const usual = defaults[`${material}Margin`];
    const margin = pad[`${material}Margin`] ?? usual;
    const ratio = letter === "P" ? pad.pasteRatio ?? 0 : 0;
    if (!growsAlike(pad, form, margin, ratio)) continue;
    const shape = letter === "P"
      ? padShapes.pasteOf(pad, transform, usual)
      : padShapes.shapeOf(pad, transform, margin);
    const look = shape && lookOf({ ...flash, shape });
    const taken = sides.map((side) => `${letter}${side}` as const).filter((layer) => {
      const flashes = plotted.get(layer)!;
      const index = flashes.findIndex((each) => lookOf(each) === look);
      return index >= 0 && flashes.splice(index, 1);
    });
    if (taken.length === 0) continue;
    opened.push(...taken);
    // To KiCad a margin of 0 means the board's, so a nanometre stands for none.
    if (margin !== usual) margins.push(`(solder_${material}_margin ${formatMm(margin || 1)})`);
    if (ratio !== 0) margins.push(`(solder_paste_margin_ratio ${formatDecimal(ratio, 6)})`);
  }
  return { opened, margins };
}

function growsAlike(pad: PadSpec, { shape }: PadForm, margin: number, ratio: number): boolean {
  // KiCad measures a custom pad by its anchor when it shrinks one.
  if (shape === "custom" && (margin < 0 || ratio !== 0)) return false;
  if (pad.polygon || pad.roundness === 100 || pad.corners === "offset") return true;
  if (pad.roundness === 0) return margin <= HARMLESS_MARGIN;
  return pad.corners !== "scale" || ratio === 0 && Math.abs(margin) <= HARMLESS_MARGIN;
}
