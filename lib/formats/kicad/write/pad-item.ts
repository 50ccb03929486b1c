import { isCopperName, type LayerName } from "../../../design/layer-name.ts";
import type { HoleSpec } from "../../../design/pin-spec.ts";
import type { Signal } from "../../../design/signal.ts";
import { normalizeDegrees, type Point, transformPoint } from "../../../geometry/transform.ts";
import { formatMm } from "../../../geometry/units.ts";
import { offsetFrom, type PadForm, sizeOf, standardForm } from "./pad-forms.ts";
import { at, quote, xy } from "./syntax.ts";
import type { Holder, Writing } from "./writing.ts";

/** A hole or a slot, with its middle and its direction on the board. */
export type Drill = HoleSpec & Point;

/** One pad of KiCad's. */
export interface PadItem {
  readonly name?: string;
  readonly form: PadForm;
  readonly layers: readonly LayerName[];
  readonly drill?: Drill;
  readonly signal?: Signal;
  /** Whether it is a finger of an edge connector. */
  readonly connector?: boolean;
  /** Its further settings, already written. */
  readonly extras?: readonly string[];
}

/** Gives the form that lies `ring` beyond the wall of a hole. With none, KiCad plots no copper. */
export function bareHoleForm(drill: Drill, ring = 0): PadForm {
  const height = drill.diameter + 2 * ring;
  const angle = drill.travel > 0 ? drill.rotation : 0;
  return standardForm({ width: height + drill.travel, height, roundness: 100 }, drill, angle);
}

/** Writes a pad. Its position is in the footprint, but its angle is on the board. */
export function padItem(writing: Writing, { inward, ids }: Holder, item: PadItem): string {
  const { name = "", form, layers, drill, signal, connector, extras = [] } = item;
  const surface = connector ? "connect" : "smd";
  const kind = !drill ? surface : drill.plated ? "thru_hole" : "np_thru_hole";
  const { x, y } = drill ?? form.center;
  const words = [
    `pad ${quote(name)} ${kind} ${form.shape}`,
    at(transformPoint(inward, x, y), form.angle),
    sizeOf(form),
    drill ? drillItem(drill, form) : "",
    `(layers ${layerList(writing, layers)})`,
    signal ? `(net ${writing.net(signal)} ${quote(signal.name)})` : "",
    ...extras,
    form.details,
    ids.stamp(),
  ];
  return `(${words.filter((word) => word !== "").join(" ")})`;
}

function drillItem(drill: Drill, form: PadForm): string {
  const sizes = [formatMm(drill.diameter + drill.travel), formatMm(drill.diameter)];
  if (Math.round(normalizeDegrees(drill.rotation - form.angle)) % 180 === 90) sizes.reverse();
  const offset = offsetFrom(form, drill);
  const shifted = offset.x !== 0 || offset.y !== 0 ? ` (offset ${xy(offset)})` : "";
  return `(drill ${drill.travel > 0 ? `oval ${sizes.join(" ")}` : sizes[0]}${shifted})`;
}

function layerList(writing: Writing, layers: readonly LayerName[]): string {
  const count = layers.filter(isCopperName).length;
  const everywhere = count > 1 && count === writing.board.copperCount;
  const named = layers.filter((layer) => !everywhere || !isCopperName(layer));
  return [...everywhere ? ["*.Cu"] : [], ...named.map((layer) => writing.layer(layer))].join(" ");
}
