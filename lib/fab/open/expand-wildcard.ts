import { join, parse, sep } from "node:path";
import { statOf } from "../../base/file-error.ts";
import { wildcardPattern } from "../../base/wildcard.ts";
import { type FolderEntry, FolderWalk, isPlainFolder } from "./list-folder.ts";

/** Tells whether a path has any of a wildcard's special characters. */
export function hasWildcard(path: string): boolean {
  return /[*?]|\[.+\]|\{.*,.*\}/.test(path);
}

/** Gives what a wildcard matches, in alphabetical order. `**` stands for any depth of folders. */
export function expandWildcard(wildcard: string): FolderEntry[] {
  const { root } = parse(wildcard);
  const steps = wildcard.slice(root.length).split(sep === "/" ? "/" : /[\\/]/).filter(Boolean);
  if (steps.at(-1) === "**") steps.push("*");
  let found = [entryOf(root || ".", "")];
  for (const step of steps) {
    const walk = new FolderWalk(wildcard);
    const withAllBelow = (folder: FolderEntry): FolderEntry[] => [
      folder,
      ...walk.list(folder.path).filter(isPlainFolder).flatMap(withAllBelow),
    ];
    found = found.filter(({ info }) => info?.isDirectory).flatMap((folder) => {
      if (step === "**") return withAllBelow(folder);
      // A folder may really be called "rev [2]".
      const literal = entryOf(folder.path, step);
      if (literal.info) return [literal];
      if (!hasWildcard(step)) return [];
      const pattern = wildcardPattern(step);
      return walk.list(folder.path).filter((entry) =>
        pattern.test(entry.name) && (!entry.info?.isDirectory || isPlainFolder(entry))
      );
    });
  }
  return found;
}

function entryOf(folder: string, name: string): FolderEntry {
  const path = join(folder, name);
  return { name, path, info: statOf(path) };
}
