import { isDrillSideFile, isExcellon } from "../../formats/excellon/sniff.ts";
import { isJob } from "../../formats/gerber-job/sniff.ts";
import { isApertureTable, isGerber } from "../../formats/gerber/sniff.ts";
import { isIpc356 } from "../../formats/ipc356/sniff.ts";
import { isPartsTable } from "../../formats/tables/sniff.ts";
import type { InputFile } from "./input-file.ts";
import { roleFromName } from "../roles/layer-roles.ts";

/** What a file holds. A `side` file is no layer, but tells how to read the others. */
export type FileKind = "gerber" | "excellon" | "ipc356" | "job" | "table" | "side" | "zip";

/** A file of a known kind. */
export interface KnownFile extends InputFile {
  readonly kind: FileKind;
}

/** Documents and CAD projects that are zips inside. */
const ZIP_IN_DISGUISE = /\.(xls[xm]|docx|pptx|od[stgp]|jar|fzp?z|f3[dz]|fcstd|3mf|epro|pages)$/i;
/** Endings of Gerber and drill files that say nothing of the layer. */
const PLOT_ENDING = /\.(gbr|grb|gbx|ger|gerber|pho|art|gdo|fph|gm\d+|dr[dl]|xln|xnc|exc|ncd|cnc)$/i;

/** Tells by its content what a file is, or gives undefined if it is nothing that we read. */
export function kindOf(file: InputFile): FileKind | undefined {
  const { name } = file;
  const head = file.head();
  if (head.length === 0) return undefined;
  const startsAsZip = head[0] === 0x50 && head[1] === 0x4b && head[2] < 8;
  if (startsAsZip) return ZIP_IN_DISGUISE.test(name) ? undefined : "zip";
  if (isJob(head)) return "job";
  if (isGerber(head)) return "gerber";
  if (isIpc356(head)) return "ipc356";
  if (isExcellon(head)) return "excellon";
  // A list of diodes looks much like a list of D codes, so parts are tried first.
  if (isPartsTable(head, name)) return "table";
  if (isApertureTable(head) || isDrillSideFile(head, name) || /\.extrep$/i.test(name)) {
    return "side";
  }
  return /\.zip$/i.test(name) ? "zip" : undefined;
}

/** Tells whether a file holds artwork or holes. */
export function isArtwork({ kind }: KnownFile): boolean {
  return kind === "gerber" || kind === "excellon";
}

/** Tells whether a file's name plainly says that it is a layer of the board. */
export function isMeantAsLayer(name: string): boolean {
  // Only the ending counts, since "outline.dxf" and "top.png" are no layers.
  const ending = /\.\w+$/.exec(name)?.[0] ?? "";
  return PLOT_ENDING.test(ending) || / |outline/.test(roleFromName(`board${ending}`));
}
