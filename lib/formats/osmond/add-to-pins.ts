import type { CopperLayerName } from "../../design/layer-name.ts";
import { type PadSpec, toPadSpec } from "../../design/pad-spec.ts";
import { depthOf, padOn, setPadOn } from "../../design/pin-pads.ts";
import { raw } from "../../design/raw.ts";
import { Scale } from "../../design/scale.ts";
import { addPins, Signal } from "../../design/signal.ts";
import type { OsmondSignal, PadChange } from "./design.ts";
import { layerName, type Loading, pinAt, pinsNamed } from "./loading.ts";
import { toPadDefinition } from "./make-type.ts";

const MILLIMETRES = new Scale("mm");

/** Puts pins on a signal. A pin that is on another one stays there, with a warning. */
export function addSignal(loading: Loading, { name, pins, line }: OsmondSignal): void {
  const { state, report } = loading;
  if (name === "N/C") return report.warn(line, `"N/C" means not connected, so it is no signal`);
  state.sites.current = report.site(line);
  const signal = state.signals.get(name) ?? new Signal(state, name);
  for (const given of pins) {
    const found = pinsNamed(loading, given.name);
    const pin = found.find((each) => !each.signal || each.signal[raw].automatic);
    if (found.length === 0) {
      const message = `there is no pin ${given.name} to put on "${name}"`;
      report.warn(given.line, message, "signal pin missing");
    } else if (found.some((each) => each.part !== found[0].part)) {
      const message = `several parts have a pin ${given.name}, so none is put on "${name}"`;
      report.warn(given.line, message, "signal pin ambiguous");
    } else if (pin) {
      addPins(signal, [pin]);
    } else if (found[0].signal !== signal) {
      const message = `${given.name} stays on "${
        found[0].signal!.name
      }", and cannot join "${name}"`;
      report.warn(given.line, message, "signal pin taken");
    }
  }
}

/** Gives one pin a pad of its own on one layer. */
export function changePad(loading: Loading, change: PadChange): void {
  const { state, style, report } = loading;
  const pin = pinAt(loading, change);
  if (!pin) return;
  const layer = layerName(loading, { kind: "L", number: change.layer }) as CopperLayerName;
  const depth = depthOf(pin, layer);
  const definition = change.pad && toPadDefinition(change.pad, style, pin.part[raw].pose);
  const pad = definition && toPadSpec(definition, MILLIMETRES, pin[raw].spec.hole !== undefined);
  const usual = padOn(pin, depth);
  // Osmond writes a change for nearly every pin, mostly of a thermal alone.
  const same = sameCopper(pad, usual);
  if (same && pad?.spacing === usual?.spacing) return;
  setPadOn(pin, depth, pad);
  if (!same && (depth === 0 || depth === state.copperCount - 1)) {
    const message = `guessed that the mask opening of ${pin.fullName} follows its changed pad`;
    report.warn(change.line, message, "mask follows");
  }
}

function sameCopper(a: PadSpec | undefined, b: PadSpec | undefined): boolean {
  if (!a || !b) return a === b;
  const quarters = (a.rotation - b.rotation) / 90;
  if (a.shape !== b.shape || Math.abs(quarters - Math.round(quarters)) > 1e-6) return false;
  const [width, height] = Math.round(quarters) % 2 === 0
    ? [b.width, b.height]
    : [b.height, b.width];
  return a.width === width && a.height === height;
}
