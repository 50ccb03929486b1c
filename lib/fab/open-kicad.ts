import { basename, extname } from "node:path";
import { decodeText } from "../base/decode-text.ts";
import { statOf } from "../base/file-error.ts";
import type { Problem } from "../base/problem.ts";
import { readFileChecked } from "../base/read-file.ts";
import type { Board } from "../design/board.ts";
import { raw } from "../design/raw.ts";
import { readKicadBoard } from "../formats/kicad/board/read-board.ts";

const PROJECT_LIMIT_BYTES = 16 * 2 ** 20;

/** Reads a KiCad board with the project files that lie beside it. */
export async function openKicadBoard(text: string, path: string): Promise<Board> {
  const stem = path.slice(0, path.length - extname(path).length);
  const [projectFile, rulesFile] = [`${stem}.kicad_pro`, `${stem}.kicad_dru`];
  const [project, rules] = await Promise.all([projectFile, rulesFile].map(textIfThere));
  const board = await readKicadBoard(
    text,
    path,
    project === undefined ? undefined : { file: projectFile, text: project },
  );
  const warnings: Omit<Problem, "severity">[] = [];
  if (project === undefined) {
    const message = `no ${basename(projectFile)} can be read beside the board, ` +
      "so checks and refilled zones use KiCad's default rules";
    warnings.push({ message, file: path });
  }
  const line = rules?.split("\n").findIndex((each) => /^[^#]*\(\s*rule\b/.test(each)) ?? -1;
  if (line >= 0) {
    const message = "these custom rules are not applied to checks or to refilled zones; " +
      "a script can set board.rules and each signal's rules";
    warnings.push({ message, file: rulesFile, line: line + 1 });
  }
  board[raw].problems.unshift(
    ...warnings.map((each): Problem => ({ severity: "warning", ...each })),
  );
  return board;
}

async function textIfThere(path: string): Promise<string | undefined> {
  if (!statOf(path)?.isFile) return undefined;
  return decodeText(await readFileChecked(path, PROJECT_LIMIT_BYTES)).text;
}
