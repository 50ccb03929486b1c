import { type Layer, ROLES } from "../../artwork/layer.ts";
import type { Problem } from "../../base/problem.ts";
import { didYouMean } from "../../base/suggest.ts";
import { checkChoice } from "../../base/validate.ts";
import { wildcardPattern } from "../../base/wildcard.ts";
import type { Claim } from "./claim.ts";

/** Gives the last part of a path from any system, in lower case. */
export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1)!.toLowerCase();
}

/** Finds the layers that the user gave roles. A whole name beats a wildcard, and else the last. */
export function matchOverrides(
  layers: readonly Layer[],
  overrides: Readonly<Record<string, string>>,
): { claims: Map<Layer, Claim>; problems: Problem[] } {
  const [byName, byWildcard] = [new Map<Layer, Claim>(), new Map<Layer, Claim>()];
  const problems: Problem[] = [];
  Object.entries(overrides).forEach(([pattern, role], order) => {
    const claim = { role: checkChoice(role, ROLES, `the role of ${pattern}`), order };
    const wanted = `/${pattern.toLowerCase().replaceAll("\\", "/")}`;
    // The user may give the path as it was typed, which can be longer or shorter than the name.
    const named = layers.filter(({ name }) => {
      const own = `/${name.toLowerCase().replaceAll("\\", "/")}`;
      return own.endsWith(wanted) || wanted.endsWith(own);
    });
    const wildcard = wildcardPattern(pattern);
    const matched = named.length > 0
      ? []
      : layers.filter(({ name }) => wildcard.test(name) || wildcard.test(baseName(name)));
    for (const layer of named) byName.set(layer, claim);
    for (const layer of matched) byWildcard.set(layer, claim);
    if (named.length + matched.length > 0) return;
    const help = didYouMean(pattern, layers.map(({ name }) => name));
    const message = `no file matches ${pattern}, which was given the role ${role}${help}`;
    problems.push({ severity: "warning", message });
  });
  return { claims: new Map([...byWildcard, ...byName]), problems };
}
