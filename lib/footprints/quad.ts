import { PegboardError } from "../base/problem.ts";
import { listNames } from "../base/suggest.ts";
import { checkBoolean, checkOptions } from "../base/validate.ts";
import type { PartType } from "../design/part-type.ts";
import type { PinDefinition } from "../design/pin-spec.ts";
import { checkMm, checkPinCount, checkSize, microns, type Size, sizeName } from "./dimensions.ts";
import { exposedPadPins, pasteWindows } from "./exposed-pad.ts";
import { boxPackage, generate } from "./generate.ts";
import { type Fillets, gullWing, type Land, landFor, type Limits } from "./land.ts";
import { LEAST_GAP, numbered, row } from "./rows.ts";

/** Which square QFP to make, in mm. */
export interface QfpOptions {
  /** The number of pins on all four sides together. */
  readonly pins: number;
  /** The side of the body, without the leads. */
  readonly body: number;
  /** 0.4, 0.5, 0.65, 0.8 or 1. */
  readonly pitch: number;
}

/** Which square QFN to make, in mm. */
export interface QfnOptions {
  /** The number of pins on all four sides together, not counting the exposed pad. */
  readonly pins: number;
  /** The side of the body. */
  readonly body: number;
  /** 0.35, 0.4, 0.45, 0.5, 0.65 or 0.8. */
  readonly pitch: number;
  /** The side of the exposed pad, its `[width, height]`, or false if the part has none. */
  readonly exposedPad: number | readonly [width: number, height: number] | false;
  /** Drills 0.3 mm vias in the exposed pad, between its windows of paste. */
  readonly thermalVias?: boolean;
}

/** The width of the leads at each pitch. */
type LeadWidths = Readonly<Record<number, Limits>>;

// JEDEC MS-026.
// deno-fmt-ignore
const QFP_WIDTHS: LeadWidths = {
  0.4: [0.13, 0.23], 0.5: [0.17, 0.27], 0.65: [0.22, 0.38], 0.8: [0.3, 0.45], 1: [0.35, 0.5],
};
const QFP_FOOT: Limits = [0.45, 0.75];

// JEDEC MO-220.
// deno-fmt-ignore
const QFN_WIDTHS: LeadWidths = {
  0.35: [0.13, 0.23], 0.4: [0.15, 0.25], 0.45: [0.17, 0.27], 0.5: [0.18, 0.3],
  0.65: [0.25, 0.35], 0.8: [0.25, 0.35],
};
const QFN_FOOT: Limits = [0.3, 0.5];
const QFN_FILLETS: Fillets = { toe: 0.3, heel: 0, side: -0.04 };
/** The room kept between pads under a QFN, where a bridge of solder cannot be seen. */
const HIDDEN_GAP = 0.2;

/** Makes an LQFP or a TQFP, whose leads reach 1 mm past the body. Pin 1 tops the left side. */
export function qfp(options: QfpOptions): PartType {
  checkOptions(options, ["pins", "body", "pitch"], "qfp");
  const quad = checkQuad(options, QFP_WIDTHS, "QFP");
  const { body, pitch, leadWidth } = quad;
  return generate(quad.name, () => {
    const span: Limits = [body + 1.9, body + 2.1];
    const land = landFor({ span, foot: QFP_FOOT, width: leadWidth }, gullWing(pitch));
    const pins = fourRows(quad, land, Math.max(land.inner, cornerLimit(quad, land, LEAST_GAP)));
    return boxPackage(quad.description, { width: body, height: body }, pins);
  });
}

