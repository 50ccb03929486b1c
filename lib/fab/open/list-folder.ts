import { join } from "node:path";
import { explainFileError, statOf } from "../../base/file-error.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { alphabetically, leftOut } from "./input-file.ts";

/** The most names that are looked at under one folder or wildcard. */
export const NAME_LIMIT = 20_000;

/** What a name in a folder leads to. It has no `info` if it is a link that leads nowhere. */
export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly info: Deno.FileInfo | undefined;
}

/** Lists folders for one search, each once however links lead to it, and within the limit. */
export class FolderWalk {
  readonly #start: string;
  readonly #entered = new Set<string>();
  #names = 0;

  /** `start` is the folder or wildcard that the user gave. */
  constructor(start: string) {
    this.#start = start;
  }

  /**
   * Gives what is in a folder in alphabetical order, or nothing if it was listed before. Given
   * `problems`, a folder that cannot be read is a warning there, and not an error.
   */
  list(folder: string, problems?: Problem[]): FolderEntry[] {
    const names = this.#namesIn(folder, problems);
    if ((this.#names += names.length) > NAME_LIMIT) {
      const message = `there are more than the limit of ${NAME_LIMIT} files to look through; ` +
        "name the folder that holds the board";
      throw new PegboardError(message, { file: this.#start });
    }
    // macOS leaves a "._" file beside each file that it copies to another system's disk.
    return names.filter((name) => !name.startsWith("._")).sort(alphabetically).map((name) => {
      const path = join(folder, name);
      return { name, path, info: statOf(path) };
    });
  }

  #namesIn(folder: string, problems: Problem[] | undefined): string[] {
    try {
      const real = Deno.realPathSync(folder);
      if (this.#entered.has(real)) return [];
      this.#entered.add(real);
      return Array.from(Deno.readDirSync(folder), ({ name }) => name);
    } catch (error) {
      const explained = explainFileError(error, "read", folder);
      if (!problems || !(explained instanceof PegboardError)) throw explained;
      problems.push(leftOut(folder, explained.message));
      return [];
    }
  }
}

/** Tells whether an entry is a folder that a search goes into unasked. */
export function isPlainFolder({ name, info }: FolderEntry): boolean {
  return info?.isDirectory === true && !/^(\..*|__MACOSX|node_modules)$/.test(name);
}
