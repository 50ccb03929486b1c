import { relative, resolve } from "node:path";
import { statOf } from "../../../base/file-error.ts";
import { isInside } from "../../../base/inside.ts";
import { isLibraryFile, packageFolders } from "../../own-files.ts";
import type { Effects } from "../sandbox/messages.ts";
import { changedAt, contentDigest } from "./digest.ts";
import type { CallRecord } from "./records.ts";

/** Makes the records of a task's calls, and judges whether they still hold. It lasts one run. */
export class Freshness {
  readonly #folder: string;
  readonly #packages = packageFolders();
  readonly #digests = new Map<string, { at: number; digest: string }>();

  /** Takes the task file's folder. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Tells whether all that a call read is as it was, and all that it wrote is still there. */
  async holds({ read, written, extended }: CallRecord): Promise<boolean> {
    const there = (path: string): boolean => statOf(resolve(this.#folder, path)) !== undefined;
    if (![...written, ...extended].every(there)) return false;
    for (const [path, digest] of read) {
      if (await this.#digest(resolve(this.#folder, path)) !== digest) return false;
    }
    return true;
  }

  /** Makes the record of a call whose process started at `since`. The key covers `isInput` files. */
  async record(
    key: string,
    effects: Effects,
    since: number,
    isInput: (path: string) => boolean,
  ): Promise<CallRecord> {
    const read: [string, string][] = [];
    for (const path of new Set(effects.read)) {
      if (isInput(path) || this.#isPegboards(path) || statOf(path)?.isDirectory) continue;
      const digest = await this.#digest(path);
      // What the call saw of a file that changed under it is unknown, so it must run again.
      read.push([relative(this.#folder, path), changedAt(path) > since ? "unknown" : digest]);
    }
    const outputs = (paths: readonly string[]): string[] =>
      paths.filter((path) => statOf(path)?.isFile).map((path) => relative(this.#folder, path));
    const [written, extended] = [outputs(effects.written), outputs(effects.extended)];
    return { key, stamp: crypto.randomUUID(), read, written, extended };
  }

  #isPegboards(path: string): boolean {
    return isLibraryFile(path) || /[\\/]\.pegboard-/.test(path.slice(this.#folder.length)) ||
      this.#packages.some((folder) => isInside(path, folder));
  }

  // Every input's record names the same code, which is hashed once.
  async #digest(path: string): Promise<string> {
    const at = changedAt(path);
    const known = this.#digests.get(path);
    if (known?.at === at) return known.digest;
    const digest = await contentDigest(path).catch(() => "unreadable");
    this.#digests.set(path, { at, digest });
    return digest;
  }
}
