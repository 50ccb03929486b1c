import { PegboardError, type Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { overlap } from "../../geometry/box.ts";
import { boardBox } from "../board-box.ts";
import { filePolarity } from "../file-function.ts";
import type { Attributes } from "../graphic.ts";
import type { Layer } from "../layer.ts";
import { joinImages } from "./images.ts";
import { matchLayers } from "./match.ts";
import { separateNames } from "./names.ts";
import { joinRecords } from "./records.ts";
import { createStack, type Specification, type Stack } from "../stack.ts";
import { withoutDesignRules } from "../transform/attributes.ts";

/** Joins stacks layer by layer. Unless they show one board, clashing names are told apart. */
export async function joinStacks(
  given: readonly Stack[],
  name: string,
  sameBoard: boolean,
): Promise<Stack> {
  const problems = [...new Set(given.flatMap((stack) => stack.problems))];
  const stacks = sameBoard ? given : separateNames(given, problems);
  const groups = matchLayers(stacks, sameBoard, problems);
  const joined = await Array.fromAsync(groups, (group, i) => joinLayers(group, i, problems));
  const layers = joined.map((layer) => withoutOwnBom(layer, problems));
  if (!sameBoard) problems.push(...warnOfOverlaps(stacks));
  const gaps = stacks.flatMap(({ outlineGap }) => outlineGap ?? []);
  return createStack(name, {
    layers,
    placements: stacks.flatMap(({ placements }) => placements),
    testPoints: stacks.flatMap(({ testPoints }) => testPoints),
    specification: joinSpecifications(stacks, problems),
    ...joinRecords(stacks),
    ...gaps.length > 0 && { outlineGap: Math.max(...gaps) },
    problems,
  });
}

async function joinLayers(
  layers: readonly Layer[],
  order: number,
  problems: Problem[],
): Promise<Layer> {
  const [first] = layers;
  const alike = layers.every(({ role }) => role === first.role);
  const opposite = layers.find((layer) => filePolarity(layer) !== filePolarity(first));
  if (opposite && alike) {
    throw new PegboardError(
      `${first.name} is a ${filePolarity(first).toLowerCase()} image and ${opposite.name} is a ` +
        `${filePolarity(opposite).toLowerCase()} one; plot both the same way`,
    );
  }
  if (!alike) {
    const roles = listNames([...new Set(layers.map(({ role }) => role))]);
    const message = `the files have different roles (${roles}), so the merged one has none`;
    problems.push({ severity: "note", message });
  }
  return {
    ...withoutDesignRules(first),
    role: alike ? first.role : "other",
    ...first.role === "inner copper" && { copperOrder: order },
    graphics: await joinImages(layers, problems),
    holes: layers.flatMap(({ holes }) => holes),
    slots: layers.flatMap(({ slots }) => slots),
    attributes: commonAttributes(layers),
  };
}

// One input's bill of materials is not the whole's, which is made afresh from the placements.
function withoutOwnBom(layer: Layer, problems: Problem[]): Layer {
  if (!layer.source?.bom) return layer;
  const message = "the merged bill of materials lists only the parts that have a placement";
  problems.push({ severity: "warning", message });
  return { ...layer, source: { ...layer.source, bom: undefined } };
}

/** Gives the file attributes that no layer contradicts. */
export function commonAttributes(layers: readonly Layer[]): Attributes {
  const all = layers.flatMap(({ attributes }) => [...attributes]);
  const holds = ([name, fields]: readonly [string, readonly string[]]): boolean =>
    layers.every(({ attributes }) => {
      const own = attributes.get(name);
      // These speak of the whole file, so a layer that is silent is not covered by them.
      if (!own) return name !== ".FileFunction" && name !== ".SameCoordinates";
      return JSON.stringify(own) === JSON.stringify(fields);
    });
  return new Map(all.filter((entry) => entry[0] !== ".MD5" && holds(entry)));
}

/** Gives what the stacks specify, and warns where they differ. */
export function joinSpecifications(stacks: readonly Stack[], problems: Problem[]): Specification {
  const all = stacks.map(({ specification }) => specification);
  const subjects = {
    thickness: "thickness",
    finish: "finish",
    maskColor: "mask colour",
    silkColor: "legend colour",
  } as const;
  const keys = Object.keys(subjects) as (keyof typeof subjects)[];
  const differing = keys.filter((key) =>
    new Set(all.flatMap((each) => each[key]?.toString().toLowerCase() ?? [])).size > 1
  );
  if (differing.length > 0) {
    const what = listNames(differing.map((key) => subjects[key]));
    const message = `the inputs differ in ${what}; the first that states each was taken`;
    problems.push({ severity: "warning", message });
  }
  const stated = all.toReversed().flatMap(Object.entries);
  return Object.fromEntries(stated.filter(([, value]) => value !== undefined));
}

function warnOfOverlaps(stacks: readonly Stack[]): Problem[] {
  const boxes = stacks.map((stack) =>
    stack.layers.length > 1 && stack.layers.some(({ role }) => role === "outline")
      ? boardBox(stack)
      : undefined
  );
  return boxes.flatMap((a, i): Problem[] => {
    const under = boxes.findIndex((b, j) => j < i && a && b && overlap(a, b));
    if (under < 0) return [];
    const message = `the boxes around inputs ${under + 1} and ${i + 1} overlap; ` +
      "unless the boards nest, move one aside (--offset)";
    return [{ severity: "warning", message }];
  });
}
