import { type Role, ROLES } from "../artwork/layer.ts";
import type { Stack } from "../artwork/stack.ts";
import { PegboardError } from "../base/problem.ts";
import {
  checkBoolean,
  checkChoice,
  checkName,
  checkOptions,
  checkRange,
  checkString,
  describe,
} from "../base/validate.ts";
import { MAX_COORDINATE, MM, roundNm } from "../geometry/units.ts";

/** What `openStack` may be told. */
export interface OpenOptions {
  /** Reads the folders inside a folder too. Those inside a zip are always read. */
  readonly recursive?: boolean;
  /** Says what layers are, by file name or wildcard, as in `{ "*.gm2": "outline" }`. */
  readonly roles?: Readonly<Record<string, Role>>;
  /** Says how the numbers in drill files are written, as in `"inch,2:4"`. */
  readonly drillFormat?: string;
  /** The path of the aperture table for RS-274D files, if it does not lie beside them. */
  readonly apertures?: string;
  /** The widest gap in the outline to close, in millimetres. The default is 0.25. */
  readonly outlineGap?: number;
}

/**
 * Opens fabrication files as one stack: files, folders, zips, wildcards, or a list of these.
 *
 * What makes a layer unknowable is thrown as a `PegboardError`. Warnings, and notes of what was
 * guessed, are in the stack's `problems`.
 *
 * ```ts
 * import { Board, openStack, saveStack, toStack } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.outline.rectangle(0, 0, 30, 20);
 * await saveStack(await toStack(board), "out", { only: ["gerber"] });
 *
 * const stack = await openStack("out/gerbers");
 * for (const layer of stack.layers) console.log(layer.name, layer.role);
 * ```
 */
export async function openStack(
  paths: string | readonly string[],
  options: OpenOptions = {},
): Promise<Stack> {
  const list: readonly unknown[] = Array.isArray(paths) ? paths : [paths];
  if (list.length === 0) throw new PegboardError("openStack needs at least one path");
  const checked = list.map((path) => checkString(path, "each path to open"));
  if (checked.includes("")) throw new PegboardError("a path to open is empty");
  const { outlineGap } = checkOpenOptions(options);
  // The import is computed, so that a script which opens nothing does not wait for it.
  const { readStack }: typeof import("./open/read-stack.ts") = await import(
    import.meta.resolve("./open/read-stack.ts")
  );
  const stack = await readStack(checked, options);
  return outlineGap === undefined ? stack : { ...stack, outlineGap: roundNm(outlineGap * MM) };
}

function checkOpenOptions(options: OpenOptions): OpenOptions {
  const { recursive = false, roles = {}, drillFormat, apertures, outlineGap = 0 } = checkOptions(
    options,
    ["recursive", "roles", "drillFormat", "apertures", "outlineGap"],
    "openStack",
  );
  checkBoolean(recursive, "recursive");
  if (typeof roles !== "object" || roles === null || Symbol.iterator in roles) {
    throw new PegboardError(`roles must be like { "a.gm2": "outline" }, not ${describe(roles)}`);
  }
  for (const [name, role] of Object.entries(roles)) checkChoice(role, ROLES, `the role of ${name}`);
  if (drillFormat !== undefined) checkName(drillFormat, "drillFormat");
  if (apertures !== undefined) checkName(apertures, "apertures");
  checkRange(outlineGap, 0, MAX_COORDINATE / MM, "outlineGap");
  return options;
}
