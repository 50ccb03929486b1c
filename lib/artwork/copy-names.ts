import type { Attributes } from "./graphic.ts";

/** What Gerber files give as the net of a pad that has none, and as the part of a lone pad. */
export const NO_NAMES: readonly string[] = ["", "N/C"];

/** Gives the name of a net or part in a copy. */
export function suffixedName(name: string, suffix: string): string {
  return NO_NAMES.includes(name) ? name : name + suffix;
}

/** Gives object attributes as they are in a copy, and equal ones the same map again. */
export type Renamer = (attributes: Attributes) => Attributes;

/** Makes the renamer for an instance's suffix. Drop it with the copy, since it holds every name. */
export function attributeRenamer(suffix: string): Renamer {
  if (suffix === "") return (attributes) => attributes;
  const known = new Map<Attributes, Attributes>();
  return (attributes) => {
    if (attributes.size === 0) return attributes;
    let renamed = known.get(attributes);
    if (!renamed) known.set(attributes, renamed = withSuffix(attributes, suffix));
    return renamed;
  };
}

/** Gives the fields of one object attribute as they are in a copy. */
export function suffixedFields(
  name: string,
  fields: readonly string[],
  suffix: string,
): readonly string[] {
  if (suffix === "" || (name !== ".N" && name !== ".P" && name !== ".C")) return fields;
  return fields.map((field, i) => i === 0 || name === ".N" ? suffixedName(field, suffix) : field);
}

function withSuffix(attributes: Attributes, suffix: string): Attributes {
  return new Map(
    [...attributes].map(([name, fields]) => [name, suffixedFields(name, fields, suffix)]),
  );
}
