import type { FlatGraphic } from "../../artwork/graphic.ts";

/** Whose an object is, as far as its files say. */
export interface Owner {
  readonly signal?: string;
  readonly part?: string;
  readonly pin?: string;
}

/** Reads an object's signal, part and pin from its attributes. */
export function ownerOf({ attributes }: FlatGraphic): Owner {
  const net = attributes.get(".N")?.[0];
  const [part, pin] = attributes.get(".P") ?? attributes.get(".C") ?? [];
  return { signal: net === "" || net === "N/C" ? undefined : net, part, pin: pin || undefined };
}

/** Gives what a file says that an object is for, such as `ViaPad`, or "" if it does not say. */
export function functionOf({ apertureAttributes }: FlatGraphic): string {
  return apertureAttributes.get(".AperFunction")?.[0] ?? "";
}

/** Tells whether an object is flashed as a pad, or is said to be one. */
export function isPad(graphic: FlatGraphic): boolean {
  return graphic.kind === "flash" || functionOf(graphic).endsWith("Pad");
}

/** Names a thing with its owner, as in `the hole of J1-2 ("GND")`, or else as `a hole`. */
export function named(thing: string, { signal, part, pin }: Owner): string {
  const place = pin === undefined ? part : `${part}-${pin}`;
  if (place) return `the ${thing} of ${place}${signal ? ` ("${signal}")` : ""}`;
  const article = thing === "copper" ? "" : /^[aeiou]/.test(thing) ? "an " : "a ";
  return `${article}${thing}${signal ? ` of "${signal}"` : ""}`;
}

/** Names an object on a copper layer. */
export function copperName(graphic: FlatGraphic): string {
  const thing = isPad(graphic) ? "pad" : graphic.kind === "stroke" ? "track" : "copper";
  return named(functionOf(graphic) === "ViaPad" ? "via" : thing, ownerOf(graphic));
}

/** Lists the parts and the signals of some owners, each once. */
export function namesOf(owners: readonly Owner[]): { parts: string[]; signals: string[] } {
  return {
    parts: [...new Set(owners.flatMap(({ part }) => part ?? []))],
    signals: [...new Set(owners.flatMap(({ signal }) => signal ?? []))],
  };
}
