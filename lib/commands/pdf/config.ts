import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { isInside } from "../../base/inside.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { readFileChecked } from "../../base/read-file.ts";
import { listNames } from "../../base/suggest.ts";
import { filmSettings, type PrintOptions } from "../../fab/print/print-options.ts";
import { readConfig } from "../../formats/gerber2pdf-cfg/read-config.ts";
import { isScript } from "../../runner/run-script.ts";
import { reportProblems } from "../framework/report.ts";

/** What a gerber2pdf.cfg asks for, with its paths made usable from the working directory. */
export interface StoredSettings {
  readonly file: string;
  readonly options: PrintOptions;
  readonly output?: string;
  readonly files?: readonly string[];
}

const NAME = "gerber2pdf.cfg";
const LARGEST = 256 * 1024;

/** Tells whether a path names a gerber2pdf.cfg, in any letter case, as Windows would take it. */
export function isConfig(path: string): boolean {
  return basename(path).toLowerCase() === NAME;
}

/** Gives the path of a folder's gerber2pdf.cfg, if it has one. */
export function findConfig(folder: string): string | undefined {
  try {
    const names = [...Deno.readDirSync(folder)].map(({ name }) => name).filter(isConfig).sort();
    return names.length > 0 ? join(folder, names.at(-1)!) : undefined;
  } catch {
    // Reading the files will tell what is wrong with the folder.
    return undefined;
  }
}

/** Reads a gerber2pdf.cfg, and says that it is used. */
export async function loadConfig(file: string): Promise<StoredSettings> {
  const { config, problems } = readConfig(await readFileChecked(file, LARGEST), file);
  const { output, files, ...options } = config;
  try {
    filmSettings(options);
  } catch (error) {
    if (!(error instanceof PegboardError)) throw error;
    throw new PegboardError(`${error.message}; a bare length here is in points`, { file });
  }
  const script = files?.find(isScript);
  if (script !== undefined) {
    throw new PegboardError(`fileList names the script ${script}, and may not run one`, { file });
  }
  const set = Object.entries(config).filter(([, value]) => value !== undefined).map(([key]) => key);
  const message = `using its ${listNames(set)}; flags override it, and --no-config ignores it`;
  const used: Problem[] = set.length > 0 ? [{ severity: "note", file, message }] : [];
  reportProblems([...used, ...problems]);
  const beside = (path: string): string => isAbsolute(path) ? path : join(dirname(file), path);
  return { file, options, output: output && beside(output), files: files?.map(beside) };
}

/** Gives the output that the settings name. They may have come with someone else's files. */
export function storedOutput({ file, output }: StoredSettings): string | undefined {
  if (output === undefined || isInside(resolve(output), resolve(dirname(file)))) return output;
  const message = `gerberOutputFile leads out of this folder, to ${output}; name that with -o`;
  throw new PegboardError(message, { file });
}
