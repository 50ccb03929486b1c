import type { Placement } from "../../artwork/stack.ts";
import { listNames } from "../../base/suggest.ts";
import { MM } from "../../geometry/units.ts";
import { parseDesignators } from "./cells.ts";
import type { Table } from "./find-table.ts";
import { detailsReader, withDetails } from "./part-details.ts";
import type { Tell } from "./read-placements.ts";

/** Parts by designator in capitals. A panel has several of each. */
export type Parts = Map<string, Placement[]>;

/** Two exports of one part differ by no more than their rounding. */
const SAME_PLACE = 0.02 * MM;
const MOST_DESIGNATORS = 200_000;

/** Adds one table's placements. Altium writes the same table twice, as text and as CSV. */
export function addPlacements(parts: Parts, placements: readonly Placement[], tell: Tell): void {
  const repeated = new Set<string>();
  for (const [key, group] of Map.groupBy(placements, ({ name }) => name.toUpperCase())) {
    const earlier = parts.get(key) ?? [];
    const fresh = group.filter((part, i) => {
      if (!earlier[i] || !isSamePlace(earlier[i], part)) return true;
      earlier[i] = withDetails(earlier[i], part);
      return false;
    });
    parts.set(key, [...earlier, ...fresh]);
    if (fresh.length > 0 && earlier.length + fresh.length > 1) repeated.add(group[0].name);
  }
  if (repeated.size === 0) return;
  tell("warning", `more than one place is given for ${listNames([...repeated])}; kept them all`);
}

function isSamePlace(a: Placement, b: Placement): boolean {
  return a.side === b.side && Math.hypot(a.x - b.x, a.y - b.y) <= SAME_PLACE;
}

/** Adds what a bill of materials says to the parts that it names. */
export function addBom(parts: Parts, table: Table, tell: Tell): void {
  const { name: nameAt = 0, quantity = -1 } = table.columns;
  const detailsOf = detailsReader(table);
  const [unplaced, disputed] = [new Set<string>(), new Set<string>()];
  let count = 0;
  for (const { cells, line } of table.rows) {
    // A list in the last column is often left without its quotes.
    const list = cells.slice(nameAt, nameAt === table.headings.length - 1 ? undefined : nameAt + 1);
    // A designator may itself look like a range or a list.
    const names = parts.has(list.join().toUpperCase()) ? [list.join()] : [];
    for (const item of names.length > 0 ? [] : parseDesignators(list.join())) {
      if (++count > MOST_DESIGNATORS) {
        return tell("warning", `stopped after ${MOST_DESIGNATORS} designators`, line);
      }
      names.push(item);
    }
    const stated = Number(cells[quantity] || 0);
    if (names.length > 0 && stated > 0 && stated !== names.length) {
      tell(
        "warning",
        `the quantity is ${stated}, but the designators number ${names.length}`,
        line,
      );
    }
    const details = detailsOf(cells);
    for (const name of new Set(names)) {
      const group = parts.get(name.toUpperCase());
      if (!group) unplaced.add(name);
      else if (differ(group[0].value, details.value)) disputed.add(name);
      group?.forEach((part, i) => group[i] = withDetails(part, details));
    }
  }
  if (disputed.size > 0) {
    const names = listNames([...disputed]);
    tell("warning", `gives other values for ${names} than the placement table, whose are kept`);
  }
  if (unplaced.size > 0) {
    tell("note", `no placement table has ${listNames([...unplaced])}; left out of the parts`);
  }
}

// KiCad's .pos file has underscores for spaces.
function differ(a: string, b: string): boolean {
  const plain = (value: string): string => value.toLowerCase().replace(/[\s_]/g, "");
  return a !== "" && b !== "" && plain(a) !== plain(b);
}
