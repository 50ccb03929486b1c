import { type Flash, NO_ATTRIBUTES } from "../../../artwork/graphic.ts";
import { required } from "../../../artwork/rules.ts";
import type { PadSpec } from "../../../design/pad-spec.ts";
import type { Pin } from "../../../design/pin.ts";
import { depthOf, padOn } from "../../../design/pin-pads.ts";
import type { HoleSpec, PinPurpose } from "../../../design/pin-spec.ts";
import { raw } from "../../../design/raw.ts";
import type { Signal } from "../../../design/signal.ts";
import { normalizeDegrees, transformAngle } from "../../../geometry/transform.ts";
import { formatMm } from "../../../geometry/units.ts";
import { plotPin } from "../../../plot/plot-pins.ts";
import { type Land, type Plotted, takeOpenings } from "./pad-openings.ts";
import { customForm, flashedForm, type PadForm, standardForm } from "./pad-forms.ts";
import { bareHoleForm, type Drill, padItem } from "./pad-item.ts";
import type { Holder, Writing } from "./writing.ts";

const OPENINGS = ["M1", "M2", "P1", "P2"] as const;
const PROPERTIES: Readonly<Partial<Record<PinPurpose, string>>> = {
  ball: "bga",
  heatsink: "heatsink",
  fiducial: "fiducial_glob",
  test: "testpoint",
  castellated: "castellated",
};

/**
 * Writes a pin as pads. One pad of KiCad 6 has one shape, so each further shape is a further pad of
 * the same number, and an opening that no margin gives is a pad without copper.
 */
export function writePin(
  writing: Writing,
  holder: Holder,
  pin: Pin,
  signal: Signal | undefined,
): string[] {
  const { trial } = writing;
  plotPin(trial, pin, signal, NO_ATTRIBUTES);
  const plotted: Plotted = new Map(
    [...trial.copper, ...OPENINGS].map((layer) => [layer, trial.on(layer).splice(0) as Flash[]]),
  );
  const lands = landsOf(writing, pin, plotted);
  const { spec: { name, hole, purpose } } = pin[raw];
  const write = ({ pad, flash, layers }: Land, drill?: Drill): string => {
    const form = formOf(writing, pin, pad, flash, drill);
    const { opened, margins } = takeOpenings(writing, pin, { pad, flash, layers }, form, plotted);
    const clearance = Math.max(
      pad.spacing,
      required(writing.board.rules, "clearance", signal?.name),
    );
    const property = purpose && PROPERTIES[purpose];
    const extras = [
      ...margins,
      ...pad.spacing > 0 ? [`(clearance ${formatMm(clearance)})`] : [],
      ...reliefOf(pad),
      ...property ? [`(property pad_prop_${property})`] : [],
    ];
    const connector = purpose === "edge" && !pad.paste;
    const all = [...layers, ...opened];
    return padItem(writing, holder, { name, form, layers: all, drill, signal, connector, extras });
  };

  const items: string[] = [];
  if (hole) {
    const drill = drillOf(pin, hole);
    // An unplated pad of KiCad's has no number and no net.
    const carries = lands.length > 0 && (hole.plated || name === "" && !signal);
    items.push(
      carries ? write(lands.shift()!, drill) : padItem(writing, holder, {
        ...hole.plated && { name, signal },
        form: bareHoleForm(drill),
        layers: trial.copper,
        drill,
      }),
    );
  }
  // KiCad connects a pad without a hole on one layer only.
  for (const land of lands) {
    for (const layer of land.layers) items.push(write({ ...land, layers: [layer] }));
  }
  for (const [layer, flashes] of plotted) {
    const copper = layer[0] === "L" ? { name, signal } : {};
    for (const flash of flashes) {
      const form = flashedForm(writing, flash);
      items.push(padItem(writing, holder, { ...copper, form, layers: [layer] }));
    }
  }
  return items;
}

function reliefOf({ thermals, relief = {} }: PadSpec): string[] {
  return [
    ...relief.isolated ? ["(zone_connect 0)"] : thermals ? [] : ["(zone_connect 2)"],
    ...relief.width ? [`(thermal_width ${formatMm(relief.width)})`] : [],
    ...relief.gap ? [`(thermal_gap ${formatMm(relief.gap)})`] : [],
  ];
}

function drillOf(pin: Pin, hole: HoleSpec): Drill {
  const { at, part } = pin[raw];
  return { ...hole, ...at, rotation: transformAngle(part[raw].transform, hole.rotation) };
}

/** Lists a pin's shapes of copper, the one on most layers first. */
function landsOf({ trial }: Writing, pin: Pin, plotted: Plotted): Land[] {
  const lands = new Map<PadSpec, Land>();
  for (const layer of trial.copper) {
    const [pad, flash] = [padOn(pin, depthOf(pin, layer)), plotted.get(layer)!.shift()];
    if (!pad || !flash) continue;
    const same = [...lands.keys()].find((other) => isSamePad(other, pad));
    if (same) lands.get(same)!.layers.push(layer);
    else lands.set(pad, { pad, flash, layers: [layer] });
  }
  return [...lands.values()].sort((a, b) => b.layers.length - a.layers.length);
}

function isSamePad(a: PadSpec, b: PadSpec): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

function formOf(writing: Writing, pin: Pin, pad: PadSpec, flash: Flash, drill?: Drill): PadForm {
  const own = transformAngle(pin.part[raw].transform, pad.rotation);
  // A slot runs along an axis of its pad.
  const askew = drill && drill.travel > 0 && normalizeDegrees(drill.rotation - own) % 90 !== 0;
  const angle = askew ? drill.rotation : own;
  const form = standardForm(pad, flash, angle);
  const fits = pad.shape !== "polygon" && (!askew || form.shape === "circle");
  return fits ? form : customForm(writing, flash, angle, drill);
}
