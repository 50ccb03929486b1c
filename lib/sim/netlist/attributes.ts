// What EAGLE keeps for its simulator in a part's attributes and value.
import { PegboardError } from "../../base/problem.ts";
import type { Part } from "../../design/part.ts";
import { raw } from "../../design/raw.ts";
import { attributeOf, sourceLetter } from "../../design/sim/attributes.ts";
import { parseQuantity } from "../../design/sim/quantity.ts";
import type { Device } from "./models.ts";
import { spiceNumber } from "./names.ts";
import { pinNamesOf } from "./passives.ts";

const SOURCE_TEXT = /^([-+.\d]+\w* +)?(dc|ac|sine?|pulse|exp|pwl|sffm|am)\b[\w (),.=+µμ-]*$/i;

/** Tells whether a part is a ground symbol, whose signal is at 0 V. */
export function isGroundSymbol(part: Part): boolean {
  return attributeOf(part, "SPICEGROUND") !== undefined;
}

/** Gives the source that a part such as V1 is by its value alone: a level, or SPICE's own text. */
export function sourceByValue(part: Part): Device | undefined {
  const [letter, pins, level] = [sourceLetter(part), pinNamesOf(part), parseQuantity(part.value)];
  if (!letter || pins.length !== 2) return undefined;
  if (pins[0] === "-" || pins[1] === "+") pins.reverse();
  const text = SOURCE_TEXT.test(part.value.trim()) ? part.value.trim() : undefined;
  const tail = level === undefined ? text : `DC ${spiceNumber(level)}`;
  return tail === undefined ? undefined : { letter, pins, terminals: pins, tail };
}

/** Gives the initial condition that a part's SPICEEXTRA states, as `IC=5`. */
export function initialByAttribute(part: Part): number | undefined {
  const extra = attributeOf(part, "SPICEEXTRA")?.trim();
  if (!extra) return undefined;
  const value = parseQuantity(/^ic *= *(.*)$/i.exec(extra)?.[1] ?? "");
  if (value !== undefined) return value;
  throw new PegboardError(
    `the SPICEEXTRA of ${part.name} can only be an initial condition such as IC=5, not ` +
      JSON.stringify(extra),
    part[raw].site,
  );
}
