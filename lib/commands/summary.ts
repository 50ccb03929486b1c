import { join } from "node:path";
import { boardBox } from "../artwork/board-box.ts";
import { panelBox } from "../artwork/scores.ts";
import { copperLayers, type PanelFacts, type Stack } from "../artwork/stack.ts";
import type { SavedFile, SavedFiles } from "../fab/save-stack.ts";
import { isEmptyBox } from "../geometry/box.ts";
import { formatMm } from "../geometry/units.ts";
import { findingLines, tally } from "./check/findings-text.ts";
import { reportProblems, shownPath } from "./framework/report.ts";
import { count, type Line, print, printAside } from "./framework/terminal.ts";

/** Prints the findings, problems and summary of a save, and tells whether it succeeded. */
export function reportSave(
  stack: Stack,
  { files, problems, report, picture }: SavedFiles,
  directory: string,
  force: boolean,
): boolean {
  if (report) printAside(findingLines(report));
  reportProblems([...report?.problems ?? [], ...problems]);
  const marked = picture ? `; they are marked in ${shownPath(join(directory, picture))}` : "";
  if (report && !report.passed && !force) {
    const message = `the check found ${tally(report)}${marked}. ` +
      "No fabrication files were written; --force writes them anyway";
    reportProblems([{ severity: "error", message }]);
    return false;
  }
  const verdict = report?.passed ? "checked:" : "published by force, despite";
  print([
    ...summarize(stack, files, shownPath(directory)),
    ...report ? [`  ${verdict} ${tally(report)}${marked}`] : [],
  ]);
  return !problems.some(({ severity }) => severity === "error");
}

function describePanel({ copies, scores, used }: PanelFacts): string {
  const boards = [...Map.groupBy(copies, ({ name }) => name)]
    .map(([name, { length }]) => `${length} × ${name}`);
  const cuts = scores.length > 0 ? `, ${count(scores.length, "V-cut")}` : "";
  return `${boards.join(", ")}${cuts}; ${Math.round(100 * used)}% of the panel is used`;
}

/** Describes in a few lines a board and the files that were written for it. */
function summarize(stack: Stack, files: readonly SavedFile[], directory: string): Line[] {
  const { panel } = stack;
  const box = panel ? panelBox(panel) : boardBox(stack);
  const size = isEmptyBox(box)
    ? "empty"
    : `${formatMm(box.x1 - box.x0, 2)} × ${formatMm(box.y1 - box.y0, 2)} mm`;
  const signals = new Set(stack.testPoints.flatMap(({ signal }) => signal ?? []));
  const slots = stack.layers.reduce((sum, layer) => sum + layer.slots.length, 0);
  const contents = [
    count(stack.placements.length, "part"),
    count(signals.size, "signal"),
    count(stack.layers.reduce((sum, layer) => sum + layer.holes.length, 0), "hole"),
    ...slots > 0 ? [count(slots, "slot")] : [],
  ];
  const hasEdge = stack.layers.some(({ role }) => role === "outline");
  const zip = hasEdge && files.find(({ kind }) => kind === "zip");
  return [
    [["bold", stack.name], `: ${size}, ${count(copperLayers(stack).length, "copper layer")}`],
    ...panel ? [`  ${describePanel(panel)}`] : [],
    `  ${contents.join(", ")}`,
    `  ${count(files.length, "file")} in ${directory}${
      zip ? `; send ${zip.path} to the board house` : ""
    }`,
  ];
}
