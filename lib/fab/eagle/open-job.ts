import { dirname, parse, resolve } from "node:path";
import { PegboardError } from "../../base/problem.ts";
import { Board } from "../../design/board.ts";
import { raw } from "../../design/raw.ts";
import { MissingCopper } from "../../formats/eagle/script/drawing/draw.ts";
import { fileName } from "../../formats/eagle/script/editors.ts";
import { findFile, type JobFiles } from "../../formats/eagle/script/job-files.ts";
import { readSource, runSource, type Source } from "../../formats/eagle/script/run.ts";
import { Session } from "../../formats/eagle/script/session.ts";
import { surveyOf } from "../../formats/eagle/script/survey.ts";
import { airwiresOf } from "../check/airwires-of.ts";
import { layOutTypes } from "../library/library-board.ts";
import { inSandbox, SESSIONS } from "./run-on-board.ts";
import { simulateBriefly } from "./simulate-briefly.ts";

/** What a job may read, and what it starts from. */
export interface JobOptions extends Partial<Pick<JobFiles, "readable" | "onFile">> {
  /** The board file to apply it to, whatever its EDIT names. */
  readonly board?: string;
}

/** Runs a command file on the board that its EDIT names, or else on a new one. */
export async function openJob(
  path: string,
  openBoard: (path: string) => Promise<Board>,
  { board: given, readable = inSandbox() || [], onFile }: JobOptions = {},
): Promise<Board> {
  const file = resolve(path);
  const [source, files] = [await readSource(file), { folder: dirname(file), readable, onFile }];
  const { edits, unitless } = surveyOf(source.text);
  const name = edits && fileName(edits.name);
  const base = given ??
    (edits && findFile(files, /^([a-z]:|\/)/i.test(edits.name) ? name! : edits.name));
  const session = base
    ? await runOnFile(source, files, await openBoard(base), name)
    : await runOnNew(source, files, parse(name ?? file).name.trim() || "board");
  const { board } = session;
  const tell = (message: string, line?: number): unknown =>
    board[raw].problems.push({ severity: "note", message, file, line });
  SESSIONS.set(board, session);
  if (unitless && session.lastGrid === undefined) {
    const unit = session.settings.unit.toLowerCase();
    tell(`no GRID states the unit of plain numbers, so they are read as ${unit}`, unitless);
  }
  if (base) return board;

  board.unit = "mm";
  board[raw].file = file;
  if (edits) tell(`there is no ${name} beside the job, so it starts a new board`, edits.line);
  if (session.copper.length > 2) {
    tell(`the board has ${session.copper.length} copper layers: ${session.copper.join(", ")}`);
  }
  const { parts, traces, holes, fills, pours, texts, outline, types } = board[raw];
  if (outline.edges.length > 0 || session.cuts.marks.length > 0) return board;
  if ([parts, traces, holes, fills, pours, texts].some(({ size }) => size > 0)) {
    // Many jobs are only a logo or a coil, whose artwork is wanted as it is.
    tell("the job draws no edge on layer 20 (Dimension), so its artwork is not a board to order");
    return board.waive("missingLayer", { reason: "the job draws only a part of a board" });
  }
  if (types.size === 0) {
    throw new PegboardError("the job draws nothing on a board and defines no package", { file });
  }
  tell("the job only defines packages, so the board is a sample with one part of each");
  return layOutTypes(board, [...types.values()]);
}

async function runOnFile(
  source: Source,
  files: JobFiles,
  board: Board,
  name?: string,
): Promise<Session> {
  const session = SESSIONS.get(board) ?? new Session(board, airwiresOf, simulateBriefly);
  session.boardName = name && parse(name).name;
  await runSource(session, source, files);
  return session;
}

// Commands do not state a layer setup, so the board gets the inner layers that they turn out to use.
async function runOnNew(source: Source, files: JobFiles, name: string): Promise<Session> {
  for (const used = new Set([1, 16]);;) {
    // Boards are made with an even number of layers.
    const spare = [2, 15, 3, 14, 4, 13, 5, 12, 6, 11, 7, 10, 8, 9].find((each) => !used.has(each));
    const copper = [...used, ...used.size % 2 === 1 ? [spare!] : []].sort((a, b) => a - b);
    const session = new Session(
      new Board({ name, unit: "inch", copperLayers: copper.length }),
      airwiresOf,
      simulateBriefly,
      copper,
    );
    try {
      await runSource(session, source, files);
      return session;
    } catch (error) {
      if (!(error instanceof PegboardError)) throw error;
      if (error.cause instanceof MissingCopper) used.add(error.cause.layer);
      else if (session.board.parts.length === 0 && /^there is no part/.test(error.message)) {
        const hint = "--board FILE, or EDIT NAME.brd in the job, applies it to a board that exists";
        throw new PegboardError(`${error.message.replace(/\?$/, "")}; ${hint}`, error.problem);
      } else throw error;
    }
  }
}
