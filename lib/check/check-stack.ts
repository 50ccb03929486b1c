import { RULE_NAMES, type RuleBook, type Rules } from "../artwork/rules.ts";
import type { Stack } from "../artwork/stack.ts";
import type { Site } from "../base/call-site.ts";
import type { Point } from "../geometry/transform.ts";
import { toMm } from "../geometry/units.ts";
import type { CheckFinding, CheckReport, PointMm } from "./check-report.ts";
import { checkCopper } from "./copper/check-copper.ts";
import { siteFinder } from "./find-sites.ts";
import type { Finding } from "./finding.ts";
import { checkRules } from "./rules/check-rules.ts";
import { applyWaivers } from "./waivers.ts";

const SEVERITIES = ["error", "warning", "note"];

/** Runs every check on a stack. */
export async function findFaults(stack: Stack, book: RuleBook): Promise<Finding[]> {
  return [...await checkCopper(stack, book), ...await checkRules(stack, book)];
}

/** Applies a book's waivers to findings, orders them, and names the lines behind them. */
export function reportOn(stack: Stack, book: RuleBook, found: readonly Finding[]): CheckReport {
  const { waived, problems } = applyWaivers(stack, found, book.waivers);
  const rank = (finding: Finding): number =>
    waived.has(finding) ? SEVERITIES.length : SEVERITIES.indexOf(finding.severity);
  const sitesOf = stack.origins && found.length > 0 ? siteFinder(stack.origins) : undefined;
  const findings = found
    .toSorted((a, b) =>
      rank(a) - rank(b) || RULE_NAMES.indexOf(a.rule) - RULE_NAMES.indexOf(b.rule)
    )
    .map((each, i) => reported(each, i + 1, sitesOf?.(each) ?? [], waived.get(each)?.reason));
  const [errors, warnings] = [0, 1].map((n) => found.filter((each) => rank(each) === n).length);
  return {
    version: 1,
    name: stack.name,
    passed: errors === 0,
    counts: { errors, warnings, waived: waived.size },
    rulesMm: rulesInMm(book.rules),
    signalRulesMm: Object.fromEntries(
      [...book.bySignal].map(([name, own]) => [name, rulesInMm(own)]),
    ),
    findings,
    problems,
  };
}

function reported(
  finding: Finding,
  number: number,
  [site, ...related]: readonly Site[],
  waived: string | undefined,
): CheckFinding {
  const { rule, severity, message, measured, required, layer, position, ends } = finding;
  return {
    number,
    rule,
    severity,
    message,
    ...measured !== undefined && { measuredMm: toMm(measured) },
    ...required !== undefined && { requiredMm: toMm(required) },
    ...layer !== undefined && { layer },
    ...position && { positionMm: pointInMm(position) },
    ...ends && { endsMm: [pointInMm(ends[0]), pointInMm(ends[1])] as const },
    parts: finding.parts,
    signals: finding.signals,
    ...site,
    related,
    ...waived !== undefined && { waived },
  };
}

function rulesInMm<T extends Partial<Rules>>(rules: T): T {
  return Object.fromEntries(Object.entries(rules).map(([rule, size]) => [rule, toMm(size)])) as T;
}

function pointInMm({ x, y }: Point): PointMm {
  return [toMm(x), toMm(y)];
}
