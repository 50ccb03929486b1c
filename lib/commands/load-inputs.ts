import { dirname, extname, join, resolve } from "node:path";
import { statOf } from "../base/file-error.ts";
import { type Role, ROLES } from "../artwork/layer.ts";
import type { Stack } from "../artwork/stack.ts";
import { PegboardError } from "../base/problem.ts";
import { didYouMean, listNames } from "../base/suggest.ts";
import { diskFile } from "../fab/open/input-file.ts";
import { type OpenOptions, openStack } from "../fab/open-stack.ts";
import { MM } from "../geometry/units.ts";
import { isScript } from "../runner/run-script.ts";
import { parseLength } from "./flag-values.ts";
import { UsageError } from "./framework/command.ts";
import { needsRelaunch, relaunchWithoutPrompts } from "./framework/relaunch.ts";
import { reportProblems } from "./framework/report.ts";
import type { InputFlags } from "./input-flags.ts";
import { scriptSettings } from "./script-flags.ts";

const BOARD_FILES = [".kicad_mod", ".lbr", ".osm", ".kicad_pcb", ".brd", ".scr"];
const FILE_FLAGS = ["role", "drill-format", "apertures"] as const;

/**
 * Reads files, folders, zips and wildcards, or one script or board file, and prints the problems.
 * An error among them is thrown. The command need not set `runsScripts`.
 */
export async function loadInputs(paths: readonly string[], flags: InputFlags): Promise<Stack> {
  const stack = await readInputs(paths, flags);
  const error = stack.problems.findLast(({ severity }) => severity === "error");
  reportProblems(stack.problems.filter((problem) => problem !== error));
  if (error) throw new PegboardError(error.message, error);
  return stack;
}

/** Reads as `loadInputs` does, but leaves the problems in the stack. */
export async function readInputs(paths: readonly string[], flags: InputFlags): Promise<Stack> {
  const gap = outlineGapOf(flags["outline-gap"]);
  const source = wholeBoardAmong(paths, flags);
  if (source === undefined) {
    if (flags.board !== undefined) {
      const message = "--board is for a file of EAGLE commands, and has no effect on these files";
      reportProblems([{ severity: "note", message }]);
    }
    return await openStack(paths, {
      recursive: flags.recursive,
      roles: rolesOf(flags.role),
      drillFormat: await checkedDrillFormat(flags["drill-format"]),
      apertures: flags.apertures,
      outlineGap: gap === undefined ? undefined : gap / MM,
    });
  }
  const stack = await runSource(source, flags);
  return gap === undefined ? stack : { ...stack, outlineGap: gap };
}

/** Gives the script or board file among the paths, if any, and refuses what cannot go with it. */
export function wholeBoardAmong(paths: readonly string[], flags: InputFlags): string | undefined {
  const source = paths.find(isWholeBoard);
  if (source === undefined) return undefined;
  if (paths.length > 1) {
    throw new UsageError(`${source} is a whole board, so give it alone, or build it first`);
  }
  const idle = FILE_FLAGS.find((name) => flags[name]?.length);
  if (idle) throw new UsageError(`--${idle} is for fabrication files, and ${source} is not one`);
  return source;
}

/** Tells whether a path names a script or a board file. */
export function isWholeBoard(path: string): boolean {
  if (extname(path).toLowerCase() === ".pretty") return true;
  if (!isScript(path) && !BOARD_FILES.includes(extname(path).toLowerCase())) return false;
  const info = statOf(path);
  if (!info?.isFile) return info === undefined && !path.includes("*");
  // Some CAM programs call the top solder mask ".ts".
  return !/^\s*(%|\*|G0?4\b)/.test(new TextDecoder().decode(diskFile(path, info).head()));
}

async function runSource(source: string, flags: InputFlags): Promise<Stack> {
  const settings = scriptSettings(flags);
  // Starting again only here spares that start to everyone who reads plain files.
  if (isScript(source) && needsRelaunch(flags)) Deno.exit(await relaunchWithoutPrompts(Deno.args));
  const [{ loadSource }, { provisionalFolder }]: [
    typeof import("./load-source.ts"),
    typeof import("./build-source.ts"),
  ] = await Promise.all([
    import(import.meta.resolve("./load-source.ts")),
    import(import.meta.resolve("./build-source.ts")),
  ]);
  const output = resolve(join(dirname(source), "out"));
  using _folder = isScript(source) ? provisionalFolder(output) : undefined;
  return await loadSource(resolve(source), { ...settings, output, board: flags.board });
}

/** Reads `--outline-gap` as nanometres. */
export function outlineGapOf(text: string | undefined): number | undefined {
  const gap = text === undefined ? undefined : parseLength(text, "--outline-gap");
  if (gap === undefined || gap >= 0) return gap;
  throw new UsageError(`--outline-gap takes a length of 0 or more, not "${text}"`);
}

function rolesOf(pairs: readonly string[]): OpenOptions["roles"] {
  return Object.fromEntries(pairs.map((pair): [string, Role] => {
    const at = pair.lastIndexOf("=");
    if (at < 1) throw new UsageError(`--role takes FILE=ROLE, as in a.gm2=outline, not "${pair}"`);
    const typed = pair.slice(at + 1).trim().toLowerCase().replace(/[-_ ]+/g, " ");
    const role = ROLES.find((role) => role === typed);
    if (role) return [pair.slice(0, at), role];
    const hint = didYouMean(typed, ROLES) || `; the roles are ${listNames(ROLES, "and", 20)}`;
    throw new UsageError(`--role: there is no role "${pair.slice(at + 1)}"${hint}`);
  }));
}

async function checkedDrillFormat(text: string | undefined): Promise<string | undefined> {
  if (text === undefined) return undefined;
  const { parseDrillFormat }: typeof import("../formats/excellon/drill-format.ts") = await import(
    import.meta.resolve("../formats/excellon/drill-format.ts")
  );
  try {
    parseDrillFormat(text);
    return text;
  } catch (error) {
    throw error instanceof PegboardError ? new UsageError(error.message) : error;
  }
}
