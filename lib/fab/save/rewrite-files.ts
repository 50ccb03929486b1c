import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { isDrillFile, type Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { FileUnit } from "../../artwork/writable-length.ts";
import { creationDate } from "../../base/creation-date.ts";
import type { Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { wholeDrillSet } from "../../formats/excellon/drill-sets.ts";
import { writeExcellon } from "../../formats/excellon/write-excellon.ts";
import { writeJob } from "../../formats/gerber-job/write-job.ts";
import { writeGerber } from "../../formats/gerber/write-gerber.ts";
import { writeIpc356 } from "../../formats/ipc356/write-ipc356.ts";
import { inNaturalOrder } from "../../formats/tables/fitted-parts.ts";
import { FileNames } from "./file-names.ts";
import { blaming, noteUnfitted, type Outputs } from "./make-outputs.ts";
import type { OutputFile, OutputKind } from "./output-kinds.ts";

/** The kinds of which a stack has one, however many files it was read from. */
const LISTS = ["netlist", "placement", "bom", "job"] as const;

type FileKind = "gerber" | "drill" | "copy" | typeof LISTS[number];

/** Makes a file for each of a stack's layers, under the name and in the unit that it came with. */
export async function rewriteFiles(stack: Stack, chosenUnit?: FileUnit): Promise<Outputs> {
  const names = new FileNames(stack);
  const date = creationDate();
  const layers = Object.groupBy(stack.layers, kindOf);
  const files: OutputFile[] = [];
  const problems: Problem[] = [];

  // A layer that was not read from a file has no name to keep.
  const gerberNames = new Map(
    layers.gerber?.map((each) => [each, each.source ? names.original(each) : names.gerber(each)]),
  );
  for (const [layer, path] of gerberNames) {
    const options = { unit: chosenUnit ?? layer.source?.unit, date };
    const drawn = layer.role === "drill" ? { ...layer, graphics: visibleGraphics(layer) } : layer;
    const bytes = await blaming(layer, () => writeGerber(drawn, stack, options));
    files.push({ path, kind: "gerber", bytes });
  }
  for (const layer of layers.drill ?? []) {
    const options = { unit: chosenUnit ?? layer.source?.unit, date };
    const set = wholeDrillSet(layer, stack);
    const path = layer.source ? names.original(layer) : names.drill(set);
    files.push({
      path,
      kind: "drill",
      bytes: await blaming(layer, () => writeExcellon(set, options)),
    });
  }
  for (const layer of layers.copy ?? []) {
    files.push({ path: names.original(layer), kind: "bom", bytes: layer.source!.bom! });
  }
  for (const list of LISTS) {
    const sources = layers[list];
    if (!sources) continue;
    const path = listName(list, sources, names);
    const kind: OutputKind = list === "job" ? "gerber" : list;
    const bytes = list === "job"
      ? await writeJob(stack, gerberNames, date)
      : await writeList(list, stack);
    files.push({ path, kind, bytes });
    if (sources.length > 1 || !sources[0].name.endsWith(path)) {
      const [{ name: file }, ...others] = sources;
      const company = others.length > 0
        ? `, with ${listNames(others.map(({ name }) => name))}`
        : "";
      problems.push({ severity: "note", file, message: `written as ${path}${company}` });
    }
  }
  return { files, problems: [...problems, ...noteUnfitted(stack, files.map(({ kind }) => kind))] };
}

function kindOf(layer: Layer): FileKind {
  const format = layer.source?.format;
  if (format === "ipc356") return "netlist";
  if (format === "job") return "job";
  if (layer.source?.bom) return "copy";
  if (format === "table") return layer.role === "placement" ? "placement" : "bom";
  return isDrillFile(layer) ? "drill" : "gerber";
}

function listName(list: FileKind, sources: readonly Layer[], names: FileNames): string {
  if (list === "job" || list === "netlist") return names.original(sources[0]);
  // The name of one of several tables, such as top.pos, would be untrue of them all.
  return sources.length > 1 ? names.claim("csv", list) : names.original(sources[0], "csv");
}

async function writeList(list: FileKind, stack: Stack): Promise<Uint8Array> {
  if (list === "netlist") return writeIpc356(stack);
  // Fiducials stay in a table that listed them, since the assembler's camera looks for them.
  const parts = inNaturalOrder(stack.placements.filter(({ populate }) => populate));
  if (list === "bom") {
    const { writeBom }: typeof import("../../formats/tables/write-bom.ts") = await import(
      import.meta.resolve("../../formats/tables/write-bom.ts")
    );
    return writeBom(parts.filter(({ mount }) => mount !== "none"));
  }
  const { writePlacement }: typeof import("../../formats/tables/write-placement.ts") = await import(
    import.meta.resolve("../../formats/tables/write-placement.ts")
  );
  return writePlacement(parts);
}
