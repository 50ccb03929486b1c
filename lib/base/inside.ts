import { isAbsolute, relative, sep } from "node:path";

/** Tells whether an absolute path is `folder` or lies under it, going by the names alone. */
export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
