import { type Attributes, NO_ATTRIBUTES } from "../artwork/graphic.ts";
import { PegboardError } from "../base/problem.ts";
import { checkString, describe } from "../base/validate.ts";

/** Gerber attributes of your own, by name. A list gives an attribute several fields. */
export type UserAttributes = Readonly<Record<string, string | readonly string[]>>;

/** Checks a script's attributes against the rules of the Gerber format. */
export function toAttributes(attributes: UserAttributes | undefined): Attributes {
  if (attributes === undefined) return NO_ATTRIBUTES;
  if (
    typeof attributes !== "object" || Object.getPrototypeOf(attributes ?? 0) !== Object.prototype
  ) {
    throw new PegboardError(`attributes must be { name: "value" }, not ${describe(attributes)}`);
  }
  return new Map(
    Object.entries(attributes).map(([name, value]) => {
      if (!/^[A-Za-z_$][\w.$]{0,126}$/.test(name)) {
        throw new PegboardError(
          `"${name}" cannot name a Gerber attribute; start with a letter, _ or $, ` +
            `and go on with those, digits or dots`,
        );
      }
      const fields = [value].flat().map((field) => checkString(field, `the attribute ${name}`));
      return [name, Object.freeze(fields)];
    }),
  );
}

/** Shows attributes to a script. The result is frozen, so a change to it cannot get lost. */
export function showAttributes(attributes: Attributes): UserAttributes {
  const entries = [...attributes].map((
    [name, fields],
  ) => [name, fields.length === 1 ? fields[0] : fields]);
  return Object.freeze(Object.fromEntries(entries));
}
