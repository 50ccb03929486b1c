import type { Placement } from "../../artwork/stack.ts";
import { headingKey, isUnused } from "./columns.ts";
import { isGeda } from "./dialect.ts";
import type { Table } from "./find-table.ts";

/** What either kind of table can say of a part, apart from where it goes. */
export type Details = Pick<Placement, "value" | "footprint" | "populate" | "fields">;

const OMITTED = /^(dn[pifm]|do not (populate|place|fit)|not fitted|no ?pop)$/i;
const NO = /^(no?|false|0)$/i;

/** Makes the function that reads the details from each of a table's rows. */
export function detailsReader(table: Table): (cells: readonly string[]) => Details {
  const { title, headings } = table;
  const geda = isGeda(title);
  // gEDA keeps the footprint's name as the description.
  const footprint = geda
    ? headings.map(headingKey).indexOf("description")
    : table.columns.footprint;
  const columns = { ...table.columns, footprint };
  const known = new Set(Object.values(columns));
  const extras = [...headings.entries()].filter(([at, name]) => !known.has(at) && !isUnused(name));
  return (cells) => {
    // KiCad writes a tilde for no text.
    const text = (at = -1): string => (cells[at] ?? "").replace(geda ? /^\(unknown\)$/ : /^~$/, "");
    const [value, omit, fit] = [text(columns.value), text(columns.omit), text(columns.fit)];
    const omitted = OMITTED.test(value) || OMITTED.test(fit) || NO.test(fit) ||
      omit !== "" && !NO.test(omit);
    return {
      value,
      footprint: text(footprint),
      populate: !omitted,
      fields: new Map(extras.filter(([at]) => text(at)).map(([at, name]) => [name, text(at)])),
    };
  };
}

/** Fills the blanks of one account of a part from another. */
export function withDetails(part: Placement, more: Details): Placement {
  return {
    ...part,
    value: part.value || more.value,
    footprint: part.footprint || more.footprint,
    populate: part.populate && more.populate,
    fields: new Map([...part.fields, ...more.fields]),
  };
}
