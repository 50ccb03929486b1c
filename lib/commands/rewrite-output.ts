import { extname } from "node:path";
import { statOf } from "../base/file-error.ts";
import type { Stack } from "../artwork/stack.ts";
import type { FileUnit } from "../artwork/writable-length.ts";
import { refuseInput, writeFileSafely } from "../base/write-file.ts";
import { rewriteFiles } from "../fab/save/rewrite-files.ts";
import { filesRead, saveStackFrom } from "../fab/save-stack.ts";
import { UsageError } from "./framework/command.ts";
import { reportProblems, shownPath } from "./framework/report.ts";
import { count, print, printAside } from "./framework/terminal.ts";
import type { RewriteFlags } from "./rewrite-flags.ts";

/** Where and how a command's result is written. */
export interface Destination {
  readonly path: string;
  readonly unit: FileUnit | undefined;
  readonly force: boolean;
}

const UNIT_NAMES = new Map<string, FileUnit>([["mm", "mm"], ["inch", "inch"], ["in", "inch"]]);
/** Endings that show that a file was meant where a folder is needed. */
const FILE_ENDING = /^\.(gbr|ger|g[tb][lsop]|gko|drl|xln|zip)$/i;

/** Checks the output flags, before any work is done. */
export function destinationOf({ output, unit, force }: RewriteFlags): Destination {
  if (output === undefined) {
    throw new UsageError("say where to write: -o FILE for one file, or -o DIR for a set");
  }
  if (extname(output).toLowerCase() === ".zip") {
    throw new UsageError(`-o takes a Gerber or drill file or a folder, and ${output} names a zip`);
  }
  if (unit !== undefined && !UNIT_NAMES.has(unit.toLowerCase())) {
    throw new UsageError(`--unit takes mm or inch, not "${unit}"`);
  }
  return { path: output, unit: UNIT_NAMES.get(unit?.toLowerCase() ?? ""), force };
}

/** Writes what was made of `inputs`, which `paths` named, and prints what is new to say of it. */
export async function writeResult(
  result: Stack,
  inputs: readonly Stack[],
  paths: readonly string[],
  { path, unit, force }: Destination,
): Promise<void> {
  const told = new Set(inputs.flatMap(({ problems }) => problems));
  reportProblems(result.problems.filter((problem) => !told.has(problem)));
  const read = [...inputs.flatMap(filesRead), ...paths.filter((each) => statOf(each)?.isFile)];
  const isFolder = /[\\/]$/.test(path) || statOf(path)?.isDirectory;
  const meansFile = FILE_ENDING.test(extname(path)) || statOf(path) !== undefined;
  const fromFiles = paths.every((each) =>
    statOf(each)?.isDirectory === false && !/\.zip$/i.test(each)
  );
  if (!isFolder && result.layers.length === 1 && (fromFiles || meansFile)) {
    return await writeOne(result, path, unit, read);
  }
  if (!isFolder && meansFile) {
    const files = count(result.layers.length, "file");
    throw new UsageError(`there are ${files} to write, so -o takes a folder, not ${path}`);
  }
  const keepNames = inputs.every((stack) => filesRead(stack).length > 0);
  const saved = await saveStackFrom({ inputs: read }, result, path, { unit, force, keepNames });
  reportProblems(saved.problems);
  print([`${count(saved.files.length, "file")} in ${shownPath(path)}`]);
}

async function writeOne(
  stack: Stack,
  path: string,
  unit: FileUnit | undefined,
  inputs: readonly string[],
): Promise<void> {
  await refuseInput(path, inputs);
  const { files: [{ bytes }], problems } = await rewriteFiles(stack, unit);
  await writeFileSafely(path, bytes);
  // A note of what the file would be called in a folder does not apply.
  reportProblems(problems.filter(({ file }) => file !== stack.layers[0].name));
  // When the file goes down a pipe, words there would spoil it.
  (path.startsWith("/dev/") ? printAside : print)([
    `${shownPath(path)}: ${count(bytes.length, "byte")}`,
  ]);
}
