import { PegboardError, type Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { bottomLayerNumber } from "../file-function.ts";
import { isDrillFile, type Layer } from "../layer.ts";
import { commonPlating } from "../plating.ts";
import { copperCount, copperLayers, type Stack } from "../stack.ts";

/** Sorts the layers of stacks into the groups that become one layer each. */
export function matchLayers(
  stacks: readonly Stack[],
  sameBoard: boolean,
  problems: Problem[],
): Layer[][] {
  if (stacks.every(({ layers }) => layers.length === 1)) return [singleFiles(stacks)];
  if (!sameBoard) refuseUnequalCopper(stacks);
  const groups = new Map<string, Layer[]>();
  for (const stack of stacks) {
    const inner = copperLayers(stack).filter(({ role }) => role === "inner copper");
    let nextInner = 0;
    // Inner layers take each other's places in the list, so that they stand in their true order.
    const layers = stack.layers.map((layer) => inner.includes(layer) ? inner[nextInner++] : layer);
    for (const [kind, alike] of Map.groupBy(layers, (layer) => kindOf(layer, stack))) {
      alike.forEach((layer, i) => {
        const key = `${kind} ${i}`;
        groups.set(key, [...groups.get(key) ?? [], layer]);
      });
    }
  }
  if (!sameBoard) problems.push(...warnOfMissing(stacks));
  return [...groups.values()];
}

function singleFiles(stacks: readonly Stack[]): Layer[] {
  const layers = stacks.map((stack) => stack.layers[0]);
  const formatOf = (layer: Layer): string =>
    isDrillFile(layer)
      ? "a drill file"
      : holdsList(layer)
      ? `a ${layer.role} file`
      : "a Gerber file";
  const other = layers.find((layer) => formatOf(layer) !== formatOf(layers[0]));
  if (other) {
    throw new PegboardError(
      `${layers[0].name} is ${formatOf(layers[0])} and ${other.name} is ${formatOf(other)}, ` +
        "so one file cannot hold both; merge each kind apart",
    );
  }
  const deeper = stacks.find((stack) =>
    reachOf(stack.layers[0], stack) !== reachOf(layers[0], stacks[0])
  );
  if (deeper && isDrillFile(layers[0])) {
    throw new PegboardError(
      `the holes of ${layers[0].name} and ${deeper.layers[0].name} run between different layers, ` +
        "so one file cannot hold both",
    );
  }
  return layers;
}

function refuseUnequalCopper(stacks: readonly Stack[]): void {
  const boards = stacks.filter((stack) => copperCount(stack) > 0);
  const other = boards.find((stack) => copperCount(stack) !== copperCount(boards[0]));
  if (!other) return;
  const [a, b] = [boards[0], other].map((stack) =>
    `${labelOf(stack, stacks)} has ${copperCount(stack)} ` +
    `(${listNames(copperLayers(stack).map(({ name }) => name), "and", 6)})`
  );
  throw new PegboardError(
    `boards with different numbers of copper layers cannot be merged: ${a}, but ${b}; ` +
      "if a layer was taken for something else, --role corrects it",
  );
}

// A board with no mask layer of its own would be covered in mask, pads and all.
function warnOfMissing(stacks: readonly Stack[]): Problem[] {
  const rolesOf = (stack: Stack): Set<string> =>
    new Set(
      stack.layers.map(({ role }) => role).filter((role) => /copper|mask|outline/.test(role)),
    );
  const all = new Set(stacks.flatMap((stack) => [...rolesOf(stack)]));
  return stacks.flatMap((stack): Problem[] => {
    const missing = [...all.difference(rolesOf(stack))];
    if (missing.length === 0) return [];
    const message = `${labelOf(stack, stacks)} has no ${listNames(missing, "or")} layer, ` +
      "so its part of the merged one is empty";
    return [{ severity: "warning", message }];
  });
}

/** Says what a layer is in words that are the same for its like in another stack. */
function kindOf(layer: Layer, stack: Stack): string {
  if (isDrillFile(layer)) return `holes ${reachOf(layer, stack)} ${commonPlating(layer)}`;
  if (holdsList(layer)) return `list ${layer.role} ${layer.source!.format}`;
  if (!["other", "drill", "placement"].includes(layer.role)) return layer.role;
  const stated = layer.attributes.get(".FileFunction");
  return `${layer.role} ${stated?.join() ?? distinctivePart(layer.name, stack.name)}`;
}

function holdsList({ source }: Layer): boolean {
  return source?.format === "ipc356" || source?.format === "job" || source?.format === "table";
}

function reachOf({ span }: Layer, stack: Stack): string {
  const through = !span || (span[0] === 1 && span[1] === bottomLayerNumber(stack));
  return through ? "through" : span.join("-");
}

/** Gives what a file's name says beyond the board's: `.gm1` of `amp.GM1`. */
function distinctivePart(fileName: string, boardName: string): string {
  const name = fileName.replace(/^.*[\\/]/, "").toLowerCase();
  const rest = name.slice(boardName.length);
  return name.startsWith(boardName.toLowerCase()) && /^[-_. ]/.test(rest) ? rest : name;
}

/** Names one of the stacks in a message, where two may have one name. */
function labelOf(stack: Stack, stacks: readonly Stack[]): string {
  return `input ${stacks.indexOf(stack) + 1} (${stack.name})`;
}
