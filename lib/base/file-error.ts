import { PegboardError } from "./problem.ts";

const READ_ONLY = "the disk is read-only; choose another place";
const FULL = "the disk is full; free some space or choose another place";
const IN_THE_WAY = "a file stands where a folder is needed; move it or choose another place";
const FORBIDDEN = "permission denied; check the owner and mode of it and of its folder";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: READ_ONLY,
  ENOSPC: FULL,
  EDQUOT: FULL,
  EISDIR: "it is a folder, and a file is needed",
  ENOTDIR: IN_THE_WAY,
  EEXIST: IN_THE_WAY,
  ELOOP: "its symbolic links go round in a circle",
  ENAMETOOLONG: "the name is too long",
  EBUSY: "another program is using it; close that and try again",
};

/**
 * Turns the operating system's refusal into a PegboardError, and gives any other error back as it
 * is. That includes the sandbox's denials, which the runner explains.
 */
export function explainFileError(error: unknown, action: "read" | "write", file: string): unknown {
  if (!(error instanceof Error) || error instanceof PegboardError) return error;
  const code = "code" in error ? String(error.code) : "";
  const cause = CAUSES[code] ?? /^(.*?) \(os error \d+\)/.exec(error.message)?.[1].toLowerCase();
  return cause === undefined ? error : new PegboardError(`cannot ${action}: ${cause}`, { file });
}

/** Describes what is at a path without following a link there, or gives undefined if nothing is. */
export function entryAt(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.lstatSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    if (error instanceof Deno.errors.NotADirectory) return undefined;
    throw error;
  }
}

/** Describes what a path leads to, or gives undefined if the system cannot say. */
export function statOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch (error) {
    // The runner explains the sandbox's denials, with the flag that lifts them.
    if (error instanceof Deno.errors.NotCapable) throw error;
    return undefined;
  }
}
