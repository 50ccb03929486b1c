import type { Placement } from "../../artwork/stack.ts";
import { writeCsv } from "./write-csv.ts";

const COLUMNS = ["Designator", "Quantity", "Value", "Footprint"];

/** Writes a bill of materials, with one row for the parts that agree in every column. */
export function writeBom(parts: readonly Placement[]): Uint8Array {
  const fieldNames = [...new Set(parts.flatMap(({ fields }) => [...fields.keys()]))];
  const cellsOf = ({ value, footprint, fields }: Placement): string[] => [
    value,
    footprint,
    ...fieldNames.map((name) => fields.get(name) ?? ""),
  ];
  const groups = Map.groupBy(parts, (part) => JSON.stringify(cellsOf(part)));
  const rows = Array.from(groups.values(), (group) => [
    group.map(({ name }) => name).join(","),
    String(group.length),
    ...cellsOf(group[0]),
  ]);
  return writeCsv([headings(fieldNames), ...rows]);
}

// An importer that finds two columns of one name silently takes either.
function headings(fieldNames: readonly string[]): string[] {
  const taken = new Set<string>();
  return [...COLUMNS, ...fieldNames].map((name) => {
    let heading = name;
    for (let n = 2; taken.has(heading.toLowerCase()); n++) heading = `${name} (${n})`;
    taken.add(heading.toLowerCase());
    return heading;
  });
}
