import { dirname, join } from "node:path";
import { PegboardError } from "./problem.ts";
import { entryAt, explainFileError } from "./file-error.ts";

/** Writes a file that the user named, whole or not at all, and makes the folders above it. */
export async function writeFileSafely(path: string, bytes: Uint8Array): Promise<void> {
  try {
    const existing = await Deno.stat(path).catch((error: unknown) => {
      if (!(error instanceof Deno.errors.NotFound)) throw error;
    });
    // Renaming would replace a pipe or a device such as /dev/stdout, and not write to it.
    if (existing && !existing.isFile) return await Deno.writeFile(path, bytes);
    const target = existing && entryAt(path)?.isSymlink ? await Deno.realPath(path) : path;
    await Deno.mkdir(dirname(target), { recursive: true });
    await writeBesideAndRename(target, bytes, existing?.mode ?? undefined);
  } catch (error) {
    throw explainFileError(error, "write", path);
  }
}

async function writeBesideAndRename(path: string, bytes: Uint8Array, mode?: number): Promise<void> {
  const beside = join(dirname(path), `.pegboard-${crypto.randomUUID()}.tmp`);
  try {
    await Deno.writeFile(beside, bytes, { createNew: true, mode });
    await Deno.rename(beside, path);
  } catch (error) {
    await Deno.remove(beside).catch(() => {});
    throw error;
  }
}

/** Refuses an output that is one of the inputs, under any name. */
export async function refuseInput(path: string, inputs: readonly string[]): Promise<void> {
  const real = (name: string): Promise<string | void> => Deno.realPath(name).catch(() => {});
  const target = await real(path);
  if (target === undefined || !(await Promise.all(inputs.map(real))).includes(target)) return;
  const message = "this is an input, and the output would replace it; choose another name";
  throw new PegboardError(message, { file: path });
}
