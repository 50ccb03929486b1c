import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isInside } from "../base/inside.ts";

const ROOT = pathOf("../../");

/** Pegboard's own code: its entry module and its folder. */
export const LIBRARY_PATHS: readonly string[] = [join(ROOT, "mod.ts"), join(ROOT, "lib")];

/** Gives Pegboard's npm packages, as pairs of the imported name and its pinned specifier. */
export function ownPackages(): [name: string, specifier: string][] {
  const { imports } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  return Object.entries<string>(imports).filter(([, specifier]) => specifier.startsWith("npm:"));
}

/** Gives the folders of those packages in Deno's cache, whether or not they are there yet. */
export function packageFolders(): string[] {
  const sample = pathOf("fflate");
  const registry = sample.slice(0, sample.lastIndexOf("fflate"));
  return ownPackages().map(([, specifier]) =>
    join(registry, specifier.replace(/^npm:(@?[^@]+).*/, "$1"))
  );
}

/** Tells whether a file is part of Pegboard's own code. */
export function isLibraryFile(file: string): boolean {
  return LIBRARY_PATHS.some((path) => isInside(file, path));
}

function pathOf(specifier: string): string {
  return fileURLToPath(import.meta.resolve(specifier));
}
