import { join } from "node:path";
import { explainFileError, statOf } from "../../../base/file-error.ts";
import { sha256Of, sha256OfFile } from "../../../base/manifest.ts";

/** Gives the SHA-256 of plain data. */
export function digestOf(value: unknown): Promise<string> {
  return sha256Of(new TextEncoder().encode(JSON.stringify(value)));
}

/** Gives a file, or every file under a folder, sorted. Hidden ones, such as `.DS_Store`, stay out. */
export function filesAt(path: string, above: readonly string[] = []): string[] {
  const entry = statOf(path);
  if (!entry?.isDirectory) return entry?.isFile ? [path] : [];
  const real = Deno.realPathSync(path);
  if (above.includes(real)) return [];
  return namesIn(path).filter((name) => !name.startsWith("."))
    .flatMap((name) => filesAt(join(path, name), [...above, real]));
}

/** Gives the names in a folder, sorted. */
export function namesIn(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  } catch (error) {
    throw explainFileError(error, "read", folder);
  }
}

/** Gives a digest of the content of a file, or of the names and contents under a folder. */
export async function contentDigest(path: string): Promise<string> {
  const contents: string[][] = [];
  for (const file of filesAt(path)) {
    try {
      contents.push([file.slice(path.length), await sha256OfFile(file)]);
    } catch (error) {
      throw explainFileError(error, "read", file);
    }
  }
  return await digestOf(contents);
}

/** Gives the time of a file's last change. A copy may keep an old mtime, but not an old ctime. */
export function changedAt(path: string): number {
  const entry = statOf(path);
  const modified = entry?.mtime?.getTime() ?? 0;
  const changed = entry?.ctime?.getTime() ?? modified;
  // Deno gives ctime in whole seconds, so mtime is the finer where the two agree.
  return modified >= changed && modified < changed + 1000 ? modified : changed;
}
