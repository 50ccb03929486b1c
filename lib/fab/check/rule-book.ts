import { forEachFlat } from "../../artwork/flatten.ts";
import { DEFAULT_RULE_BOOK, type RuleBook, type Waiver } from "../../artwork/rules.ts";
import { copperLayers, type Stack } from "../../artwork/stack.ts";
import { PegboardError } from "../../base/problem.ts";
import { didYouMean } from "../../base/suggest.ts";
import { checkList, describe } from "../../base/validate.ts";
import { toRules } from "../../design/rules.ts";
import { Scale } from "../../design/scale.ts";
import type { RuleOptions } from "../check-stack.ts";

/** The keys of `RuleOptions`. */
export const RULE_OPTIONS = ["rules", "signalRules", "waivers"] as const;

const MILLIMETRES = new Scale("mm");

/** Gives a stack's own rules, or the usual ones, with those of the options laid over them. */
export async function ruleBookFor(stack: Stack, options: RuleOptions): Promise<RuleBook> {
  const { rules = {}, signalRules = {}, waivers = [] } = options;
  const own = stack.ruleBook ?? DEFAULT_RULE_BOOK;
  if (typeof signalRules !== "object" || signalRules === null || Symbol.iterator in signalRules) {
    const example = "{ MAINS: { clearance: 2.5 } }";
    throw new PegboardError(`signalRules must be like ${example}, not ${describe(signalRules)}`);
  }
  const bySignal = new Map(own.bySignal);
  for (const [name, given] of Object.entries(signalRules)) {
    bySignal.set(name, { ...bySignal.get(name), ...toRules(given, MILLIMETRES, name) });
  }
  refuseUnknownSignals(stack, Object.keys(signalRules));
  return {
    rules: { ...own.rules, ...toRules(rules, MILLIMETRES) },
    bySignal,
    ownSpacings: own.ownSpacings,
    waivers: [...own.waivers, ...await toWaivers(checkList(waivers, "waivers"))],
  };
}

async function toWaivers(given: NonNullable<RuleOptions["waivers"]>): Promise<Waiver[]> {
  if (given.length === 0) return [];
  // That module brings much of the design model with it, which a plain build has no use for here.
  const { toWaiver }: typeof import("../../design/rules-waiver.ts") = await import(
    import.meta.resolve("../../design/rules-waiver.ts")
  );
  return given.map((waiver) => {
    const { rule, ...options } = Object(waiver);
    return toWaiver(rule, options, MILLIMETRES);
  });
}

// A rule for a misspelt signal would leave the real one unchecked.
function refuseUnknownSignals(stack: Stack, names: readonly string[]): void {
  if (names.length === 0) return;
  const known = new Set(stack.testPoints.flatMap(({ signal }) => signal ?? []));
  for (const { graphics } of copperLayers(stack)) {
    forEachFlat(graphics, ({ attributes }) => attributes.get(".N")?.forEach((n) => known.add(n)));
  }
  const unknown = names.find((name) => !known.has(name));
  if (unknown === undefined) return;
  const hint = known.size === 0 ? "; it names no signals at all" : didYouMean(unknown, known);
  throw new PegboardError(`${stack.name} has no signal "${unknown}" to set a rule for${hint}`);
}
