import { checkChoice } from "../base/validate.ts";
import type { PartType } from "../design/part-type.ts";
import type { PinDefinition } from "../design/pin-spec.ts";
import type { Size } from "./dimensions.ts";
import { boxPackage, generate } from "./generate.ts";
import { gullWing, landFor, type Leads } from "./land.ts";
import { numbered, row } from "./rows.ts";

/** The number of a SOT package. */
export type SotPackage = "23" | "23-5" | "23-6" | "323" | "363" | "89" | "223";

const TO_236: Leads = { span: [2.1, 2.64], foot: [0.4, 0.6], width: [0.3, 0.5] };
const MO_178: Leads = { span: [2.8, 2.8], foot: [0.3, 0.6], width: [0.3, 0.5] };
const MO_203: Leads = { span: [2.0, 2.2], foot: [0.21, 0.46], width: [0.15, 0.3] };
const SC_70: Leads = { ...MO_203, width: [0.25, 0.4] };
const TO_261: Leads = { span: [6.7, 7.3], foot: [0.75, 1.1], width: [0.66, 0.84] };

type Row = readonly [leads: Leads, count: number, pitch?: number];

const PACKAGES: Readonly<Record<SotPackage, { body: Size; pins: () => PinDefinition[] }>> = {
  "23": { body: { width: 1.3, height: 2.9 }, pins: twoRows([TO_236, 2, 1.9], [TO_236, 1]) },
  "23-5": { body: { width: 1.6, height: 2.9 }, pins: twoRows([MO_178, 3, 0.95], [MO_178, 2, 1.9]) },
  "23-6": { body: { width: 1.6, height: 2.9 }, pins: twoRows([MO_178, 3, 0.95]) },
  "323": { body: { width: 1.25, height: 2 }, pins: twoRows([SC_70, 2, 1.3], [SC_70, 1]) },
  "363": { body: { width: 1.25, height: 2 }, pins: twoRows([MO_203, 3, 0.65]) },
  "89": { body: { width: 2.5, height: 4.5 }, pins: sot89Pins },
  "223": {
    body: { width: 3.5, height: 6.5 },
    pins: twoRows([TO_261, 3, 2.3], [{ ...TO_261, width: [2.9, 3.1] }, 1]),
  },
};

/**
 * Makes a small-outline transistor package, numbered anticlockwise from the top left.
 *
 * The tab of a SOT-89 is part of pin 2, and that of a SOT-223 is pin 4.
 */
export function sot(name: SotPackage): PartType {
  checkChoice(name, Object.keys(PACKAGES), "a SOT package");
  const { body, pins } = PACKAGES[name];
  return generate(`SOT-${name}`, () => boxPackage(`SOT-${name} package`, body, pins()));
}

function twoRows(left: Row, right: Row = left): () => PinDefinition[] {
  const lay = (side: "left" | "right", [leads, count, pitch]: Row): PinDefinition[] =>
    row(side, landFor(leads, gullWing()), count, pitch);
  return () => numbered(lay("left", left), lay("right", right));
}

// The formulas do not cover a lead that runs on under the body as its tab, so these lands are stated.
function sot89Pins(): PinDefinition[] {
  const pins = numbered(row("left", { inner: 1.3, outer: 2.6, width: 0.9 }, 3, 1.5));
  const upper = [[2, 0.9], [-1.1, 0.9], [-1.1, 0.45], [-2.6, 0.45]] as const;
  const lower = upper.map(([x, y]) => [x, -y] as const).reverse();
  return pins.with(1, { name: 2, x: 0, y: 0, pad: { points: [...upper, ...lower] } });
}
