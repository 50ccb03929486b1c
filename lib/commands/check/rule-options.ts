import { RULE_NAMES, type Rules, SIGNAL_RULES, SIZE_RULES } from "../../artwork/rules.ts";
import { didYouMean, listNames } from "../../base/suggest.ts";
import type { RuleOptions } from "../../fab/check-stack.ts";
import { MM } from "../../geometry/units.ts";
import { parseLength, parsePoint } from "../flag-values.ts";
import { type FlagValues, UsageError } from "../framework/command.ts";
import type { RULE_FLAGS } from "../rule-flags.ts";

const SELECTORS = ["part", "signal", "layer", "near", "radius"] as const;

/** Checks `--rule` and `--waive`, and gives their meaning. */
export function ruleOptions(flags: FlagValues<typeof RULE_FLAGS>): RuleOptions {
  const bySignal = new Map<string | undefined, Partial<Rules>>();
  for (const text of flags.rule) {
    const [, signal, name, length] = /^(?:(.+):)?([^:=]+)=([^:=]*)$/.exec(text) ?? [];
    if (name === undefined) {
      throw new UsageError(
        `--rule takes RULE=LENGTH or SIGNAL:RULE=LENGTH, as in clearance=0.2mm, not "${text}"`,
      );
    }
    const rule = oneOf(name, SIZE_RULES, "--rule", "size");
    if (signal !== undefined && !SIGNAL_RULES.includes(rule)) {
      throw new UsageError(`--rule: ${rule} is the same for all signals`);
    }
    const size = parseLength(length, "--rule");
    if (size < 0) throw new UsageError(`--rule takes a length of 0 or more, not "${length}"`);
    bySignal.set(signal, { ...bySignal.get(signal), [rule]: size / MM });
  }
  return {
    rules: bySignal.get(undefined),
    signalRules: Object.fromEntries([...bySignal].filter(([signal]) => signal !== undefined)),
    waivers: flags.waive.map(waiverOf),
  };
}

function waiverOf(text: string): NonNullable<RuleOptions["waivers"]>[number] {
  // A signal's name may hold a colon, so one that a blank follows is preferred.
  const [, head = text, reason = ""] = /^(.*?):\s(.*)$/s.exec(text) ?? /^(.*?):(.*)$/s.exec(text) ??
    [];
  const [name, ...pairs] = head.trim().split(/\s+(?=\w+=)/);
  if (reason.trim() === "") {
    throw new UsageError(`--waive needs a reason, as in "${head.trim()}: why it does no harm"`);
  }
  const rule = oneOf(name, RULE_NAMES, "--waive", "rule");
  const given = Object.groupBy(
    pairs,
    (pair) => oneOf(pair.slice(0, pair.indexOf("=")), SELECTORS, "--waive", "selector"),
  );
  const [parts, signals, layers, places, radii] = SELECTORS.map((key) =>
    (given[key] ?? []).map((pair) => pair.slice(pair.indexOf("=") + 1))
  );
  if ([...parts, ...signals, ...layers].includes("")) {
    throw new UsageError(`--waive: a name is missing after "=" in "${head}"`);
  }
  if (layers.length > 1 || places.length > 1 || radii.length > places.length) {
    throw new UsageError("--waive takes one layer, and one place near=X,Y with its radius");
  }
  const [near] = places.map((place) => parsePoint(place, "--waive"));
  const [radius] = radii.map((length) => parseLength(length, "--waive") / MM);
  if (radius <= 0) throw new UsageError(`--waive takes a radius above 0, not "${radii[0]}"`);
  const [layer] = layers;
  return { rule, reason, parts, signals, layer, near: near && [near.x / MM, near.y / MM], radius };
}

// On a command line people write track-width as readily as trackWidth.
function oneOf<T extends string>(text: string, names: readonly T[], flag: string, what: string): T {
  const plain = text.trim().replace(/[-_]/g, "").toLowerCase();
  const found = names.find((name) => name.toLowerCase() === plain);
  if (found) return found;
  const hint = didYouMean(text, names) || `; there are ${listNames(names, "and", 20)}`;
  throw new UsageError(`${flag}: there is no ${what} "${text}"${hint}`);
}
