// New files are written to a staging folder, then put in place by renames alone. The renames are
// listed in a journal first, so a run that fails or is killed among them can be undone.
import { dirname, join } from "node:path";
import { type Content, pour } from "./byte-stream.ts";
import { entryAt } from "./file-error.ts";
import { isInnerPath, parseRecord } from "./manifest.ts";

const STAGING = ".pegboard-staging";
const JOURNAL = `${STAGING}/journal.json`;
const [NEW, OLD, ASIDE] = ["new", "old", "aside"].map((name) => `${STAGING}/${name}/`);

type Move = readonly [from: string, to: string];

/** Writes a file out of sight, and gives its place there. The caller holds the folder's lock. */
export async function stageFile(
  directory: string,
  path: string,
  content: Content,
): Promise<string> {
  const staged = join(directory, NEW + path);
  Deno.mkdirSync(dirname(staged), { recursive: true });
  using file = Deno.createSync(staged);
  await pour(content, (chunk) => {
    for (let at = 0; at < chunk.length;) at += file.writeSync(chunk.subarray(at));
  });
  return staged;
}

/** Puts staged files in place and removes others, all or none. The caller holds the lock. */
export function swapFiles(
  directory: string,
  written: readonly string[],
  removed: readonly string[],
): void {
  try {
    const moves = planMoves(directory, written, removed);
    for (const [, to] of moves.filter(([, to]) => to.startsWith(OLD))) {
      Deno.mkdirSync(dirname(join(directory, to)), { recursive: true });
    }
    Deno.mkdirSync(join(directory, ASIDE), { recursive: true });
    Deno.writeTextFileSync(join(directory, JOURNAL), JSON.stringify({ version: 1, moves }));
    for (const move of moves) perform(directory, move);
    Deno.removeSync(join(directory, JOURNAL));
  } finally {
    undoUnfinishedSwap(directory);
  }
}

/** Puts back the files of a swap that did not finish, and clears its staging folder away. */
export function undoUnfinishedSwap(directory: string): void {
  const staging = entryAt(join(directory, STAGING));
  if (staging === undefined) return;
  const journal = join(directory, JOURNAL);
  if (staging.isDirectory && entryAt(journal)?.isFile) {
    const { moves } = parseRecord(Deno.readTextFileSync(journal));
    for (const [from, to] of Array.isArray(moves) ? moves.filter(isMove).reverse() : []) {
      if (obstacleAbove(directory, from) || obstacleAbove(directory, to)) continue;
      const [origin, moved] = [join(directory, from), join(directory, to)];
      if (entryAt(moved) && !entryAt(origin)) Deno.renameSync(moved, origin);
    }
    Deno.removeSync(journal);
  }
  Deno.removeSync(join(directory, STAGING), { recursive: true });
}

/** Finds a link or a file that stands where a path inside `directory` needs a folder. */
export function obstacleAbove(directory: string, path: string): string | undefined {
  let folder = directory;
  for (const name of path.split("/").slice(0, -1)) {
    folder = join(folder, name);
    if (entryAt(folder)?.isDirectory === false) return folder;
  }
  return undefined;
}

function planMoves(
  directory: string,
  written: readonly string[],
  removed: readonly string[],
): Move[] {
  const incoming = new Set(written);
  const groups = Map.groupBy([...removed, ...written], (path) => path.split("/")[0]);
  return [...groups].flatMap(([top, paths]): Move[] => {
    const replace = (path: string, place: string): Move[] => [
      ...entryAt(join(directory, path)) ? [[place, OLD + path] as const] : [],
      ...incoming.has(path) ? [[NEW + path, place] as const] : [],
    ];
    if (!holdsOthers(directory, top, new Set(paths))) {
      if (paths.some((path) => incoming.has(path))) incoming.add(top);
      return replace(top, top);
    }
    // A folder with files that stay is changed out of sight, so that it never shows a mixture.
    const changes = paths.flatMap((path) => replace(path, ASIDE + path));
    return [[top, ASIDE + top], ...changes, [ASIDE + top, top]];
  });
}

function holdsOthers(directory: string, path: string, leaving: ReadonlySet<string>): boolean {
  const entry = entryAt(join(directory, path));
  if (entry === undefined || leaving.has(path)) return false;
  if (!entry.isDirectory) return true;
  const inside = [...Deno.readDirSync(join(directory, path))];
  return inside.length === 0 ||
    inside.some(({ name }) => holdsOthers(directory, `${path}/${name}`, leaving));
}

function perform(directory: string, [from, to]: Move): void {
  const [origin, target] = [join(directory, from), join(directory, to)];
  if (to.startsWith(OLD)) {
    // Where letter case is ignored, a stale file and a new one can be the same, and gone already.
    if (!entryAt(origin)) return;
  } else if (to.includes("/")) Deno.mkdirSync(dirname(target), { recursive: true });
  Deno.renameSync(origin, target);
}

function isMove(value: unknown): value is Move {
  return Array.isArray(value) && value.length === 2 && value.every(isInnerPath);
}
