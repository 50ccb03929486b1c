import { isStack, type Stack } from "../artwork/stack.ts";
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
import { makeOutputs } from "./make-outputs.ts";
import { OUTPUT_KINDS, type OutputKind } from "./output-kinds.ts";

export { preloadOutputs } from "./make-outputs.ts";

/** What `saveStack` may be told. */
export interface SaveOptions {
  /** The kinds of output to write. The default is all of them. */
  readonly only?: readonly OutputKind[];
  /** Overwrites files that Pegboard did not write, or that have been edited since. */
  readonly force?: boolean;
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
  const { only = OUTPUT_KINDS, force = false } = checkOptions(
    options,
    ["only", "force"],
    "saveStack",
  );
  checkBoolean(force, "force");
  for (const kind of checkList(only, "only")) checkChoice(kind, OUTPUT_KINDS, "each kind in only");
  if (only.length === 0) throw new PegboardError("only must name at least one kind of output");

  const { files, problems } = await makeOutputs(stack, only);
  const published = await publishFiles(directory, files, { ...origin, board: stack.name, force });
  return {
    files: files.map(({ path, kind, bytes }) => ({ path, kind, bytes: bytes.length })),
    problems: [...problems, ...published],
  };
}
