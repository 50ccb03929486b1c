import type { Waiver } from "../artwork/rules.ts";
import type { Stack } from "../artwork/stack.ts";
import type { Problem } from "../base/problem.ts";
import type { Finding } from "./finding.ts";

/** Gives the waiver of each finding that has one, and warns of the waivers that fit nothing. */
export function applyWaivers(
  stack: Stack,
  findings: readonly Finding[],
  waivers: readonly Waiver[],
): { waived: Map<Finding, Waiver>; problems: Problem[] } {
  const roles = new Map(stack.layers.map(({ name, role }) => [name, role]));
  const byRule = Map.groupBy(waivers, ({ rule }) => rule);
  const waived = new Map<Finding, Waiver>();
  const unused = new Set(waivers.filter(({ standing }) => !standing));
  for (const finding of findings) {
    const role = roles.get(finding.layer ?? "");
    const fitting = byRule.get(finding.rule)?.filter((each) => fits(each, finding, role)) ?? [];
    for (const waiver of fitting) unused.delete(waiver);
    if (fitting.length > 0) waived.set(finding, fitting[0]);
  }
  const problems = [...unused].map(({ rule, reason, site }): Problem => ({
    severity: "warning",
    message: `the waiver of ${rule} ("${reason}") fits no finding; remove it, or correct it`,
    ...site,
  }));
  return { waived, problems };
}

function fits(waiver: Waiver, finding: Finding, role: string | undefined): boolean {
  const { parts = [], signals = [], layer, near, atLeast } = waiver;
  const places = [finding.position ?? [], finding.ends ?? []].flat();
  return parts.every((part) => finding.parts.includes(part)) &&
    (atLeast === undefined || (finding.measured ?? 0) >= atLeast) &&
    signals.every((signal) => finding.signals.includes(signal)) &&
    (!layer || [finding.layer, role].some((name) => name?.toLowerCase() === layer.toLowerCase())) &&
    (!near || places.some(({ x, y }) => Math.hypot(x - near.x, y - near.y) <= near.radius));
}
