import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { statOf } from "../../../base/file-error.ts";
import { isInside } from "../../../base/inside.ts";
import { PegboardError } from "../../../base/problem.ts";

/** Where a job finds the files that it names. */
export interface JobFiles {
  /** The project folder. */
  readonly folder: string;
  /** What may be read besides that folder; true for anything. */
  readonly readable: true | readonly string[];
  /** Hears of each file that is found. */
  readonly onFile?: (path: string) => void;
}

/** The refusal of a file that is not there, or is out of reach. */
export class MissingFile extends PegboardError {}

/** Adds an extension to a name that has none. A name that ends in a dot asks for none at all. */
export function withExtension(name: string, extension: string): string {
  if (name.endsWith(".")) return name.slice(0, -1);
  return /\.[^\\/]*$/.test(name) ? name : `${name}${extension}`;
}

/** Finds a file beside the one that names it, or else in the project folder. */
export function findFile(files: JobFiles, name: string, from?: string): string | undefined {
  // Most of these files were written on Windows.
  const path = name.replaceAll("\\", "/");
  const folders = new Set([from === undefined ? files.folder : dirname(from), files.folder]);
  const candidates = [...folders].map((folder) => resolve(folder, path));
  const allowed = candidates.filter((each) => mayRead(files, each));
  const found = allowed.map(inAnyCase).find((each) => each !== undefined);
  const real = found && files.readable !== true ? Deno.realPathSync(found) : undefined;
  if (allowed.length === 0 || (real && !mayRead(files, real))) {
    const place = dirname(real ?? candidates[0]);
    throw new MissingFile(
      `${name} is outside the job's folder; copy it there, or allow it with --allow-read=${place}`,
    );
  }
  if (found) files.onFile?.(found);
  return found;
}

/** Finds a file that must be there. */
export function needFile(files: JobFiles, name: string, from?: string): string {
  const found = findFile(files, name, from);
  if (found) return found;
  const isFixed = isAbsolute(name) || /^(?:[a-z]:|\$)/i.test(name);
  const hint = isFixed ? "copy it into the job's folder" : "names count from the job's folder";
  throw new MissingFile(`there is no file ${name}; ${hint}`);
}

function mayRead({ folder, readable }: JobFiles, path: string): boolean {
  if (readable === true) return true;
  return [folder, ...readable].map((root) => resolve(root)).some((root) =>
    isInside(path, root) || (statOf(root) !== undefined && isInside(path, Deno.realPathSync(root)))
  );
}

function inAnyCase(path: string): string | undefined {
  if (statOf(path)) return path;
  const [folder, wanted] = [dirname(path), basename(path).toLowerCase()];
  if (!statOf(folder)?.isDirectory) return undefined;
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  const name = names.find((each) => each.toLowerCase() === wanted);
  return name && statOf(join(folder, name)) ? join(folder, name) : undefined;
}
