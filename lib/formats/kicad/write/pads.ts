import { type Flash, NO_ATTRIBUTES } from "../../../artwork/graphic.ts";
import { required } from "../../../artwork/rules.ts";
import type { PadSpec } from "../../../design/pad-spec.ts";
import type { Pin } from "../../../design/pin.ts";
import { depthOf, padOn } from "../../../design/pin-pads.ts";
import type { HoleSpec, PinPurpose } from "../../../design/pin-spec.ts";
import { raw } from "../../../design/raw.ts";
import type { Signal } from "../../../design/signal.ts";
import {
  compose,
  normalizeDegrees,
  rotation,
  transformAngle,
  transformPoint,
  translation,
} from "../../../geometry/transform.ts";
import { formatMm } from "../../../geometry/units.ts";
import { plotPin } from "../../../plot/plot-pins.ts";
import { type Land, lookOf, type Plotted, takeOpenings } from "./pad-openings.ts";
import { customForm, depthIn, flashedForm, type PadForm, standardForm } from "./pad-forms.ts";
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
  let lands = landsOf(writing, pin, plotted);
  const { spec: { name, hole, purpose } } = pin[raw];
  const write = (land: Land, drill?: Drill): string => {
    const { pad, flash, layers, spacing } = land;
    const form = formOf(writing, pin, pad, flash, drill);
    const { opened, margins } = takeOpenings(writing, pin, land, form, plotted);
    const clearance = Math.max(
      spacing,
      required(writing.board.rules, "clearance", signal?.name),
    );
    const property = purpose && PROPERTIES[purpose];
    const extras = [
      ...margins,
      ...spacing > 0 ? [`(clearance ${formatMm(clearance)})`] : [],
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
    const carries = lands.length === 1 && (hole.plated || name === "" && !signal);
    // KiCad joins only the layers that the drilled pad is on, so it lies within all the shapes.
    const core = hole.plated && lands.length > 0;
    const ring = core ? ringWithin(writing, lands, drill) : 0;
    items.push(
      carries ? write(lands.shift()!, drill) : padItem(writing, holder, {
        ...hole.plated && { name, signal },
        form: bareHoleForm(drill, ring),
        layers: core ? lands.flatMap(({ layers }) => layers) : trial.copper,
        drill,
      }),
    );
    if (core) lands = lands.filter(({ flash }) => !isDisc(flash, drill, ring));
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

function isDisc({ shape }: Flash, drill: Drill, ring: number): boolean {
  return shape.kind === "circle" && Math.abs(shape.diameter - drill.diameter - 2 * ring) < 3;
}

/** Gives the widest ring about a hole that all of its pads cover. */
function ringWithin({ maker }: Writing, lands: readonly Land[], drill: Drill): number {
  const along = compose(rotation(drill.rotation), translation(drill.x, drill.y));
  const line = [-0.5, 0, 0.5].map((share) => transformPoint(along, share * drill.travel, 0));
  const depths = lands.flatMap(({ flash }) =>
    line.map((at) =>
      flash.shape.kind === "circle"
        ? flash.shape.diameter / 2 - Math.hypot(at.x - flash.x, at.y - flash.y)
        : depthIn(maker.ringsOf(flash), at)
    )
  );
  return Math.max(0, Math.floor(Math.min(...depths) - drill.diameter / 2));
}

/** Lists a pin's shapes of copper. Pads that look alike are one, and keep the widest spacing. */
function landsOf({ trial }: Writing, pin: Pin, plotted: Plotted): Land[] {
  const lands = new Map<string, Land>();
  for (const layer of trial.copper) {
    const [pad, flash] = [padOn(pin, depthOf(pin, layer)), plotted.get(layer)!.shift()];
    if (!pad || !flash) continue;
    const look = lookOf(flash);
    const land = lands.get(look) ?? { pad, flash, layers: [], spacing: 0 };
    const spacing = Math.max(land.spacing, pad.spacing);
    lands.set(look, { ...land, layers: [...land.layers, layer], spacing });
  }
  return [...lands.values()];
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
