import { extname, join, parse } from "node:path";
import { decodeStart, decodeText } from "../../base/decode-text.ts";
import { explainFileError, statOf } from "../../base/file-error.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { readFileChecked, readFileCheckedSync } from "../../base/read-file.ts";
import { listNames } from "../../base/suggest.ts";
import type { PartType } from "../../design/part-type.ts";
import { raw } from "../../design/raw.ts";
import { looksLikeEagle } from "../../formats/eagle/xml/recognize.ts";
import { looksLikeFootprint } from "../../formats/kicad/footprint/sniff.ts";
import { Library } from "./library.ts";

const LIMIT_BYTES = 64 * 2 ** 20;

/** Reads a library file of any kind, or lists a folder of KiCad footprints. */
export async function readLibrary(path: string): Promise<Library> {
  if (statOf(path)?.isDirectory) return await readFolder(path);
  const bytes = await readFileChecked(path, LIMIT_BYTES);
  const [start, ending] = [decodeStart(bytes), extname(path).toLowerCase()];
  if (looksLikeEagle(bytes)) {
    const { readEagleLibrary } = await import("../../formats/eagle/library/read-library.ts");
    const { readers, problems } = readEagleLibrary(bytes, path);
    return libraryOf(path, readers, problems);
  }
  if (start.startsWith("PCBNEW-LibModule")) {
    throw new PegboardError(
      "this is KiCad's old .mod library; convert it with: kicad-cli fp upgrade -o NEW.pretty OLD.mod",
      { file: path },
    );
  }
  if (looksLikeFootprint(start) || ending === ".kicad_mod") {
    const { readFootprintFile } = await import("../../formats/kicad/footprint/read-file.ts");
    const type = readFootprintFile(bytes, path, nameOf(path));
    return libraryOf(path, new Map([[type.name, () => type]]), type[raw].problems);
  }
  const { text, guess } = decodeText(bytes);
  if (text.trim() === "") throw new PegboardError("the file is empty", { file: path });
  const { looksLikeOsmond } = await import("../../formats/osmond/read-design.ts");
  if (!looksLikeOsmond(text) && ending !== ".osm") {
    throw new PegboardError(
      /^\s*\(kicad_pcb\s/.test(start)
        ? "this is a board; openBoard() opens it, and each of its parts has a type"
        : "this is not a library that Pegboard reads: KiCad's .pretty and .kicad_mod, " +
          "EAGLE's .lbr or Osmond's .osm",
      { file: path },
    );
  }
  const { osmondBoard } = await import("../../formats/osmond/load-osmond.ts");
  const { types, problems } = osmondBoard(text, path)[raw];
  if (guess) problems.unshift({ severity: "warning", message: guess, file: path });
  return libraryOf(path, new Map([...types].map(([name, type]) => [name, () => type])), problems);
}

function libraryOf(
  path: string,
  readers: ReadonlyMap<string, () => PartType>,
  problems?: readonly Problem[],
): Library {
  if (readers.size === 0) throw new PegboardError("the library has no footprints", { file: path });
  return new Library(path, readers, problems);
}

/** KiCad names a footprint after its file, whatever the file says inside. */
function nameOf(path: string): string | undefined {
  const { name, ext } = parse(path);
  // macOS hands out file names with their accents taken apart.
  return ext.toLowerCase() === ".kicad_mod" ? name.normalize() : undefined;
}

async function readFolder(path: string): Promise<Library> {
  const { readFootprintFile } = await import("../../formats/kicad/footprint/read-file.ts");
  let entries: string[];
  try {
    // Hidden files include the "._" twins that macOS leaves in archives.
    entries = (await Array.fromAsync(Deno.readDir(path), ({ name }) => name))
      .filter((name) => !name.startsWith(".")).sort();
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
  const readers = new Map<string, () => PartType>();
  for (const entry of entries) {
    const [name, file] = [nameOf(entry), join(path, entry)];
    if (name === undefined) continue;
    readers.set(name, () => readFootprintFile(readFileCheckedSync(file, LIMIT_BYTES), file, name));
  }
  if (readers.size > 0) return new Library(path, readers);
  const inside = entries.filter((entry) => /\.(pretty|lbr)$/i.test(entry));
  const hint = inside.length > 0 ? `; open ${listNames(inside, "or", 6)} in it` : "";
  throw new PegboardError(`the folder has no .kicad_mod files${hint}`, { file: path });
}
