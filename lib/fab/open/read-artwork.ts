import { dirname, join } from "node:path";
import type { Layer } from "../../artwork/layer.ts";
import type { Placement } from "../../artwork/stack.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { readFileChecked } from "../../base/read-file.ts";
import { isApertureTable } from "../../formats/gerber/sniff.ts";
import type { FoundFile } from "./find-files.ts";
import { FILE_LIMIT, innerName } from "./input-file.ts";

/** A file's name and content, as the readers take their side files. */
export interface SideFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** What was read from one file. */
export interface Reading {
  readonly layer: Layer;
  readonly placements?: readonly Placement[];
  readonly problems: readonly Problem[];
}

/** Reads Gerber files, with the aperture table at `tablePath` or else those among the side files. */
export async function readGerbers(
  files: readonly FoundFile[],
  sideFiles: readonly SideFile[],
  tablePath: string | undefined,
): Promise<Map<FoundFile, Reading>> {
  const chosen = tablePath === undefined ? undefined : [await readTable(tablePath)];
  if (files.length === 0) return new Map();
  const { readGerber }: typeof import("../../formats/gerber/read-gerber.ts") = await import(
    import.meta.resolve("../../formats/gerber/read-gerber.ts")
  );
  const tables = sideFiles.filter(({ bytes }) => isApertureTable(bytes));
  const included = new Set<string>();
  const outcomes = files.map(({ file, read, beside }) => {
    const parts: string[] = [];
    const include = (name: string): Uint8Array | undefined => {
      parts.push(join(dirname(file), innerName(name) ?? "").toLowerCase());
      return beside(name);
    };
    try {
      const apertureTables = chosen ?? nearest(tables, file);
      const reading = readGerber(read(), { file, include, apertureTables });
      for (const part of parts) included.add(part);
      return reading;
    } catch (error) {
      if (error instanceof PegboardError) return error;
      throw error;
    }
  });
  // A file that another includes is a part of that one, and need not make sense alone.
  const isPart = ({ file, named }: FoundFile): boolean =>
    !named && included.has(join(file).toLowerCase());
  const wholes = files.filter((file) => !isPart(file));
  return new Map(wholes.map((file) => {
    const outcome = outcomes[files.indexOf(file)];
    if (outcome instanceof PegboardError) throw outcome;
    return [file, outcome];
  }));
}

/** Reads Excellon files, whose unstated number formats the artwork helps to settle. */
export async function readDrills(
  files: readonly FoundFile[],
  sideFiles: readonly SideFile[],
  artwork: Layer[],
  statedFormat: string | undefined,
): Promise<Map<FoundFile, Reading>> {
  if (files.length === 0 && statedFormat === undefined) return new Map();
  const [{ readExcellon }, { parseDrillFormat }]: [
    typeof import("../../formats/excellon/read-excellon.ts"),
    typeof import("../../formats/excellon/drill-format.ts"),
  ] = await Promise.all([
    import(import.meta.resolve("../../formats/excellon/read-excellon.ts")),
    import(import.meta.resolve("../../formats/excellon/drill-format.ts")),
  ]);
  const format = statedFormat === undefined ? undefined : parseDrillFormat(statedFormat);
  return new Map(files.map((found) => {
    const { file, read } = found;
    const options = { file, format, artwork, sideFiles: nearest(sideFiles, file) };
    return [found, readExcellon(read(), options)];
  }));
}

async function readTable(file: string): Promise<SideFile> {
  const bytes = await readFileChecked(file, FILE_LIMIT);
  if (isApertureTable(bytes)) return { file, bytes };
  throw new PegboardError("this is not an aperture table: no D codes with sizes are in it", {
    file,
  });
}

/** Keeps a board in one folder from taking its sizes from the board in the next. */
function nearest(sideFiles: readonly SideFile[], file: string): SideFile[] {
  const beside = sideFiles.filter((side) => dirname(side.file) === dirname(file));
  return beside.length > 0 ? beside : [...sideFiles];
}
