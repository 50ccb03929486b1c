import { isStack, type Stack } from "../artwork/stack.ts";
import { FILE_UNITS, type FileUnit } from "../artwork/writable-length.ts";
import { PegboardError, type Problem } from "../base/problem.ts";
import { publishFiles, type PublishOptions } from "../base/publish.ts";
import {
  checkBoolean,
  checkChoice,
  checkList,
  checkName,
  checkOptions,
  describe,
} from "../base/validate.ts";
import { makeOutputs, type Outputs } from "./save/make-outputs.ts";
import { OUTPUT_KINDS, type OutputKind } from "./save/output-kinds.ts";

export { preloadOutputs } from "./save/make-outputs.ts";

/** What `saveStack` may be told. */
export interface SaveOptions {
  /** The kinds of output to write. The default is all of them. */
  readonly only?: readonly OutputKind[];
  /** Overwrites files that Pegboard did not write, or that have been edited since. */
  readonly force?: boolean;
  /** The unit of the Gerber and drill files: millimetres, or with `keepNames` each file's own. */
  readonly unit?: FileUnit;
  /** Writes just the files that the stack was opened from, under their own names. */
  readonly keepNames?: boolean;
}

/** One file that `saveStack` wrote. */
export interface SavedFile {
  /** Where it is in the output folder, with `/` between names. */
  readonly path: string;
  /** What kind of output it is. */
  readonly kind: OutputKind;
  /** Its size. */
  readonly bytes: number;
}

/** What `saveStack` did. */
export interface SavedFiles {
  /** The files that it wrote. */
  readonly files: readonly SavedFile[];
  /** What it noticed while writing. The stack's own problems are not repeated. */
  readonly problems: readonly Problem[];
}

/**
 * Writes a stack's fabrication files into a folder.
 *
 * Files that an earlier save wrote there and this one does not are removed, whatever their kind,
 * because an old zip beside new Gerbers gets the wrong board made.
 */
export function saveStack(
  stack: Stack,
  directory: string,
  options: SaveOptions = {},
): Promise<SavedFiles> {
  return saveStackFrom({}, stack, directory, options);
}

/** Does what `saveStack` does, for a caller that knows which files the stack came from. */
export async function saveStackFrom(
  origin: Pick<PublishOptions, "source" | "inputs">,
  stack: Stack,
  directory: string,
  options: SaveOptions = {},
): Promise<SavedFiles> {
  if (!isStack(stack)) throw new PegboardError(`saveStack takes a stack, not ${describe(stack)}`);
  checkName(directory, "the folder to save in");
  const { only = OUTPUT_KINDS, force = false, unit, keepNames = false } = checkOptions(
    options,
    ["only", "force", "unit", "keepNames"],
    "saveStack",
  );
  checkBoolean(force, "force");
  checkBoolean(keepNames, "keepNames");
  if (unit !== undefined) checkChoice(unit, FILE_UNITS, "unit");
  for (const kind of checkList(only, "only")) checkChoice(kind, OUTPUT_KINDS, "each kind in only");
  if (only.length === 0) throw new PegboardError("only must name at least one kind of output");

  const { files, problems } = keepNames
    ? await rewritten(stack, only, unit)
    : await makeOutputs(stack, only, unit);
  const inputs = [...new Set([...origin.inputs ?? [], ...filesRead(stack)])];
  // A lone file joins those of earlier runs, so that a set can be worked through file by file.
  const scope = keepNames && stack.layers.length === 1 ? { replaces: [] } : { board: stack.name };
  const published = await publishFiles(directory, files, { ...origin, ...scope, inputs, force });
  return {
    files: files.map(({ path, kind, bytes }) => ({ path, kind, bytes: bytes.length })),
    problems: [...problems, ...published],
  };
}

/** Gives the files on disk that a stack's layers were read from. */
export function filesRead(stack: Stack): string[] {
  return stack.layers.flatMap(({ source }) => source?.path ?? []);
}

async function rewritten(
  stack: Stack,
  only: readonly OutputKind[],
  unit: FileUnit | undefined,
): Promise<Outputs> {
  if (!stack.layers.some(({ source }) => source)) {
    throw new PegboardError("keepNames is for a stack that was opened from files; leave it out");
  }
  const { rewriteFiles }: typeof import("./save/rewrite-files.ts") = await import(
    import.meta.resolve("./save/rewrite-files.ts")
  );
  const { files, problems } = await rewriteFiles(stack, unit);
  const wanted = files.filter(({ kind }) => only.includes(kind));
  if (wanted.length > 0) return { files: wanted, problems };
  throw new PegboardError("the stack was opened from no file of the kinds in only");
}
