import type { Role } from "../../artwork/layer.ts";
import type { Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { about, type Entry, OVERRULE } from "./entry.ts";
import { commentOrder, type Reports } from "./hints.ts";

/** Decides which of one board's doubtful copper layers are outer, inner or not copper at all. */
export function settleCopper(entries: readonly Entry[]): Problem[] {
  const problems: Problem[] = [];
  const has = (role: Role): boolean => entries.some(({ claim }) => claim.role === role);
  const doubtful = (doubt: string): Entry[] => entries.filter(({ claim }) => claim.doubt === doubt);

  const numbered = doubtful("numbered").sort((a, b) => a.claim.order! - b.claim.order!);
  if (!has("top copper") && numbered[0]?.claim.order! <= 1) {
    numbered.shift()!.claim = { role: "top copper" };
  }
  const last = numbered.at(-1);
  const count = entries.filter(({ claim }) => claim.role.endsWith(" copper")).length;
  // Boards have an even number of layers, so an odd last one means that a file is missing.
  const ends = last && (last.claim.order! % 2 === 0 || count % 2 === 0);
  if (ends && has("top copper") && !has("bottom copper")) {
    last.claim = { role: "bottom copper" };
    const message = `taken as the bottom copper, since it has the highest number ${OVERRULE}`;
    problems.push(about(last, "note", message));
  }

  if (!has("top copper") && !has("bottom copper")) {
    for (const entry of doubtful("plane")) entry.claim = { role: "other" };
  }
  // gEDA calls any extra layer a group, be it copper, wire links or notes. Copper comes in pairs.
  const groups = doubtful("group");
  for (const entry of groups) {
    if (groups.length % 2 === 1) entry.claim = { role: "other" };
    const taken = groups.length % 2 === 1 ? "not taken" : "taken";
    problems.push(about(entry, "note", `this layer group was ${taken} as copper ${OVERRULE}`));
  }
  return problems;
}

/** Numbers one board's inner copper, by the first kind of evidence that tells all of it apart. */
export function orderCopper(entries: readonly Entry[], reports: Reports): Problem[] {
  const inner = entries.filter(({ claim }) => claim.role === "inner copper");
  const kinds = (source: Entry["source"]) => (entry: Entry): number | undefined =>
    entry.source === source ? entry.claim.order : undefined;
  // Altium counts planes (.GP1) apart from signal layers (.G1), so those numbers do not compare.
  const planes = new Set(inner.map(({ name }) => /^gp\d/.test(name.extension)));
  const evidence: ((entry: Entry) => number | undefined)[] = [
    kinds("override"),
    kinds("attribute"),
    ({ layer }) => commentOrder(layer),
    ({ name }) => reports.copper.indexOf(name.extension) + 1 || undefined,
    ({ claim }) => planes.size > 1 ? undefined : claim.order,
  ];
  const place = evidence.find((orderOf) => {
    const orders = new Set(inner.map(orderOf));
    return orders.size === inner.length && !orders.has(undefined);
  });
  const orderOf = place ?? (({ claim }: Entry): number | undefined => claim.order);
  inner.sort((a, b) => (orderOf(a) ?? 0) - (orderOf(b) ?? 0));
  inner.forEach((entry, i) => entry.copperOrder = i + 2);
  if (place || inner.length < 2) return [];
  const names = listNames(inner.map(({ layer }) => layer.name));
  return [{
    severity: "warning",
    message: `nothing tells the order of the inner copper; took ${names}, from the top ` +
      "(a --role for each, from the top down, overrides)",
  }];
}
