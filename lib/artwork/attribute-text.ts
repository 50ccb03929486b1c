import { PegboardError } from "../base/problem.ts";

const NAME = /^[A-Za-z_.$][\w.$-]*$/;
const RESERVED = /[^ -~]|[%*,\\]/u;
const EVERY_RESERVED = new RegExp(RESERVED, "gu");

/** Spells an attribute as Gerber and drill files do: its name, then each field after a comma. */
export function attributeText(name: string, fields: readonly string[]): string {
  if (!NAME.test(name)) {
    throw new PegboardError(`${JSON.stringify(name)} cannot name a Gerber attribute`);
  }
  let text = name;
  for (const field of fields) text += "," + escapeField(field);
  return text;
}

function escapeField(field: string): string {
  if (!RESERVED.test(field)) return field;
  return field.replace(EVERY_RESERVED, (character) => {
    const hex = character.codePointAt(0)!.toString(16).toUpperCase();
    return hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
  });
}
