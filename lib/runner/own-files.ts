import { join } from "node:path";
import { fileURLToPath } from "node:url";
import config from "../../deno.json" with { type: "json" };
import { isInside } from "../base/inside.ts";

/** Pegboard's own code. */
export const LIBRARY_PATHS: readonly string[] = ["../../mod.ts", "../"].map(pathOf);

/** Gives the folders in Deno's cache of the npm packages that Pegboard uses, installed or not. */
export function packageFolders(): string[] {
  const sample = pathOf("fflate");
  const registry = sample.slice(0, sample.lastIndexOf("fflate"));
  return Object.values(config.imports)
    .flatMap((target) => /^npm:(@?[^@]+)@/.exec(target)?.[1] ?? [])
    .map((name) => join(registry, name));
}

/** Tells whether a file is part of Pegboard's own code. */
export function isLibraryFile(file: string): boolean {
  return LIBRARY_PATHS.some((path) => isInside(file, path));
}

function pathOf(specifier: string): string {
  return fileURLToPath(import.meta.resolve(specifier));
}
