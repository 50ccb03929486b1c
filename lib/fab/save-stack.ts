import { join } from "node:path";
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
import type { CheckReport } from "../check/check-report.ts";
import type { RuleOptions } from "./check-stack.ts";
import type { Outputs } from "./save/make-outputs.ts";
import { OUTPUT_KINDS, type OutputKind } from "./save/output-kinds.ts";

/** What `saveStack` may be told. */
export interface SaveOptions {
  /** The kinds of output to write. The default is all of them. */
  readonly only?: readonly OutputKind[];
  /** Checks the Gerber and drill files first, as `build` does: `true`, or rules to check by. */
  readonly check?: boolean | RuleOptions;
  /** Saves what fails its check, and overwrites files that are not Pegboard's or were edited. */
  readonly force?: boolean;
  /** The unit of the Gerber and drill files: millimetres, or with `keepNames` each file's own. */
  readonly unit?: FileUnit;
  /** Writes just the files that the stack was opened from, under their own names. */
  readonly keepNames?: boolean;
  /** Writes the copies on a panel as step-and-repeat where it can. By default they are flat. */
  readonly stepAndRepeat?: boolean;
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
  /** What the check found, if one was asked for. */
  readonly report?: CheckReport;
  /** The name of the picture of the findings in the output folder, if the check failed. */
  readonly picture?: string;
}

/**
 * Writes a stack's fabrication files into a folder.
 *
 * Files that an earlier save wrote there and this one does not are removed, whatever their kind,
 * because an old zip beside new Gerbers gets the wrong board made.
 *
 * Nothing is checked unless `check` is given. Then a board that fails is thrown as a
 * `PegboardError`, and only the picture of its findings is written.
 */
export async function saveStack(
  stack: Stack,
  directory: string,
  options: SaveOptions = {},
): Promise<SavedFiles> {
  const saved = await saveStackFrom({}, stack, directory, options);
  const { report, picture } = saved;
  if (!report || report.passed || options.force) return saved;
  const { errors } = report.counts;
  const shown = picture === undefined ? "" : `; ${join(directory, picture)} shows where`;
  throw new PegboardError(
    `${stack.name} failed its check, so it was not saved and any fabrication files in ` +
      `${directory} are older: ${report.findings[0].message}` +
      (errors > 1 ? `, and ${errors - 1} more` : "") + shown,
  );
}

/**
 * Does what `saveStack` does, for a caller that knows which files the stack came from. A failed
 * check is not thrown, but given with no files.
 */
export async function saveStackFrom(
  origin: Pick<PublishOptions, "source" | "inputs">,
  stack: Stack,
  directory: string,
  options: SaveOptions = {},
): Promise<SavedFiles> {
  if (!isStack(stack)) throw new PegboardError(`saveStack takes a stack, not ${describe(stack)}`);
  checkName(directory, "the folder to save in");
  const { only = OUTPUT_KINDS, force = false, unit, keepNames = false, check = false } =
    checkOptions(
      options,
      ["only", "force", "unit", "keepNames", "check", "stepAndRepeat"],
      "saveStack",
    );
  const stepAndRepeat = checkBoolean(options.stepAndRepeat ?? false, "stepAndRepeat");
  checkBoolean(force, "force");
  checkBoolean(keepNames, "keepNames");
  if (unit !== undefined) checkChoice(unit, FILE_UNITS, "unit");
  for (const kind of checkList(only, "only")) checkChoice(kind, OUTPUT_KINDS, "each kind in only");
  if (only.length === 0) throw new PegboardError("only must name at least one kind of output");
  if (keepNames && check !== false) {
    throw new PegboardError("check is for a whole fabrication package, so not for keepNames");
  }

  const inputs = [...new Set([...origin.inputs ?? [], ...filesRead(stack)])];
  const gate = check === false ? undefined : await loadGate();
  const inspection = await gate?.inspect(stack, unit, typeof check === "boolean" ? {} : check);
  const { report, picture } = inspection ?? {};
  if (gate && picture && !force) {
    const { written, problems } = await gate.publishPictureAlone(directory, picture, inputs);
    return { files: [], problems, report, ...written && { picture: picture.path } };
  }
  const { files, problems } = keepNames
    ? await rewritten(stack, only, unit)
    : await (await loadMakers()).planOutputs(
      stack,
      only,
      { unit, stepAndRepeat },
      inspection?.files,
    );
  // A lone file joins those of earlier runs, so that a set can be worked through file by file.
  const scope = keepNames && stack.layers.length === 1 ? { replaces: [] } : { board: stack.name };
  const all = picture ? [...files, picture] : files;
  const published = await publishFiles(directory, all, { ...origin, ...scope, inputs, force });
  return {
    files: files.map(({ path, kind }) => ({
      path,
      kind,
      bytes: Deno.statSync(join(directory, path)).size,
    })),
    problems: [...problems, ...published],
    ...report && { report },
    ...picture && { picture: picture.path },
  };
}

/** Loads the writers. The import is computed, so that a script that saves nothing does not wait. */
export function loadMakers(): Promise<typeof import("./save/make-outputs.ts")> {
  return import(import.meta.resolve("./save/make-outputs.ts"));
}

/** Loads the checks. The import is computed, so that a save without them does not wait. */
export function loadGate(): Promise<typeof import("./check/gate.ts")> {
  return import(import.meta.resolve("./check/gate.ts"));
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
