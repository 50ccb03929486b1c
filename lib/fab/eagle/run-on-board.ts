import { dirname, resolve } from "node:path";
import type { Site } from "../../base/call-site.ts";
import { statOf } from "../../base/file-error.ts";
import type { Problem } from "../../base/problem.ts";
import type { Board } from "../../design/board.ts";
import { withExtension } from "../../formats/eagle/script/job-files.ts";
import { readSource, runSource } from "../../formats/eagle/script/run.ts";
import { Session } from "../../formats/eagle/script/session.ts";
import { airwiresOf } from "../check/airwires-of.ts";
import { simulateBriefly } from "./simulate-briefly.ts";

/** The session of each board that commands have run on. */
export const SESSIONS: WeakMap<Board, Session> = new WeakMap();

/** Runs a string or a file of commands in a board's session. */
export async function runOnBoard(
  board: Board,
  given: { readonly text: string } | { readonly path: string },
  caller: Site | undefined,
): Promise<Problem[]> {
  const source = "text" in given
    ? { text: given.text.replace(/\r\n?/g, "\n"), caller }
    : await readSource(
      resolve(statOf(given.path)?.isFile ? given.path : withExtension(given.path, ".scr")),
    );
  const session = SESSIONS.get(board) ?? new Session(board, airwiresOf, simulateBriefly);
  SESSIONS.set(board, session);
  const folder = source.file === undefined ? Deno.cwd() : dirname(source.file);
  return await runSource(session, source, { folder, readable: inSandbox() || [Deno.cwd()] });
}

/** Tells whether Deno itself limits what is read, as it does for a script, so that flags can widen it. */
export function inSandbox(): boolean {
  return Deno.permissions.querySync({ name: "read" }).state !== "granted";
}
