import { basename, dirname, join } from "node:path";
import { isInside } from "../base/inside.ts";
import { MANIFEST_NAME } from "../base/manifest.ts";

// An editor's save is a burst of events: write a copy, rename, set the mode.
const SETTLE_MILLISECONDS = 25;
// A script may sit at the top of a huge tree, such as a home folder.
const MOST_DATA_FOLDERS = 200;
const NOT_DATA = /^[.#]|~$|\.(swp|swx|tmp|bak|log)$|^(\d+|node_modules|nohup\.out)$|___jb_\w+___$/;

/** Watches a source, what it imports and the data under its folder, but not its outputs. */
export class SourceWatcher implements Disposable {
  readonly #folder: string;
  readonly #output: string;
  readonly #sources = new Set<string>();
  readonly #watchers = new Map<string, Deno.FsWatcher>();
  #change = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Watches from now on. Both paths are absolute and real. */
  constructor(source: string, output: string) {
    this.#folder = dirname(source);
    this.#output = output;
    this.add(source);
  }

  /** Watches one more file, which need not exist yet. */
  add(file: string): void {
    this.#sources.add(file);
    // An editor that saves by renaming ends a watch on the file itself, so folders are watched.
    this.#watch(dirname(file));
    try {
      const target = Deno.realPathSync(file);
      if (!this.#sources.has(target)) this.add(target);
    } catch {
      // It is missing, so it is no link to a file elsewhere.
    }
  }

  /** Gives a signal that fires at the next change. */
  nextChange(): AbortSignal {
    const folders = [this.#folder];
    for (const folder of folders) {
      this.#watch(folder);
      folders.push(...this.#dataFoldersIn(folder).slice(0, MOST_DATA_FOLDERS - folders.length));
    }
    this.#change = new AbortController();
    return this.#change.signal;
  }

  /** Stops watching. */
  [Symbol.dispose](): void {
    clearTimeout(this.#timer);
    for (const folder of this.#watchers.keys()) this.#forget(folder);
  }

  async #watch(folder: string): Promise<void> {
    if (this.#watchers.has(folder)) return;
    try {
      const watcher = Deno.watchFs(folder, { recursive: false });
      this.#watchers.set(folder, watcher);
      for await (const { kind, paths } of watcher) {
        if (kind === "access") continue;
        if (paths.some((path) => this.#matters(path))) this.#settle();
        // A folder that is made anew needs a new watch.
        if (kind !== "modify" && paths.includes(folder)) this.#forget(folder);
      }
    } catch (error) {
      const gone = [Deno.errors.NotFound, Deno.errors.PermissionDenied, Deno.errors.BadResource];
      if (!gone.some((kind) => error instanceof kind)) throw error;
    }
  }

  #forget(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  #settle(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#change.abort(), SETTLE_MILLISECONDS);
  }

  #matters(path: string): boolean {
    if (this.#sources.has(path)) return true;
    if (!isInside(path, this.#folder) || path === this.#folder || !this.#mayBeData(path)) {
      return false;
    }
    return !isOwnLog(path);
  }

  // Where outputs go into the source's own folder, they cannot be told from data, so none counts.
  #mayBeData(path: string): boolean {
    return !NOT_DATA.test(basename(path)) && !isInside(path, this.#output) &&
      !isInside(this.#output, path) && statOf(join(path, MANIFEST_NAME)) === undefined;
  }

  #dataFoldersIn(folder: string): string[] {
    try {
      return [...Deno.readDirSync(folder)].filter(({ isDirectory }) => isDirectory)
        .map(({ name }) => join(folder, name)).filter((path) => this.#mayBeData(path));
    } catch {
      return [];
    }
  }
}

// With `--watch > log.txt`, each build's report would start another build.
function isOwnLog(path: string): boolean {
  const file = statOf(path);
  return file !== undefined &&
    ["/dev/stdout", "/dev/stderr"].map(statOf).some((log) =>
      log?.ino === file.ino && log.dev === file.dev
    );
}

function statOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}
