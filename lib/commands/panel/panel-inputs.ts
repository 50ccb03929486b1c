import { basename, dirname, join, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { Stack } from "../../artwork/stack.ts";
import { statOf } from "../../base/file-error.ts";
import { panelize } from "../../fab/panelize.ts";
import { filesRead, saveStackFrom } from "../../fab/save-stack.ts";
import { needsRelaunch, relaunchWithoutPrompts } from "../framework/relaunch.ts";
import { isScript } from "../../runner/run-script.ts";
import { ruleOptions } from "../check/rule-options.ts";
import { UsageError } from "../framework/command.ts";
import { reportProblems } from "../framework/report.ts";
import { isWholeBoard, loadInputs } from "../load-inputs.ts";
import { chosenKinds } from "../output-flags.ts";
import type { PanelFlags } from "../panel.ts";
import { reportSave } from "../summary.ts";
import { wantedBoards } from "./boards.ts";
import { panelOptions } from "./options.ts";

/** Makes and saves a panel of what the paths hold, and tells whether it succeeded. */
export async function panelInputs(paths: readonly string[], flags: PanelFlags): Promise<boolean> {
  const [only, rules] = [chosenKinds(flags.only), ruleOptions(flags)];
  const wanted = wantedBoards(paths, flags);
  const options = panelOptions(flags, wanted);
  const hasScript = paths.some((path) => isScript(path) && isWholeBoard(path));
  if (!hasScript && flags.rule.length + flags.waive.length > 0) {
    throw new UsageError("--rule and --waive are for scripts; run check on finished files");
  }
  // Before any board is read, or the problems of those ahead of the script would be told twice.
  if (hasScript && needsRelaunch(flags)) Deno.exit(await relaunchWithoutPrompts(Deno.args));

  keepHeapSmall();
  const stacks = new Map<string, Stack>();
  const hasFiles = !paths.every(isWholeBoard);
  for (const { key, paths } of wanted) {
    if (stacks.has(key)) continue;
    const own = hasFiles && isWholeBoard(paths[0])
      ? { ...flags, role: [], "drill-format": undefined, apertures: undefined }
      : flags;
    const stack = await loadInputs(paths, own);
    // Its problems have been printed. Without its origins, a board file is not held to the rules.
    const origins = isScript(paths[0]) ? stack.origins : undefined;
    stacks.set(key, { ...stack, origins, problems: [] });
  }
  const panel = await panelize(
    wanted.map(({ key, quantity, at, rotate }) => ({
      board: stacks.get(key)!,
      quantity,
      at,
      rotate,
    })),
    options,
  );
  reportProblems(panel.problems);
  if (panel.problems.some(({ severity }) => severity === "error")) return false;

  const output = resolve(flags.output ?? join(folderBeside(paths[0]), "out"));
  const inputs = [
    ...paths.filter((path) => statOf(path)?.isFile),
    ...[...stacks.values()].flatMap(filesRead),
  ];
  const origin = { source: basename(resolve(paths[0])), inputs };
  const { force, "step-and-repeat": stepAndRepeat } = flags;
  const check = hasScript && rules;
  const saved = await saveStackFrom(origin, panel, output, { only, force, check, stepAndRepeat });
  return reportSave(panel, saved, output, force);
}

// Writing a hundred copies makes much garbage and keeps none. Left alone, V8 may guess from the
// reading that such objects last, and let the heap grow to four times what is live.
function keepHeapSmall(): void {
  setFlagsFromString("--no-allocation-site-pretenuring");
  setFlagsFromString("--heap-growing-percent=50");
}

// Nobody who names the folder that they are in expects files in the one above.
function folderBeside(path: string): string {
  return resolve(path) === Deno.cwd() ? Deno.cwd() : dirname(resolve(path));
}
