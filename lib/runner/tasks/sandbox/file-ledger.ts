import { dirname, join, relative } from "node:path";
import { entryAt } from "../../../base/file-error.ts";
import { isInside } from "../../../base/inside.ts";
import { PegboardError } from "../../../base/problem.ts";
import { type Draft, publishDraft, unhooked } from "./publish-draft.ts";

/** How a file is written. */
export interface Writing {
  /** Whether the one operation gives the file all its content. */
  readonly whole?: boolean;
  /** What becomes of the content that is there: replaced, added to, or changed in place. */
  readonly manner: "replace" | "append" | "edit";
  /** Whether the operation fails if the file is there, or if it is not. */
  readonly expects?: "absent" | "present";
}

/** Where an operation should go, and what to do once it has succeeded. */
export interface Detour {
  readonly path: string;
  readonly done?: () => void;
}

/**
 * Notes what a call reads and writes, and keeps each output out of sight until it is whole: a file
 * that is written in one go until that ends, and one written piece by piece until the call ends.
 * All paths are absolute.
 */
export class FileLedger {
  readonly #output: string;
  // Never emptied, since a module may keep for later calls what it read in the first.
  readonly #read = new Set<string>();
  readonly #written = new Set<string>();
  readonly #held = new Map<string, Draft>();
  #drafts: string | undefined;
  #count = 0;

  /** Takes the output folder. */
  constructor(output: string) {
    this.#output = output;
  }

  /** Starts a call, which has a folder for its drafts. */
  begin(drafts: string): void {
    this.#drafts = drafts;
    this.#written.clear();
  }

  /** Ends a call that succeeded, and tells what it did. */
  finish(): { read: string[]; written: string[]; extended: string[] } {
    const extended = [...this.#held].filter(([, { added }]) => added).map(([path]) => path);
    this.#publish(() => true);
    this.#drafts = undefined;
    const written = [...this.#written].filter((path) => !extended.includes(path));
    const read = [...this.#read].filter((path) => !this.#written.has(path));
    for (const path of this.#read) if (isInside(path, this.#output)) this.#read.delete(path);
    return { read, written, extended };
  }

  /** Ends a call that failed. Its unfinished files are dropped, but not what it added to a log. */
  abandon(): void {
    this.#publish((_, { added }) => added !== undefined);
    this.#held.clear();
    this.#drafts = undefined;
  }

  /** Gives the place where a file's newest content is. */
  current(path: string): string {
    return this.#held.get(path)?.path ?? path;
  }

  /** Notes a read, and gives the place to read from. */
  reading(path: string): string {
    if (!this.#held.has(path) && !this.#isDraft(path)) this.#read.add(path);
    return this.current(path);
  }

  /** Notes a write, and gives the place to write to. */
  writing(path: string, { whole, manner, expects }: Writing): Detour {
    if (this.#isDraft(path) || path.endsWith(".pegboard-lock")) return { path };
    if (!isInside(path, this.#output)) return { path, done: () => this.#written.add(path) };
    if (this.#drafts === undefined) {
      throw new PegboardError(
        "a file was written while no task was running; write in run or each, and await it there",
      );
    }
    const held = this.#held.get(path);
    if (held) {
      if (manner !== "append") this.#held.set(path, { path: held.path });
      return { path: held.path };
    }
    const there = entryAt(path);
    // The system refuses these in its own words.
    if (there ? expects === "absent" : expects === "present") return { path };
    const draft = join(this.#drafts, String(this.#count++));
    if (whole) return { path: draft, done: () => this.#place(path, { path: draft }) };
    if (there?.isDirectory) return { path };
    const own = this.#written.has(path);
    if (there && manner !== "replace") {
      // A file that this call began, as with a heading, turns out not to be whole yet.
      (own ? unhooked.renameSync : unhooked.copyFileSync)(path, draft);
    } else if (expects === "present") unhooked.writeFileSync(draft, new Uint8Array());
    const added = manner === "append" && !own ? { from: entryAt(draft)?.size ?? 0 } : undefined;
    this.#held.set(path, { path: draft, added });
    return { path: draft };
  }

  /** Shows the unfinished files at or under a path, since the call is about to move or remove it. */
  reveal(path: string): void {
    this.#publish((held) => isInside(held, path));
  }

  /** Shows the new files in a folder that the call is about to list. */
  listing(folder: string): void {
    this.#publish((held) => dirname(held) === folder && entryAt(held) === undefined);
  }

  /** Notes that a file or a folder has moved. */
  moved(from: string, to: string): void {
    if (this.#isDraft(from) || this.#isDraft(to)) return;
    this.#held.delete(to);
    for (const path of [...this.#written].filter((path) => isInside(path, from))) {
      this.#written.delete(path);
      this.#written.add(join(to, relative(from, path)));
    }
    if (entryAt(to)?.isFile) this.#written.add(to);
  }

  #isDraft(path: string): boolean {
    return this.#drafts !== undefined && isInside(path, dirname(this.#drafts));
  }

  #publish(chosen: (path: string, draft: Draft) => boolean): void {
    for (const [path, draft] of this.#held) {
      if (!chosen(path, draft)) continue;
      this.#held.delete(path);
      if (entryAt(draft.path)) this.#place(path, draft);
    }
  }

  #place(path: string, draft: Draft): void {
    for (const file of publishDraft(draft, path, this.#output)) this.#written.add(file);
  }
}
