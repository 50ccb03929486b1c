import { basename, dirname, join, resolve } from "node:path";
import { explainFileError, statOf } from "../../base/file-error.ts";
import { isInside } from "../../base/inside.ts";
import { isInnerPath } from "../../base/manifest.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";

/** The largest file that is read. A big board's largest layer is about a twentieth of this. */
export const FILE_LIMIT = 256 * 2 ** 20;
/** How much of a file is read to tell its kind. */
export const HEAD_BYTES = 256 * 2 ** 10;

/** A file on disk or in a zip. Its content is read only when asked for. */
export interface InputFile {
  /** Its name, without folders. */
  readonly name: string;
  /** What messages call it: its path, or its zip's path followed by its place in the zip. */
  readonly file: string;
  /** The absolute path of the file on disk, which for an entry is the zip's. */
  readonly path: string;
  /** Equal for two ways of naming one file. */
  readonly identity: string;
  readonly zipped: boolean;
  readonly size: number;
  /** Gives its start, which is enough to tell its kind. */
  head(): Uint8Array;
  read(): Uint8Array;
  /** Gives the content of a file in its folder or below, and of no other. */
  beside(name: string): Uint8Array | undefined;
}

/** Stands for a regular file on disk. */
export function diskFile(file: string, info: Deno.FileInfo): InputFile {
  const attempt = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw explainFileError(error, "read", file);
    }
  };
  const head = (): Uint8Array => {
    using handle = Deno.openSync(file);
    const bytes = new Uint8Array(Math.min(HEAD_BYTES, info.size));
    return bytes.subarray(0, handle.readSync(bytes) ?? 0);
  };
  return {
    name: basename(file),
    file,
    path: resolve(file),
    identity: attempt(() => Deno.realPathSync(file)),
    zipped: false,
    size: info.size,
    head: () => attempt(head),
    read() {
      refuseLarge(file, info.size);
      return attempt(() => Deno.readFileSync(file));
    },
    beside: (name) => readBeside(dirname(file), name),
  };
}

/** Stands for what came through a pipe. */
export function pipedFile(file: string, bytes: Uint8Array): InputFile {
  return {
    name: basename(file),
    file,
    path: file,
    identity: file,
    zipped: false,
    size: bytes.length,
    head: () => bytes.subarray(0, HEAD_BYTES),
    read: () => bytes,
    beside: () => undefined,
  };
}

/** Throws if a file of this size is past the limit. */
export function refuseLarge(file: string, size: number): void {
  if (size <= FILE_LIMIT) return;
  throw new PegboardError(`the file is larger than the limit of ${FILE_LIMIT >> 20} MB`, { file });
}

/** Warns that a file is missing from the stack. */
export function leftOut(file: string, cause: string, line?: number): Problem {
  return { severity: "warning", file, line, message: `left out: ${cause}` };
}

/** Gives an included file's name with `/` between folders, unless it leads out of its folder. */
export function innerName(name: string): string | undefined {
  const inner = name.replaceAll("\\", "/").replace(/^(\.\/)+/, "");
  return isInnerPath(inner) ? inner : undefined;
}

function readBeside(folder: string, name: string): Uint8Array | undefined {
  const inner = innerName(name);
  if (inner === undefined) return undefined;
  try {
    // Files from DOS and Windows name each other in any letter case.
    const spellings = [inner, inner.toLowerCase(), inner.toUpperCase()];
    const spelt = spellings.map((name) => join(folder, name)).find((path) => statOf(path));
    if (spelt === undefined) return undefined;
    const info = Deno.statSync(spelt);
    const stays = isInside(Deno.realPathSync(spelt), Deno.realPathSync(folder));
    return stays && info.isFile ? diskFile(spelt, info).read() : undefined;
  } catch (error) {
    throw explainFileError(error, "read", join(folder, inner));
  }
}

/** Orders names alphabetically, whatever their letter case, and alike on every system. */
export function alphabetically(a: string, b: string): number {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  return x === y ? Number(a > b) - Number(a < b) : x < y ? -1 : 1;
}
