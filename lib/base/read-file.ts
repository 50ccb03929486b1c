import { ByteWriter } from "./byte-writer.ts";
import { explainFileError } from "./file-error.ts";
import { PegboardError } from "./problem.ts";

/** Reads a whole file, and refuses one of more than `limitBytes` without loading it. */
export async function readFileChecked(path: string, limitBytes: number): Promise<Uint8Array> {
  try {
    const info = await Deno.stat(path);
    if (info.isDirectory) {
      throw new PegboardError("cannot read: it is a folder, and a file is needed", { file: path });
    }
    if (info.size > limitBytes) throw tooLarge(path, limitBytes);
    return info.isFile ? await Deno.readFile(path) : await readStream(path, limitBytes);
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
}

/** Reads a plain file at once, and refuses one of more than `limitBytes` without loading it. */
export function readFileCheckedSync(path: string, limitBytes: number): Uint8Array {
  try {
    const info = Deno.statSync(path);
    if (!info.isFile) {
      throw new PegboardError("cannot read: it is not a plain file", { file: path });
    }
    if (info.size > limitBytes) throw tooLarge(path, limitBytes);
    return Deno.readFileSync(path);
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
}

// A pipe or a device states no size, and may never end.
async function readStream(path: string, limitBytes: number): Promise<Uint8Array> {
  const bytes = new ByteWriter();
  for await (const chunk of (await Deno.open(path)).readable) {
    if (bytes.bytes(chunk).length > limitBytes) throw tooLarge(path, limitBytes);
  }
  return bytes.finish();
}

function tooLarge(file: string, limitBytes: number): PegboardError {
  const unit = limitBytes % 2 ** 20 === 0 ? 2 ** 20 : 1e6;
  const limit = limitBytes >= 1e6 ? `${Math.round(limitBytes / unit)} MB` : `${limitBytes} bytes`;
  return new PegboardError(`the file is larger than the limit of ${limit}`, { file });
}
