import { join } from "node:path";
import type { Content } from "./byte-stream.ts";
import { entryAt, explainFileError } from "./file-error.ts";
import { isInside } from "./inside.ts";
import {
  encodeManifest,
  isOutputPath,
  type Manifest,
  MANIFEST_NAME,
  type ManifestEntry,
  readManifest,
  sha256OfFile,
} from "./manifest.ts";
import { PegboardError, type Problem } from "./problem.ts";
import { listNames } from "./suggest.ts";
import { obstacleAbove, stageFile, swapFiles, undoUnfinishedSwap } from "./swap-files.ts";

/** One file of a set of outputs. */
export interface PublishedFile {
  /** Where it goes inside the folder, written with `/`. */
  readonly path: string;
  /** Its content. */
  readonly bytes: Content;
  /** The kind of output that it belongs to, such as `gerber`. */
  readonly kind: string;
}

/** How a set of outputs treats what is in its folder already. */
export interface PublishOptions {
  /** The kinds whose stale files are removed. By default, all. */
  readonly replaces?: readonly string[];
  /** Overwrites files that Pegboard did not write, or that were edited since. */
  readonly force?: boolean;
  /** The board's name. Another board's files are all removed, whatever `replaces` says. */
  readonly board?: string;
  /** The name of the file that the board came from, which tells two boards of one name apart. */
  readonly source?: string;
  /** Files and folders that were read, which are never overwritten or removed, even by force. */
  readonly inputs?: readonly string[];
}

/** Replaces Pegboard's earlier outputs in a folder with these, all or none, and nothing else. */
export async function publishFiles(
  directory: string,
  files: readonly PublishedFile[],
  options: PublishOptions = {},
): Promise<Problem[]> {
  checkPaths(files);
  try {
    Deno.mkdirSync(directory, { recursive: true });
    using _lock = await lockFolder(directory);
    undoUnfinishedSwap(directory);
    const problems: Problem[] = [];
    const earlier = readManifest(directory, problems);
    using _staging = { [Symbol.dispose]: () => undoUnfinishedSwap(directory) };
    const entries: ManifestEntry[] = [];
    for (const { path, kind, bytes } of files) {
      const sha256 = await sha256OfFile(await stageFile(directory, path, bytes));
      entries.push({ path, kind, sha256 });
    }
    const { stale, kept } = sortLeftovers(directory, earlier, entries, options, problems);
    refuseInputs(directory, [...entries, ...stale], options.inputs ?? []);
    await refuseStrangers(directory, entries, earlier, options.force ?? false);
    const removed = await unedited(directory, stale, problems);
    const manifest = encodeManifest({ ...options, files: [...entries, ...kept] });
    await stageFile(directory, MANIFEST_NAME, manifest);
    swapFiles(directory, [...files.map(({ path }) => path), MANIFEST_NAME], removed);
    return problems;
  } catch (error) {
    throw explainFileError(error, "write", directory);
  }
}

function checkPaths(files: readonly PublishedFile[]): void {
  const seen = new Set<string>();
  for (const { path } of files) {
    if (!isOutputPath(path)) throw new PegboardError(`"${path}" cannot be the name of an output`);
    if (seen.has(path.toLowerCase())) throw new PegboardError(`two outputs are named "${path}"`);
    seen.add(path.toLowerCase());
  }
}

// The system's own lock dies with its process, so a killed build never blocks the next.
async function lockFolder(directory: string): Promise<Disposable> {
  const lock = async (path: string, options?: Deno.OpenOptions): Promise<Disposable> => {
    const file = Deno.openSync(path, options);
    try {
      await file.lock(true);
      return file;
    } catch (error) {
      file.close();
      throw error;
    }
  };
  // Windows and network drives lock only files.
  return await lock(directory).catch(() =>
    lock(join(directory, ".pegboard-lock"), { write: true, create: true })
  );
}

