import { join } from "node:path";
import { CHUNK_SIZE } from "./byte-stream.ts";
import { entryAt } from "./file-error.ts";
import { PegboardError, type Problem } from "./problem.ts";

/** The file in an output folder that lists what Pegboard wrote there. */
export const MANIFEST_NAME = ".pegboard-manifest.json";
const MANIFEST_VERSION = 1;

/** One file that Pegboard wrote. */
export interface ManifestEntry {
  readonly path: string;
  readonly kind: string;
  readonly sha256: string;
}

/** What Pegboard wrote to a folder, and for which board. */
export interface Manifest {
  readonly board?: string;
  readonly source?: string;
  readonly files: readonly ManifestEntry[];
}

/** Tells whether a path, written with `/`, stays inside its folder on every system. */
export function isInnerPath(path: unknown): path is string {
  return typeof path === "string" && !/[\\:\0]/.test(path) &&
    path.split("/").every((name) => !/^[. ]*$/.test(name));
}

/** Tells whether a path may name an output: inside its folder, and not one of Pegboard's records. */
export function isOutputPath(path: unknown): path is string {
  return isInnerPath(path) && !path.toLowerCase().startsWith(".pegboard-");
}

/** Reads a folder's manifest. A damaged one is reported and vouches for no file. */
export function readManifest(directory: string, problems: Problem[]): Manifest {
  const file = join(directory, MANIFEST_NAME);
  const entry = entryAt(file);
  if (entry === undefined) return { files: [] };
  const { version, board, source, files } = parseRecord(
    entry.isFile ? Deno.readTextFileSync(file) : "",
  );
  if (typeof version === "number" && version > MANIFEST_VERSION) {
    const message = "a newer Pegboard wrote this folder; upgrade, or choose another folder";
    throw new PegboardError(message, { file });
  }
  if (version === MANIFEST_VERSION && Array.isArray(files) && files.every(isEntry)) {
    return { board: textOrNothing(board), source: textOrNothing(source), files };
  }
  const message = "this list of earlier outputs is damaged, so none of them was removed";
  problems.push({ severity: "warning", file, message });
  return { files: [] };
}

/** Gives the bytes of a manifest, which do not depend on the order of its files. */
export function encodeManifest({ board, source, files }: Manifest): Uint8Array {
  const sorted = files.map(({ path, kind, sha256 }) => ({ path, kind, sha256 }))
    .sort((a, b) => a.path < b.path ? -1 : 1);
  const record = { version: MANIFEST_VERSION, board, source, files: sorted };
  return new TextEncoder().encode(JSON.stringify(record, null, 2) + "\n");
}

/** Gives the SHA-256 of some bytes in hexadecimal. */
export async function sha256Of(bytes: Uint8Array): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource)).toHex();
}

/** Gives the SHA-256 of a file in hexadecimal, in memory that does not grow with the file. */
export async function sha256OfFile(path: string): Promise<string> {
  if (Deno.statSync(path).size <= 4 * CHUNK_SIZE) return await sha256Of(Deno.readFileSync(path));
  // This takes longer to load than a small board takes to hash.
  const hash = (await import("node:crypto")).createHash("sha256");
  using file = Deno.openSync(path);
  const buffer = new Uint8Array(CHUNK_SIZE);
  for (let count; (count = file.readSync(buffer)) !== null;) hash.update(buffer.subarray(0, count));
  return hash.digest("hex");
}

/** Reads a JSON object, and gives an empty one for any other text. */
export function parseRecord(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text.trim()));
  } catch {
    return {};
  }
}

function isEntry(value: unknown): value is ManifestEntry {
  const { path, kind, sha256 } = Object(value);
  return isOutputPath(path) && typeof kind === "string" && typeof sha256 === "string";
}

function textOrNothing(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
