import { extname, parse, resolve } from "node:path";
import { decodeStart, decodeText } from "../base/decode-text.ts";
import { PegboardError } from "../base/problem.ts";
import { readFileChecked } from "../base/read-file.ts";
import { checkName } from "../base/validate.ts";
import type { Board } from "../design/board.ts";
import { raw } from "../design/raw.ts";
import { looksLikeFootprint } from "../formats/kicad/footprint/sniff.ts";
import { looksLikeEagle } from "../formats/eagle/xml/recognize.ts";
import { osmondBoard } from "../formats/osmond/load-osmond.ts";
import { looksLikeOsmond } from "../formats/osmond/read-design.ts";
import type { JobOptions } from "./eagle/open-job.ts";

const LIMIT_BYTES = 64 * 2 ** 20;
const KICAD_START = /^\s*\(\s*kicad_\w+\s/;

/**
 * Opens a board file: a KiCad or EAGLE board, an EAGLE command file, or an Osmond design, library or
 * netlist. The board is named after the file.
 *
 * ```ts ignore
 * const board = await openBoard("synth.osm");
 * board.part("R1").move(50, 0);
 * ```
 */
export async function openBoard(path: string): Promise<Board> {
  const ending = extname(checkName(path, "the board file's path")).toLowerCase();
  if (ending === ".pretty") return await openFootprints(path);
  if (ending === ".scr") return await openEagleJob(path);
  const bytes = await readFileChecked(path, LIMIT_BYTES);
  if (ending === ".lbr" || looksLikeFootprint(decodeStart(bytes))) {
    return await openFootprints(path);
  }
  const board = await (looksLikeEagle(bytes) ? readEagle : readText)(bytes, path);
  board.name = parse(path).name.trim() || board.name;
  board[raw].file = resolve(path);
  return board;
}

/** Runs a file of EAGLE commands, and gives the board that it makes or changes. */
export async function openEagleJob(path: string, options?: JobOptions): Promise<Board> {
  const { openJob }: typeof import("./eagle/open-job.ts") = await import(
    import.meta.resolve("./eagle/open-job.ts")
  );
  return await openJob(path, openBoard, options);
}

async function readEagle(bytes: Uint8Array, path: string): Promise<Board> {
  const { readEagleBoard }: typeof import("../formats/eagle/board/read-board.ts") = await import(
    import.meta.resolve("../formats/eagle/board/read-board.ts")
  );
  return readEagleBoard(bytes, path);
}

async function readText(bytes: Uint8Array, path: string): Promise<Board> {
  const { text, guess } = decodeText(bytes);
  if (text.trim() === "") throw new PegboardError("the file is empty", { file: path });
  const board = await readBoard(text, path);
  if (guess) board[raw].problems.unshift({ severity: "warning", message: guess, file: path });
  return board;
}

async function openFootprints(path: string): Promise<Board> {
  const { openLibraryBoard }: typeof import("./library/library-board.ts") = await import(
    import.meta.resolve("./library/library-board.ts")
  );
  return await openLibraryBoard(path);
}

// Content decides first. The imports are computed, so that only the reader in use is loaded.
async function readBoard(text: string, path: string): Promise<Board> {
  const extension = extname(path).toLowerCase();
  const osmond = looksLikeOsmond(text);
  if (KICAD_START.test(text) || !osmond && extension === ".kicad_pcb") {
    const { openKicadBoard }: typeof import("./open-kicad.ts") = await import(
      import.meta.resolve("./open-kicad.ts")
    );
    return await openKicadBoard(text, path);
  }
  if (osmond || extension === ".osm") return osmondBoard(text, path);
  throw new PegboardError(
    "this is not a board file that Pegboard reads: KiCad's .kicad_pcb, EAGLE's .brd or Osmond's .osm",
    { file: path },
  );
}
