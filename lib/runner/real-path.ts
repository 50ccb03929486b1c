import { basename, dirname, join } from "node:path";

/** Follows the links in an absolute path, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}