/** Makes a QFN. Pin 1 tops the left side, and the exposed pad takes the number after the last. */
export function qfn(options: QfnOptions): PartType {
  checkOptions(options, ["pins", "body", "pitch", "exposedPad", "thermalVias"], "qfn");
  const quad = checkQuad(options, QFN_WIDTHS, "QFN");
  const { body, leadWidth } = quad;
  const exposed = checkExposedPad(options.exposedPad, body);
  const vias = checkBoolean(options.thermalVias ?? false, "thermalVias");
  if (vias && !exposed) throw new PegboardError("thermalVias need an exposedPad to lie in");
  const name = quad.name + (exposed ? `_EP${sizeName(exposed)}` : "") + (vias ? "_Vias" : "");
  return generate(name, () => {
    const span: Limits = [body - 0.1, body + 0.1];
    const land = landFor({ span, foot: QFN_FOOT, width: leadWidth }, QFN_FILLETS);
    // The heels give way to the corners and the exposed pad, but still cover the shortest lead.
    const corner = cornerLimit(quad, land, HIDDEN_GAP);
    if (microns(corner) > microns(body / 2 - QFN_FOOT[0])) throw tooManyPins(quad);
    const middle = exposed ? Math.max(exposed.width, exposed.height) / 2 + HIDDEN_GAP : 0;
    const pins = fourRows(quad, land, Math.max(land.inner, corner, middle));
    const drawing = boxPackage(quad.description, { width: body, height: body }, pins);
    return !exposed ? drawing : {
      ...drawing,
      pins: [...pins, ...exposedPadPins(quad.pins + 1, exposed, vias)],
      figures: [...drawing.figures, ...pasteWindows(exposed, vias)],
    };
  });
}

interface Quad extends QfpOptions {
  readonly family: string;
  readonly name: string;
  readonly description: string;
  readonly leadWidth: Limits;
}

function checkQuad(options: QfpOptions, widths: LeadWidths, family: string): Quad {
  const pins = checkPinCount(options.pins, 4, [2, 100], `a ${family}`);
  const body = checkMm(options.body, 2, 40, `a ${family}'s body`);
  const pitch = checkMm(options.pitch, 0.3, 1.27, `a ${family}'s pitch`);
  if (!(pitch in widths)) {
    const pitches = listNames(Object.keys(widths).sort(), "or");
    throw new PegboardError(`a ${family}'s pitch must be ${pitches} mm, not ${pitch}`);
  }
  const name = `${family}-${pins}_${body}x${body}mm_P${pitch}mm`;
  const description = `${family} with ${pins} pins, ${body} mm body, ${pitch} mm pitch`;
  const quad = { pins, body, pitch, family, name, description, leadWidth: widths[pitch] };
  if (rowLength(quad) + quad.leadWidth[1] > body) throw tooManyPins(quad);
  return quad;
}

// There is no default: parts that are otherwise alike differ in it, and a wrong one makes a short.
function checkExposedPad(value: unknown, body: number): Size | undefined {
  if (value === false) return undefined;
  if (value === undefined || value === true) {
    throw new PegboardError(
      "a QFN's exposedPad must be its size in mm from the data sheet, or false if it has none",
    );
  }
  const size = checkSize(value, 0.5, 40, "a QFN's exposedPad");
  const most = microns(body - 2 * (QFN_FOOT[0] + HIDDEN_GAP));
  if (Math.max(size.width, size.height) <= most) return size;
  throw new PegboardError(
    `an exposedPad of ${sizeName(size)} runs into the pins of a ${body} mm QFN; ` +
      `it can be ${most} mm at most`,
  );
}

function tooManyPins({ pins, pitch, body, family }: Quad): PegboardError {
  return new PegboardError(
    `${
      pins / 4
    } pins at a pitch of ${pitch} mm do not fit along the side of a ${body} mm ${family}`,
  );
}

function rowLength({ pins, pitch }: Quad): number {
  return (pins / 4 - 1) * pitch;
}

/** How near the centre the lands may start and still leave `gap` across each corner. */
function cornerLimit(quad: Quad, land: Land, gap: number): number {
  return (rowLength(quad) + land.width) / 2 + gap / Math.SQRT2;
}

function fourRows({ pins, pitch }: Quad, land: Land, inner: number): PinDefinition[] {
  const shortened = { ...land, inner: microns(inner) };
  const sides = ["left", "bottom", "right", "top"] as const;
  return numbered(...sides.map((side) => row(side, shortened, pins / 4, pitch)));
}
