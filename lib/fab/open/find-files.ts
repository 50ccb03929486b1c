import { join } from "node:path";
import { explainFileError, statOf } from "../../base/file-error.ts";
import { MANIFEST_NAME } from "../../base/manifest.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { readFileChecked } from "../../base/read-file.ts";
import { listNames } from "../../base/suggest.ts";
import { expandWildcard, hasWildcard } from "./expand-wildcard.ts";
import { isArtwork, isMeantAsLayer, kindOf, type KnownFile } from "./file-kind.ts";
import { diskFile, FILE_LIMIT, leftOut, pipedFile } from "./input-file.ts";
import { type FolderEntry, FolderWalk, isPlainFolder } from "./list-folder.ts";
import { sortEntries, subfoldersWithArtwork } from "./sort-files.ts";
import { openZips, withoutCopies } from "./open-zips.ts";

/** A file to read, and whether the user named it outright. */
export interface FoundFile extends KnownFile {
  readonly named?: boolean;
}

const NOTHING = "No loadable files found";

/** Finds each fabrication file and side file that these paths lead to, once, with zips opened. */
export async function findFiles(
  paths: readonly string[],
  recursive: boolean,
  problems: Problem[],
): Promise<FoundFile[]> {
  const found: FoundFile[][] = [];
  const barren: Problem[] = [];
  for (const path of paths) {
    if (paths.length > 1 && isBystander(path)) {
      barren.push(leftOut(path, "it is not a fabrication file"));
      continue;
    }
    const told = problems.length;
    const files = await filesAt(path, recursive, problems);
    const hint = files.some(isArtwork) || recursive ? "" : recursionHint(path);
    if (files.every(({ kind }) => kind === "side")) {
      // A side file is of use beside the others that were named.
      if (!files[0]?.named || paths.length === 1) {
        const why = hint || whyNothing(files, problems.slice(told));
        barren.push({ severity: "warning", file: path, message: NOTHING + why });
      }
    } else if (hint) {
      problems.push({ severity: "note", file: path, message: `it holds no artwork${hint}` });
    }
    found.push(files);
  }
  const files = withoutCopies(found);
  if (files.every(({ kind }) => kind === "side")) {
    throw new PegboardError(barren[0]?.message ?? NOTHING, barren[0]);
  }
  problems.push(...barren);
  return files;
}

// A shell that expands `*` names the README too.
function isBystander(path: string): boolean {
  const info = statOf(path);
  if (!info?.isFile) return false;
  const file = diskFile(path, info);
  return !isMeantAsLayer(file.name) && !kindOf(file);
}

async function filesAt(path: string, recursive: boolean, told: Problem[]): Promise<FoundFile[]> {
  const info = statOf(path);
  if (info?.isDirectory) return await filesInFolder(path, recursive, told);
  if (info || !hasWildcard(path)) return await namedFile(path, told);
  const matches = expandWildcard(path);
  if (matches.length === 0) {
    throw new PegboardError(`${NOTHING}: no file has this name or matches it`, { file: path });
  }
  const files = [await openZips(sortEntries(matches, told), told)];
  for (const { path } of matches.filter(isPlainFolder)) {
    files.push(await filesInFolder(path, recursive, told));
  }
  return withoutCopies(files);
}

async function namedFile(path: string, problems: Problem[]): Promise<FoundFile[]> {
  const refusal = (message: string): Error => new PegboardError(message, { file: path });
  const info = await Deno.stat(path).catch((error) => {
    throw explainFileError(error, "read", path);
  });
  // The shell's own pipes have a writer. Any other might keep us waiting for ever.
  if (!info.isFile && !/^\/(dev\/stdin|(dev|proc\/self)\/fd\/\d+)$/.test(path)) {
    throw refusal("cannot read: it is a pipe or a device, and a file is needed");
  }
  const file = info.isFile
    ? diskFile(path, info)
    : pipedFile(path, await readFileChecked(path, FILE_LIMIT));
  if (file.size === 0) throw refusal("the file is empty");
  const kind = kindOf(file);
  if (kind === "zip") return await openZips([{ ...file, kind }], problems);
  if (kind) return [{ ...file, kind, named: true }];
  throw refusal(
    "this is not a Gerber, drill, netlist, job, placement, BOM or zip file; leave it out, " +
      "or name its folder, in which other files are skipped",
  );
}

async function filesInFolder(
  folder: string,
  recursive: boolean,
  problems: Problem[],
): Promise<KnownFile[]> {
  const walk = new FolderWalk(folder);
  const entriesIn = (path: string): FolderEntry[] => {
    const entries = walk.list(path, path === folder ? undefined : problems);
    // Pegboard's own output folder keeps the artwork one level down.
    const isOurs = entries.some(({ name }) => name === MANIFEST_NAME);
    return entries.flatMap((entry) => {
      const enter = recursive || (isOurs && entry.path === join(path, "gerbers"));
      return enter && isPlainFolder(entry) ? entriesIn(entry.path) : [entry];
    });
  };
  const files = sortEntries(entriesIn(folder), problems);
  return await openZips(files, problems, { preferLoose: true });
}

function recursionHint(path: string): string {
  const names = statOf(path)?.isDirectory ? subfoldersWithArtwork(path) : [];
  if (names.length === 0) return "";
  const list = listNames(names.map((name) => `"${name}"`), "and", 4);
  return `; there are fabrication files under ${list}, which --recursive would read`;
}

function whyNothing(sideFiles: readonly KnownFile[], problems: readonly Problem[]): string {
  const [first] = problems.filter(({ severity }) => severity === "warning");
  if (first) return `; ${first.file}: ${first.message}`;
  return sideFiles.length === 0
    ? ""
    : "; an aperture table or a report needs the files it tells of";
}
