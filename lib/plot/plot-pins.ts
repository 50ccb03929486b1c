import { type Attributes, flash } from "../artwork/graphic.ts";
import type { TestPoint } from "../artwork/stack.ts";
import type { PadSpec } from "../design/pad-spec.ts";
import type { Pin } from "../design/pin.ts";
import { depthOf, padOn } from "../design/pin-pads.ts";
import type { PinPurpose } from "../design/pin-spec.ts";
import { raw } from "../design/raw.ts";
import type { Signal } from "../design/signal.ts";
import { polyline } from "../geometry/path.ts";
import {
  compose,
  type Point,
  rotation,
  type Transform,
  transformAngle,
  transformPoint,
  translation,
} from "../geometry/transform.ts";
import type { Relief, Sheets } from "./sheets.ts";
import { isPadUsed } from "./unused-pads.ts";

const PAD_FUNCTIONS: Readonly<Record<PinPurpose, string>> = {
  ball: "BGAPad,CuDef",
  heatsink: "HeatsinkPad",
  fiducial: "FiducialPad,Global",
  test: "TestPad",
  edge: "ConnectorPad",
  castellated: "CastellatedPad",
};

/** Plots a pin's copper, mask openings, paste and hole. `component` holds its part's attributes. */
export function plotPin(
  sheets: Sheets,
  pin: Pin,
  signal: Signal | undefined,
  component: Attributes,
): void {
  const { part, spec } = pin[raw];
  const { transform } = part[raw];
  const { copper, board: { defaults } } = sheets;
  const attributes = new Map(sheets.net(signal));
  component.forEach((fields, name) => attributes.set(name, fields));
  const purpose = functionOf(pin);
  if (spec.name !== "") {
    attributes.set(".P", [part.name, listedName(pin)]);
    if (!signal) attributes.set(".N", ["N/C"]);
    else if (part.type[raw].ties) attributes.set(".N", tiedSignals(pin, signal));
  }
  const pads = copper.map((layer) => padOn(pin, depthOf(pin, layer)));
  pads.forEach((pad, index) => {
    if (!pad || !sheets.wants(copper[index])) return;
    const { x, y } = centerOf(pin, pad);
    if (!pad.onlyIfUsed || isPadUsed(pin, pad, copper[index], signal)) {
      const shape = sheets.padShapes.shapeOf(pad, transform, 0)!;
      const graphic = flash(shape, x, y, sheets.ink(purpose, attributes, pad.attributes));
      sheets.on(copper[index]).push(graphic);
      sheets.keepRoom(copper[index], graphic, pad.spacing);
      if (signal && pad.thermals) {
        sheets.reliefs.set(graphic, reliefOf(pad, transform, spec.hole?.diameter));
      }
    }
    if (index > 0 && index < copper.length - 1) return;
    const side = index === 0 ? 1 : 2;
    const opening = pad.mask &&
      sheets.padShapes.shapeOf(pad, transform, pad.maskMargin ?? defaults.maskMargin);
    const paste = pad.paste &&
      sheets.padShapes.pasteOf(pad, transform, defaults.pasteMargin);
    if (opening) sheets.on(`M${side}`).push(flash(opening, x, y, sheets.ink("", component)));
    if (paste) sheets.on(`P${side}`).push(flash(paste, x, y, sheets.ink("", component)));
    if (opening === undefined || paste === undefined) {
      const message = `the margin leaves nothing of the ${
        opening === undefined ? "mask opening" : "paste"
      } of ${pin.fullName}`;
      sheets.problems.push({ severity: "warning", message, position: { x, y } });
    }
  });
  plotPinHole(sheets, pin);
  const point = testPointOf(pin, signal, pads[0], copper.length > 1 ? pads.at(-1) : undefined);
  if (point) sheets.testPoints.push(point);
}

/** Gerber marks a net tie by naming all its nets. Copper drawn between pads is a tie already. */
function tiedSignals({ part, name }: Pin, own: Signal): string[] {
  const { ties = [], figures } = part.type[raw];
  if (figures.some(({ layer }) => layer[0] === "L")) return [own.name];
  const tied = ties.filter((group) => group.includes(name)).flat();
  const others = tied.flatMap((each) => part[raw].pinsByName.get(each)?.[0].signal?.name ?? []);
  return [...new Set([own.name, ...others])];
}

function reliefOf(
  { width, height, roundness, rotation, relief }: PadSpec,
  part: Transform,
  drill: number | undefined,
): Relief {
  // Round pads mostly stand in rows, and diagonal spokes pass between the neighbours.
  const lean = relief?.angle ?? (roundness === 100 && width === height ? 45 : 0);
  const angle = transformAngle(part, rotation + lean);
  const usual = { angle, narrowest: Math.min(width, height), drill };
  return relief ? { ...relief, ...usual } : usual;
}

// To a netlist, pads that are joined inside their part are one pin, and need no copper between them.
function listedName(pin: Pin): string {
  const { joinedTo = "", part, signal } = pin[raw];
  const other = part[raw].pinsByName.get(joinedTo)?.[0];
  return other && signal && other[raw].signal === signal ? joinedTo : pin.name;
}

function functionOf(pin: Pin): string {
  const { name, hole, purpose } = pin[raw].spec;
  if (purpose) return PAD_FUNCTIONS[purpose];
  if (!hole) return "SMDPad,CuDef";
  if (name !== "") return "ComponentPad";
  return hole.plated ? "OtherPad,PlatedHole" : "WasherPad";
}

function centerOf(pin: Pin, { offset }: PadSpec): Point {
  const { at, spec, part } = pin[raw];
  if (offset.x === 0 && offset.y === 0) return at;
  return transformPoint(part[raw].transform, spec.x + offset.x, spec.y + offset.y);
}

function plotPinHole(sheets: Sheets, pin: Pin): void {
  const { at, spec: { x, y, name, hole }, part } = pin[raw];
  if (!hole) return;
  const { diameter, plated, travel } = hole;
  const purpose = name !== "" && part.type[raw].mount !== "none" ? "component" : "mechanical";
  if (travel === 0) {
    sheets.drilling().holes.push({ x: at.x, y: at.y, diameter, plated, purpose });
    return;
  }
  const t = compose(rotation(hole.rotation), translation(x, y), part[raw].transform);
  const [from, to] = [transformPoint(t, -travel / 2, 0), transformPoint(t, travel / 2, 0)];
  sheets.drilling().slots.push({
    path: polyline([from.x, from.y, to.x, to.y]),
    diameter,
    plated,
    purpose,
  });
}

function testPointOf(
  pin: Pin,
  signal: Signal | undefined,
  top: PadSpec | undefined,
  bottom: PadSpec | undefined,
): TestPoint | undefined {
  const { at, spec: { name, hole }, part } = pin[raw];
  const pad = part.front ? top ?? bottom : bottom ?? top;
  if (!pad && !hole) return undefined;
  const round = pad?.shape === "oval" && pad.width === pad.height;
  const { x, y } = pad && !hole ? centerOf(pin, pad) : at;
  return {
    x,
    y,
    signal: signal?.name,
    part: part.name,
    pin: name === "" ? undefined : listedName(pin),
    side: hole || (top && bottom) ? "both" : top ? "top" : "bottom",
    width: pad?.width ?? hole!.diameter,
    height: round ? 0 : pad?.height ?? 0,
    rotation: pad && !round ? transformAngle(part[raw].transform, pad.rotation) : 0,
    hole: hole && { diameter: hole.diameter, plated: hole.plated },
    via: false,
    covered: top?.mask ? (bottom?.mask ? "none" : "bottom") : bottom?.mask ? "top" : "both",
  };
}
