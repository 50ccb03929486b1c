import type { Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { NO_NAMES } from "../copy-names.ts";
import { flatGraphics } from "../flatten.ts";
import type { Graphic } from "../graphic.ts";
import { renamedRecords } from "./records.ts";
import type { Stack } from "../stack.ts";
import { mapAttributes } from "../transform/attributes.ts";

type Rename = (name: string) => string;

/** Renames the parts and nets whose names an earlier stack has: `R1` of the second becomes `R1_2`. */
export function separateNames(given: readonly Stack[], problems: Problem[]): Stack[] {
  const stacks = given.map(withWholeNames);
  const names = stacks.map(namesIn);
  const parts = newNames(names.map(({ parts }) => parts));
  const nets = newNames(names.map(({ nets }) => nets));
  return stacks.map((stack, i) => {
    for (const [what, changes] of [["parts", parts[i]], ["nets", nets[i]]] as const) {
      if (changes.size === 0) continue;
      const some = listNames([...changes].map(([from, to]) => `${from} to ${to}`), "and", 4);
      const message =
        `renamed the ${what} of input ${i + 1} (${stack.name}) whose names an earlier input ` +
        `has: ${some} (--same-board keeps them)`;
      problems.push({ severity: "note", message });
    }
    return renamed(
      stack,
      (name) => parts[i].get(name) ?? name,
      (name) => nets[i].get(name) ?? name,
    );
  });
}

/** Unfolds the copies of a panel, whose names are whole only with their suffixes. */
function withWholeNames(stack: Stack): Stack {
  const hasSuffix = (graphics: readonly Graphic[]): boolean =>
    graphics.some((each) => each.kind === "instance" && (each.suffix || hasSuffix(each.block)));
  const layers = stack.layers.map((layer) =>
    hasSuffix(layer.graphics) ? { ...layer, graphics: flatGraphics(layer.graphics) } : layer
  );
  return { ...stack, layers };
}

function namesIn(stack: Stack): { parts: Set<string>; nets: Set<string> } {
  const [parts, nets] = [new Set<string>(), new Set<string>()];
  renamed(stack, (name) => (parts.add(name), name), (name) => (nets.add(name), name));
  return { parts, nets };
}

function newNames(lists: readonly ReadonlySet<string>[]): Map<string, string>[] {
  const taken = new Set(lists.flatMap((names) => [...names]));
  const earlier = new Set<string>();
  return lists.map((names, i) => {
    const changes = new Map<string, string>();
    for (const name of names) {
      if (earlier.has(name) && !NO_NAMES.includes(name)) {
        let fresh = `${name}_${i + 1}`;
        while (taken.has(fresh)) fresh += `_${i + 1}`;
        taken.add(fresh);
        changes.set(name, fresh);
      }
      earlier.add(name);
    }
    return changes;
  });
}

function renamed(stack: Stack, part: Rename, net: Rename): Stack {
  const partFirst = (fields: readonly string[]): string[] =>
    fields.map((field, i) => i === 0 ? part(field) : field);
  const changes = {
    ".C": partFirst,
    ".P": partFirst,
    ".N": (nets: readonly string[]) => nets.map(net),
  };
  return {
    ...stack,
    layers: stack.layers.map((each) => ({
      ...each,
      graphics: mapAttributes(each.graphics, changes),
    })),
    ...renamedRecords(stack, part, net),
    placements: stack.placements.map((each) => ({ ...each, name: part(each.name) })),
    testPoints: stack.testPoints.map((each) => ({
      ...each,
      part: each.part && part(each.part),
      signal: each.signal && net(each.signal),
    })),
  };
}
