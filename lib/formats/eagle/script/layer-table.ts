import { PegboardError } from "../../../base/problem.ts";
import { didYouMean, listNames } from "../../../base/suggest.ts";
import { keywordsFor } from "./values.ts";

// Fusion renamed the layers, and its scripts use the new names.
// deno-fmt-ignore
const PAIRS = {
  Silkscreen: 21, Origins: 23, Names: 25, Values: 27, SolderMask: 29, Stencil: 31, Finish: 33,
  Glue: 35, Test: 37, ComponentExclude: 39, Restrict: 41, Document: 51,
};
const NEWER_NAMES: ReadonlyMap<string, number> = new Map([
  ["BOARDOUTLINE", 20],
  ...Object.entries(PAIRS).flatMap(([name, top]): [string, number][] => [
    [`${name.toUpperCase()}TOP`, top],
    [`${name.toUpperCase()}BOTTOM`, top + 1],
  ]),
]);

/** Gives the number of a layer that is given by number, by name or by the start of its name. */
export function findLayer(layers: ReadonlyMap<number, string>, text: string): number {
  if (/^\d+$/.test(text)) {
    // A drawing has whatever layers its author defined, so any number that EAGLE allows will do.
    if (Number(text) >= 1 && Number(text) <= 255) return Number(text);
    throw new PegboardError(`there is no layer ${text}; EAGLE's layers go from 1 to 255`);
  }
  const names = text === "" ? [] : keywordsFor(text, [...layers.values()]);
  if (names.length === 1) return [...layers].find(([, name]) => name === names[0])![0];
  const newer = NEWER_NAMES.get(text.toUpperCase());
  if (newer) return newer;
  throw new PegboardError(
    names.length > 1
      ? `the layer "${text}" could be ${listNames(names, "or")}`
      : `there is no layer "${text}"${didYouMean(text, layers.values())}`,
  );
}