/** Divides the earlier outputs that are not written again into those that go and those that stay. */
function sortLeftovers(
  directory: string,
  earlier: Manifest,
  entries: readonly ManifestEntry[],
  options: PublishOptions,
  problems: Problem[],
): { stale: ManifestEntry[]; kept: ManifestEntry[] } {
  const present = earlier.files.filter(({ path }) =>
    !obstacleAbove(directory, path) && entryAt(join(directory, path))?.isFile
  );
  const hashes = new Map(entries.map(({ path, sha256 }) => [path, sha256]));
  const leftovers = present.filter(({ path }) => !hashes.has(path));
  const differs = (a?: string, b?: string): boolean => !!a && !!b && a !== b;
  const otherBoard = differs(earlier.board, options.board) ||
    differs(earlier.source, options.source);
  if (otherBoard && present.length > 0) {
    const message = `the files of ${nameOf(options)} replace those of ${nameOf(earlier)}; ` +
      "give each board a folder of its own (-o DIR) to keep both";
    problems.push({ severity: "warning", file: directory, message });
  }
  const { stale = [], kept = [] } = Object.groupBy(
    leftovers,
    ({ kind }) => otherBoard || (options.replaces?.includes(kind) ?? true) ? "stale" : "kept",
  );
  const changed = present.some(({ path, sha256 }) => (hashes.get(path) ?? sha256) !== sha256);
  if (kept.length > 0 && (changed || stale.length > 0)) {
    const kinds = listNames([...new Set(kept.map(({ kind }) => kind))].sort());
    const message = `the ${kinds} files are from an earlier build, and may not match the new ones`;
    problems.push({ severity: "warning", file: directory, message });
  }
  return { stale, kept };
}

function nameOf({ board, source }: Omit<Manifest, "files">): string {
  return board && source ? `"${board}" (${source})` : `"${board ?? source}"`;
}

function refuseInputs(
  directory: string,
  touched: readonly ManifestEntry[],
  inputs: readonly string[],
): void {
  const realInputs = inputs.filter(entryAt).map((input) => Deno.realPathSync(input));
  const realDirectory = Deno.realPathSync(directory);
  for (const { path } of touched) {
    const real = join(realDirectory, path);
    if (entryAt(real) && realInputs.some((input) => isInside(real, input))) {
      const message = "this is an input, and the outputs would replace it; choose another folder";
      throw new PegboardError(message, { file: join(directory, path) });
    }
  }
}

async function refuseStrangers(
  directory: string,
  entries: readonly ManifestEntry[],
  earlier: Manifest,
  force: boolean,
): Promise<void> {
  const known = Map.groupBy(earlier.files, ({ path }) => path.toLowerCase());
  for (const { path, sha256 } of entries) {
    const obstacle = obstacleAbove(directory, path);
    if (obstacle !== undefined) {
      const message = "a link or a file stands where the outputs need a folder; move it away";
      throw new PegboardError(message, { file: obstacle });
    }
    const file = join(directory, path);
    const existing = entryAt(file);
    if (existing?.isDirectory) {
      throw new PegboardError("a folder stands where an output goes; move it away", { file });
    }
    if (existing === undefined || force) continue;
    const found = existing.isFile ? await sha256OfFile(file) : undefined;
    const written = known.get(path.toLowerCase());
    if (found === sha256 || written?.some((entry) => entry.sha256 === found)) continue;
    const cause = written
      ? "this file has been edited since Pegboard wrote it"
      : "Pegboard did not write this file";
    throw new PegboardError(`${cause}; move it away, or overwrite it with --force`, { file });
  }
}

async function unedited(
  directory: string,
  stale: readonly ManifestEntry[],
  problems: Problem[],
): Promise<string[]> {
  const paths: string[] = [];
  for (const { path, sha256 } of stale) {
    const file = join(directory, path);
    if (await sha256OfFile(file) === sha256) paths.push(path);
    else {
      const message = "this is no longer an output, but it has been edited, so it was kept";
      problems.push({ severity: "warning", file, message });
    }
  }
  return paths;
}
