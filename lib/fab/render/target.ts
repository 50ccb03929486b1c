import { extname } from "node:path";
import { refuseInput } from "../../base/write-file.ts";
import type { Stack } from "../../artwork/stack.ts";
import { explainFileError } from "../../base/file-error.ts";
import { PegboardError } from "../../base/problem.ts";
import { PICTURE_FORMATS, type PictureFormat } from "../../render/render-scene.ts";

const PICTURE_START = /^(.PNG|%PDF-|(<\?xml[^>]*>\s*)?<svg)/;

/** Gives the format that a path's extension names, if it names one. */
export function formatByName(path: string): PictureFormat | undefined {
  return PICTURE_FORMATS.find((format) => extname(path).toLowerCase() === `.${format}`);
}

/** Refuses to replace an input, or a file that is no picture, as `-x png -o *.gbr` would. */
export async function checkTarget(stack: Stack, path: string): Promise<void> {
  await refuseInput(path, stack.layers.flatMap(({ source }) => source?.path ?? []));
  const existing = await Deno.stat(path).catch(() => {});
  if (formatByName(path) || !existing?.isFile || existing.size === 0) return;
  if (PICTURE_START.test(await startOf(path))) return;
  const message = "this is not a picture, so it is not replaced; choose another name";
  throw new PegboardError(message, { file: path });
}

async function startOf(path: string): Promise<string> {
  const start = new Uint8Array(100);
  try {
    using file = await Deno.open(path);
    await file.read(start);
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
  return new TextDecoder().decode(start);
}
