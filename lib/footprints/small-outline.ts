import { PegboardError } from "../base/problem.ts";
import { listNames } from "../base/suggest.ts";
import { checkBoolean, checkNumber, checkOptions } from "../base/validate.ts";
import type { PartType } from "../design/part-type.ts";
import { boxPackage, generate } from "./generate.ts";
import { gullWing, landFor, type Leads } from "./land.ts";
import { numbered, row } from "./rows.ts";

/** Which SOIC to make. */
export interface SoicOptions {
  /** 8, 14 or 16; when wide, 14, 16, 18, 20, 24 or 28. */
  readonly pins: number;
  /** A 7.5 mm body instead of a 3.9 mm one. It is the default past 16 pins. */
  readonly wide?: boolean;
}

/** Which TSSOP to make. */
export interface TssopOptions {
  /** 8, 14, 16, 20, 24 or 28 at a pitch of 0.65 mm; 38, 48, 56 or 64 at 0.5 mm. */
  readonly pins: number;
}

interface Family {
  readonly leads: Leads;
  readonly pitch: number;
  readonly bodyWidth: number;
  /** The length of the body for each count of pins. */
  readonly lengths: Readonly<Record<number, number>>;
}

// JEDEC MS-012.
const NARROW_SOIC: Family = {
  leads: { span: [5.8, 6.2], foot: [0.4, 1.27], width: [0.31, 0.51] },
  pitch: 1.27,
  bodyWidth: 3.9,
  lengths: { 8: 4.9, 14: 8.65, 16: 9.9 },
};

// JEDEC MS-013.
const WIDE_SOIC: Family = {
  leads: { span: [10, 10.65], foot: [0.4, 1.27], width: [0.31, 0.51] },
  pitch: 1.27,
  bodyWidth: 7.5,
  lengths: { 14: 9, 16: 10.3, 18: 11.55, 20: 12.8, 24: 15.4, 28: 17.9 },
};

// JEDEC MO-153, in the variation that is usual for each count of pins.
const TSSOPS: readonly Family[] = [{
  leads: { span: [6.4, 6.4], foot: [0.45, 0.75], width: [0.19, 0.3] },
  pitch: 0.65,
  bodyWidth: 4.4,
  lengths: { 8: 3, 14: 5, 16: 5, 20: 6.5, 24: 7.8, 28: 9.7 },
}, {
  leads: { span: [6.4, 6.4], foot: [0.45, 0.75], width: [0.17, 0.27] },
  pitch: 0.5,
  bodyWidth: 4.4,
  lengths: { 38: 9.7 },
}, {
  leads: { span: [8.1, 8.1], foot: [0.45, 0.75], width: [0.17, 0.27] },
  pitch: 0.5,
  bodyWidth: 6.1,
  lengths: { 48: 12.5, 56: 14, 64: 17 },
}];

/** Makes a SOIC at a pitch of 1.27 mm, numbered anticlockwise from the top left. */
export function soic(options: SoicOptions): PartType {
  const { pins } = checkOptions(options, ["pins", "wide"], "soic");
  const wide = checkBoolean(options.wide ?? pins > 16, "wide");
  return wide
    ? smallOutline(`SOIC-${pins}W`, "a wide SOIC", pins, [WIDE_SOIC])
    : smallOutline(`SOIC-${pins}`, "a narrow SOIC", pins, [NARROW_SOIC]);
}

/** Makes a TSSOP, numbered anticlockwise from the top left. */
export function tssop(options: TssopOptions): PartType {
  const { pins } = checkOptions(options, ["pins"], "tssop");
  return smallOutline(`TSSOP-${pins}`, "a TSSOP", pins, TSSOPS);
}

function smallOutline(
  name: string,
  what: string,
  pins: number,
  families: readonly Family[],
): PartType {
  checkNumber(pins, `the number of pins of ${what}`);
  const family = families.find(({ lengths }) => pins in lengths);
  if (!family) {
    const counts = families.flatMap(({ lengths }) => Object.keys(lengths));
    throw new PegboardError(`${what} has ${listNames(counts, "or")} pins, not ${pins}`);
  }
  const { leads, pitch, bodyWidth, lengths } = family;
  return generate(name, () => {
    const land = landFor(leads, gullWing(pitch));
    return boxPackage(
      `${name}, ${bodyWidth} by ${lengths[pins]} mm body, ${pitch} mm pitch`,
      { width: bodyWidth, height: lengths[pins] },
      numbered(row("left", land, pins / 2, pitch), row("right", land, pins / 2, pitch)),
    );
  });
}
