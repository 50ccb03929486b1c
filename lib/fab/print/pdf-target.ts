// What may stand where a PDF is to be written.
import { extname } from "node:path";
import { statOf } from "../../base/file-error.ts";
import { PegboardError } from "../../base/problem.ts";
import { readFileChecked } from "../../base/read-file.ts";

const LARGEST_PDF = 2 ** 30;
/** `/Producer` and the start of "Pegboard ", as PdfFile writes them. */
const PRODUCER = "/Producer <FEFF0050006500670062006F0061007200640020";

/** Refuses to replace a file that is no PDF by name or content, which `-o *.gbr` would do. */
export async function refuseOtherKind(path: string): Promise<void> {
  if (extname(path).toLowerCase() === ".pdf") return;
  const text = await textAt(path);
  if (!text || text.startsWith("%PDF-")) return;
  const message = "this is not a PDF, so it is not replaced; give the output a name ending in .pdf";
  throw new PegboardError(message, { file: path });
}

/** Refuses to replace anything but a PDF that is still as Pegboard wrote it. */
export async function refuseStranger(path: string): Promise<void> {
  if (!statOf(path)) return;
  const text = await textAt(path);
  const producer = text.lastIndexOf(PRODUCER);
  // A reader that saves notes appends them after the first end-of-file mark.
  if (producer >= 0 && text.slice(text.indexOf("%%EOF", producer)).trim() === "%%EOF") return;
  const message = "Pegboard did not write this file, or it was edited since; move it, " +
    "or name the output with -o, which replaces a PDF";
  throw new PegboardError(message, { file: path });
}

/** Gives the start and the end of a plain file, if there is one. */
async function textAt(path: string): Promise<string> {
  if (!statOf(path)?.isFile) return "";
  const bytes = await readFileChecked(path, LARGEST_PDF);
  const tail = Math.max(8, bytes.length - 2 ** 20);
  const decoder = new TextDecoder();
  return decoder.decode(bytes.subarray(0, 8)) + decoder.decode(bytes.subarray(tail));
}
