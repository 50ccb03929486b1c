import { isDrillSideFile, isExcellon } from "../formats/excellon/sniff.ts";
import { isJob } from "../formats/gerber-job/sniff.ts";
import { isApertureTable, isGerber } from "../formats/gerber/sniff.ts";
import { isIpc356 } from "../formats/ipc356/sniff.ts";
import { isPartsTable } from "../formats/tables/sniff.ts";
import type { InputFile } from "./input-file.ts";
import { roleFromName } from "./layer-roles.ts";

/** What a file holds. A `side` file is no layer, but tells how to read the others. */
export type FileKind = "gerber" | "excellon" | "ipc356" | "job" | "table" | "side" | "zip";

/** A file of a known kind. */
export interface KnownFile extends InputFile {
  readonly kind: FileKind;
}

/** Documents and CAD projects that are zips inside. */
const ZIP_IN_DISGUISE = /\.(xls[xm]|docx|pptx|od[stgp]|jar|fzp?z|f3[dz]|fcstd|3mf|epro|pages)$/i;
const FABRICATION_NAME =
  /\.(g[tb][lsop]|gko|gm\d+|g\d+|gp\d+|gbr|grb|gbx|ger|pho|drl|drd|xln|exc)$/i;
const OTHER_NAME =
  /\.(txt|md|log|re?pt?|pdf|ps|svg|png|jpe?g|gif|bmp|dxf|dwg|ste?p|html?|xml|json|csv|xlsx?|docx?|[cm]?[jt]s|py|sh|bak|ini|cfg|brd|sch|kicad_\w+)$/i;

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
  if (isApertureTable(head) || isDrillSideFile(head, name)) return "side";
  if (isPartsTable(head, name)) return "table";
  return /\.zip$/i.test(name) ? "zip" : undefined;
}

/** Tells whether a file holds artwork or holes. */
export function isArtwork({ kind }: KnownFile): boolean {
  return kind === "gerber" || kind === "excellon";
}

/** Tells whether a file's name plainly says that it is a layer of the board. */
export function isMeantAsLayer(name: string): boolean {
  if (FABRICATION_NAME.test(name)) return true;
  // A role can also come from a word in the name, as in "outline.dxf" or "top".
  if (OTHER_NAME.test(name) || !/\.\w{2,3}$/.test(name)) return false;
  return / |outline/.test(roleFromName(name) ?? "") &&
    roleFromName(`x${name.slice(name.lastIndexOf("."))}`) !== "other";
}
