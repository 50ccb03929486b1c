import type { Site } from "../../../base/call-site.ts";
import { decodeText } from "../../../base/decode-text.ts";
import { formatProblem, PegboardError, type Place, type Problem } from "../../../base/problem.ts";
import { readFileChecked } from "../../../base/read-file.ts";
import { listNames } from "../../../base/suggest.ts";
import { raw } from "../../../design/raw.ts";
import { snapshot } from "../../../design/snapshot.ts";
import type { Run } from "./command.ts";
import { COMMANDS } from "./command-table.ts";
import { dispatch } from "./dispatch.ts";
import { keepLonePours } from "./drawing/draw.ts";
import { joinCuts } from "./drawing/outline.ts";
import { enter } from "./editors.ts";
import { findFile, type JobFiles } from "./job-files.ts";
import type { Editor, Session } from "./session.ts";
import { registerPackage } from "./shelf.ts";
import { statementsOf } from "./statements.ts";

/** Commands, with the file that they are from or else the script's line that gave them. */
export interface Source {
  readonly text: string;
  readonly file?: string;
  readonly caller?: Site;
  /** Set if the file's encoding was guessed. */
  readonly guess?: string;
}

const LIMIT_BYTES = 32 * 2 ** 20;
const DEEPEST = 16;
const MOST_FILES = 2000;
// deno-fmt-ignore
const LABELS: Readonly<Record<Editor, string>> = {
  board: "BRD", library: "LBR", package: "PAC", symbol: "SYM", device: "DEV", schematic: "SCH",
};

/** Reads a command file. */
export async function readSource(file: string): Promise<Source> {
  const source = { ...decodeText(await readFileChecked(file, LIMIT_BYTES)), file };
  if (!source.text.includes("\0")) return source;
  throw new PegboardError("this is not text, so it holds no EAGLE commands", { file });
}

/** Runs commands, and gives the warnings and notes. If one fails, all is put back as it was. */
export async function runSource(
  session: Session,
  source: Source,
  files: JobFiles,
): Promise<Problem[]> {
  const state = session.board[raw];
  const restore = snapshot(session);
  try {
    state.sites.pinned = true;
    session.problems = [];
    session.skipped.clear();
    const runner = new Runner(session, files, source.file);
    if (!session.started) {
      session.started = true;
      await runner.startUp([]);
    }
    await runner.run(source, [], false);
    // A later call is not meant for a section that is skipped.
    if (!["board", "library", "package"].includes(session.editor)) enter(session, "board");
    registerPackage(session);
    joinCuts(session);
    keepLonePours(session);
    const problems = summed(session, source);
    const told = new Set(state.problems.map(formatProblem));
    state.problems.push(...problems.filter((problem) => !told.has(formatProblem(problem))));
    return problems;
  } catch (error) {
    restore();
    throw error;
  } finally {
    Object.assign(state.sites, { pinned: false, current: undefined });
  }
}

class Runner {
  #fileCount = 0;
  #startup: Source | undefined | null = null;

  constructor(readonly session: Session, readonly files: JobFiles, readonly job?: string) {}

  /** Runs a text. `above` lists the files that led to it. */
  async run(source: Source, above: readonly string[], startup: boolean): Promise<void> {
    const { session } = this;
    const { text, file } = source;
    const [editor, edited, trail] = [
      session.editor,
      session.package,
      file ? [...above, file] : above,
    ];
    const run: Run = {
      file,
      files: this.files,
      startup,
      script: async (path) => await this.run(await this.#nested(path, trail), trail, startup),
      startUp: () => startup ? Promise.resolve() : this.startUp(trail),
    };
    if (source.guess && isOutsideComments(text)) {
      session.problems.push({ severity: "warning", message: source.guess, file });
    }
    let [line, active] = [1, true];
    try {
      for (const statement of statementsOf(text)) {
        const { head } = statement;
        line = head.line;
        if (head.kind === "label") active = head.text === LABELS[session.editor];
        if (!active && !startup && head.kind === "label") session.skip(`the ${head.text}: section`);
        if (!active || head.kind === "label") continue;
        session.board[raw].sites.current = file ? { file, line } : source.caller;
        session.place = session.board[raw].sites.current ?? {};
        await dispatch(statement, session, COMMANDS, run);
      }
      // A file that defines packages must not leave its caller drawing in the last of them.
      if (file && (session.editor !== editor || session.package !== edited)) {
        enter(session, editor);
        session.package = edited;
      }
    } catch (error) {
      throw placed(error, source, line);
    }
  }

  /** Runs eagle.scr, if the project has one, for what is now being edited. */
  async startUp(above: readonly string[]): Promise<void> {
    const { session } = this;
    if (this.#startup === null) {
      const file = findFile(this.files, "eagle.scr");
      this.#startup = file === undefined || file === this.job ? undefined : await readSource(file);
    }
    if (!this.#startup) return;
    const { place, gridIsJobs, settings: { unit } } = session;
    await this.run(this.#startup, above, true);
    session.place = place;
    if (gridIsJobs && session.settings.unit !== unit) {
      session.warn(
        `eagle.scr changes the unit from ${unit} to ${session.settings.unit} here; ` +
          `give GRID again after this command if that is not meant`,
      );
    }
  }

  async #nested(path: string, trail: readonly string[]): Promise<Source> {
    if (trail.length >= DEEPEST) {
      const cause = trail.includes(path) ? "; this file runs itself" : "";
      throw new PegboardError(`SCRIPT goes deeper than the limit of ${DEEPEST} files${cause}`);
    }
    if (++this.#fileCount <= MOST_FILES) return await readSource(path);
    throw new PegboardError(`SCRIPT runs more than the limit of ${MOST_FILES} files`);
  }
}

// Generators put a © in their heading, which no guess can make wrong.
function isOutsideComments(text: string): boolean {
  return text.split("\n").some((line) => !/^\s*#/.test(line) && /[^\0-\x7f]/.test(line));
}

function placed(error: unknown, { text, file, caller }: Source, commandLine: number): unknown {
  if (!(error instanceof PegboardError)) return error;
  const { problem } = error;
  if (problem.file !== undefined && problem.line !== undefined) return error;
  const line = problem.line ?? commandLine;
  const cause = problem.file === undefined ? error.message : `${problem.file}: ${error.message}`;
  const sourceLine = text.split("\n", line)[line - 1]?.slice(0, 200);
  const place: Place = file ? { file, line, sourceLine } : caller ?? { line };
  const message = file ? cause : `line ${line} of the commands: ${cause}`;
  return Object.assign(new PegboardError(message, place), { cause: error });
}

function summed({ problems, skipped }: Session, { file, caller }: Source): Problem[] {
  const once = [...Map.groupBy(problems, ({ message }) => message).values()].map(([first]) =>
    first
  );
  if (skipped.size === 0) return once;
  const message = `skipped what has no bearing on the board: ${listNames([...skipped], "and", 8)}`;
  return [...once, { ...file ? { file } : caller, severity: "note", message }];
}
