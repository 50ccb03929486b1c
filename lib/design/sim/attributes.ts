import type { Part } from "../part.ts";

/** Gives one of a part's fields by its name in capitals, as EAGLE writes those of attributes. */
export function attributeOf(part: Part, name: string): string | undefined {
  return Object.entries(part.fields).find(([key]) => key.toUpperCase() === name)?.[1];
}

/** Tells by its SPICEPREFIX, or else a name such as V1, whether a part is a source, and of what. */
export function sourceLetter(part: Part): "V" | "I" | undefined {
  const letter = (attributeOf(part, "SPICEPREFIX") ?? part.name.replace(/\d+$/, "")).toUpperCase();
  return letter === "V" || letter === "I" ? letter : undefined;
}
