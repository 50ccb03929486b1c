import { PegboardError, type Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { isArtwork, type KnownFile } from "./file-kind.ts";
import type { InputFile } from "./input-file.ts";
import { sortFiles } from "./sort-files.ts";
import type { ZipRoom } from "./zip-files.ts";

/** How many zips may lie one inside another. */
const NESTING_LIMIT = 4;

type Unzipper = typeof import("./zip-files.ts");

/**
 * Replaces each zip by the files in it. With `preferLoose`, as in a folder, zips that lie beside
 * artwork are passed over: they are the same files, or those of another revision.
 */
export async function openZips(
  files: readonly KnownFile[],
  problems: Problem[],
  { preferLoose = false } = {},
): Promise<KnownFile[]> {
  const zips = files.filter(({ kind }) => kind === "zip");
  const loose = files.filter(({ kind }) => kind !== "zip");
  if (zips.length === 0) return loose;
  const unzipper: Unzipper = await import(import.meta.resolve("./zip-files.ts"));
  if (preferLoose && loose.some(isArtwork)) {
    problems.push(...zips.flatMap((zip) => notePassedOver(zip, loose, unzipper)));
    return loose;
  }
  const opened = zips.map((zip) => filesInZip(zip, unzipper, unzipper.fullRoom(), 1, problems));
  return withoutCopies([loose, ...opened]);
}

/** Joins lists of files, keeping each file once, even where it is also found in a zip. */
export function withoutCopies<T extends InputFile>(lists: readonly (readonly T[])[]): T[] {
  const kept = new Map<string, T>();
  const earlier = new Map<string, T[]>();
  const keyOf = ({ name, size }: T): string => `${size} ${name}`;
  for (const list of lists) {
    const fresh = list.filter((file) =>
      !earlier.get(keyOf(file))?.some((other) =>
        (file.zipped || other.zipped) && sameBytes(file.read(), other.read())
      )
    );
    for (const file of fresh) {
      if (kept.has(file.identity)) continue;
      kept.set(file.identity, file);
      earlier.set(keyOf(file), [...earlier.get(keyOf(file)) ?? [], file]);
    }
  }
  return [...kept.values()];
}

function filesInZip(
  zip: KnownFile,
  unzipper: Unzipper,
  room: ZipRoom,
  depth: number,
  problems: Problem[],
): KnownFile[] {
  if (depth > NESTING_LIMIT) {
    const message = `zips lie inside zips past the limit of ${NESTING_LIMIT} deep`;
    throw new PegboardError(message, { file: zip.file });
  }
  const files = sortFiles(unzipper.zipFiles(zip, room, problems), problems);
  const inner = files.filter(({ kind }) => kind === "zip")
    .map((file) => filesInZip(file, unzipper, room, depth + 1, problems));
  return withoutCopies([files.filter(({ kind }) => kind !== "zip"), ...inner]);
}

function notePassedOver(
  zip: KnownFile,
  loose: readonly KnownFile[],
  unzipper: Unzipper,
): Problem[] {
  try {
    const zipped = filesInZip(zip, unzipper, unzipper.fullRoom(), 1, []).filter(isArtwork);
    const names = withoutCopies([loose, zipped]).filter((file) => zipped.includes(file))
      .map(({ name }) => name);
    if (names.length === 0) return [];
    const message = "left out, because the folder has unzipped artwork; the zip's " +
      `${listNames(names, "and", 3)} ${names.length === 1 ? "is" : "are"} not the same, ` +
      "so name the zip if you meant it";
    return [{ severity: "warning", file: zip.file, message }];
  } catch (error) {
    if (!(error instanceof PegboardError)) throw error;
    return [{ severity: "note", file: error.problem.file, message: `left out: ${error.message}` }];
  }
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  return same === a.length && same === b.length;
}
