import { dirname, resolve } from "node:path";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { isArtwork, isMeantAsLayer, kindOf, type KnownFile } from "./file-kind.ts";
import { diskFile, type InputFile, leftOut } from "./input-file.ts";
import { type FolderEntry, FolderWalk, isPlainFolder } from "./list-folder.ts";

const LARGEST_SIDE_FILE = 2 ** 20;
/** A folder of more files, such as Downloads, is not one board's. */
const CROWD = 200;
/** How far the search for a hint goes, since the folder may be someone's whole home. */
const HINT_DEPTH = 3;
const HINT_FILES = 300;

/** Keeps the files that we read, and warns of any other that is named like a layer. */
export function sortFiles(files: readonly InputFile[], problems: Problem[]): KnownFile[] {
  return files.flatMap((file): KnownFile[] => {
    try {
      const kind = kindOf(file);
      if (kind) return [{ ...file, kind }];
      if (!isMeantAsLayer(file.name) || hasReadableTwin(file, files)) return [];
      const what = file.size === 0 ? "the file is empty" : "it is not a Gerber or drill file";
      problems.push(leftOut(file.file, what));
    } catch (error) {
      // What cannot be read may be a layer, whatever its name. In a zip, it shows damage.
      if (file.zipped || !(error instanceof PegboardError)) throw error;
      problems.push(leftOut(file.file, error.message));
    }
    return [];
  });
}

/** Does what `sortFiles` does for the names in a folder, passing over the folders among them. */
export function sortEntries(entries: readonly FolderEntry[], problems: Problem[]): KnownFile[] {
  const files = entries.flatMap(({ name, path, info }) => {
    if (info?.isFile) return [diskFile(path, info)];
    if (info?.isDirectory || !isMeantAsLayer(name)) return [];
    problems.push(leftOut(path, info ? "it is a pipe or a device" : "it cannot be reached"));
    return [];
  });
  return sortFiles(files, problems);
}

/** Finds the aperture tables and reports that lie beside files on disk, and are not found yet. */
export function sideFilesBeside(
  files: readonly InputFile[],
  found: readonly InputFile[],
): KnownFile[] {
  const known = new Set(found.map(({ path }) => path));
  return [...new Set(files.map(({ file }) => dirname(file)))].flatMap((folder) => {
    const others = listQuietly(folder).filter(({ path, info }) =>
      info?.isFile && info.size <= LARGEST_SIDE_FILE && !known.has(resolve(path))
    );
    const isNamedAlike = ({ name }: FolderEntry): boolean =>
      files.some((file) => file.name.slice(0, 4) === name.slice(0, 4));
    const likely = others.length > CROWD ? others.filter(isNamedAlike).slice(0, CROWD) : others;
    return sortEntries(likely, []).filter(({ kind }) => kind === "side");
  });
}

/** Names the folders in a folder that have artwork in them, or a little deeper. */
export function subfoldersWithArtwork(folder: string): string[] {
  let room = HINT_FILES;
  const holdsArtwork = (path: string, depth: number): boolean => {
    const entries = depth > 0 && room > 0 ? listQuietly(path).slice(0, HINT_FILES / 6) : [];
    room -= entries.length;
    return entries.some((entry) => sortEntries([entry], []).some(isArtwork)) ||
      entries.filter(isPlainFolder).some((entry) => holdsArtwork(entry.path, depth - 1));
  };
  return listQuietly(folder).filter(isPlainFolder)
    .filter(({ path }) => holdsArtwork(path, HINT_DEPTH)).map(({ name }) => name);
}

// Protel and Altium write the same holes twice: as text, and in EIA code as a .DRL file.
function hasReadableTwin({ file, size }: InputFile, files: readonly InputFile[]): boolean {
  const twin = file.toLowerCase().replace(/\.drl$/, ".txt");
  return size > 0 && /\.drl$/i.test(file) &&
    files.some((other) => other.file.toLowerCase() === twin && kindOf(other) === "excellon");
}

// Nobody asked for this folder, so it is no fault if the system or the sandbox withholds it.
function listQuietly(folder: string): FolderEntry[] {
  try {
    return new FolderWalk(folder).list(folder);
  } catch (error) {
    if (error instanceof PegboardError || error instanceof Deno.errors.NotCapable) return [];
    throw error;
  }
}
