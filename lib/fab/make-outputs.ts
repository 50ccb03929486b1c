import type { Stack } from "../artwork/stack.ts";
import { creationDate } from "../base/creation-date.ts";
import type { Problem } from "../base/problem.ts";
import { drillSets } from "../formats/excellon/drill-sets.ts";
import { writeExcellon } from "../formats/excellon/write-excellon.ts";
import { writeGerber } from "../formats/gerber/write-gerber.ts";
import { FileNames } from "./file-names.ts";
import type { OutputFile, OutputKind } from "./output-kinds.ts";

export async function preloadOutputs(_only?: readonly OutputKind[]): Promise<void> {}

export async function makeOutputs(
  stack: Stack,
  only: readonly OutputKind[],
): Promise<{ files: OutputFile[]; problems: Problem[] }> {
  const names = new FileNames(stack);
  const date = creationDate();
  const files: OutputFile[] = [];
  for (const layer of stack.layers) {
    if (layer.graphics.length === 0 && ["drill", "other"].includes(layer.role)) continue;
    const bytes = writeGerber(layer, stack, date);
    files.push({ path: `gerbers/${names.gerber(layer)}`, kind: "gerber", bytes });
  }
  for (const set of drillSets(stack)) {
    files.push({
      path: `gerbers/${names.drill(set)}`,
      kind: "drill",
      bytes: writeExcellon(set, date),
    });
  }
  await preloadOutputs(only);
  return { files: files.filter(({ kind }) => only.includes(kind)), problems: [] };
}
