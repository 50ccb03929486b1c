import { basename, parse, resolve } from "node:path";
import { hasWildcard } from "./expand-wildcard.ts";
import { isArtwork, type KnownFile } from "./file-kind.ts";

/** What folders and files are called when the name says nothing of the board. */
const GENERIC =
  /^(gerbers?|gerberfiles|camoutputs|cam|fab|out(puts?)?|plots?|layer|copper|stdin|)$/i;

/** Names each file's layer after the file, with as many folders in front as tell equal names apart. */
export function layerNames(files: readonly KnownFile[]): Map<KnownFile, string> {
  const names = new Map<KnownFile, string>();
  for (const alike of Map.groupBy(files, ({ name }) => name.toLowerCase()).values()) {
    const ways = alike.map(({ file, path, zipped }) => (zipped ? file : path).split(/[\\/]/));
    const tails = (depth: number): string[] => ways.map((way) => way.slice(-depth).join("/"));
    const deepest = Math.max(...ways.map(({ length }) => length));
    let depth = 1;
    while (new Set(tails(depth)).size < new Set(tails(deepest)).size) depth++;
    // A zip may hold one name twice.
    tails(depth).forEach((name, i, all) => {
      const copies = all.slice(0, i).filter((other) => other === name).length;
      names.set(alike[i], copies === 0 ? name : name.replace(/(\.[^./]*)?$/, `-${copies + 1}$1`));
    });
  }
  return names;
}

/** Names a stack after what most of its files start with, or else after their zip or folder. */
export function stackName(files: readonly KnownFile[], firstPath: string): string {
  const artwork = files.filter(isArtwork);
  const stems = (artwork.length > 0 ? artwork : files).map(({ name }) => parse(name).name);
  const shares = (start: string): boolean =>
    stems.filter((stem) => stem.startsWith(start)).length > 0.7 * stems.length;
  const middle = stems.toSorted()[stems.length >> 1];
  const starts = [...middle.matchAll(/[-_. ]|$/g)].map(({ index }) => middle.slice(0, index));
  const places = resolve(firstPath).split(/[\\/]/).reverse()
    .filter((name) => !hasWildcard(name) && name !== files[0].name);
  const candidates = [
    starts.findLast(shares) ?? "",
    ...places.slice(0, 3).map((name) => basename(name).replace(/\.zip$/i, "")),
  ];
  return candidates.find((name) => !GENERIC.test(name) && !name.startsWith(".")) ?? "board";
}
