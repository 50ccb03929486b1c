import { PegboardError } from "../../../base/problem.ts";
import { didYouMean, listNames } from "../../../base/suggest.ts";
import { Arguments } from "./arguments.ts";
import type { CommandTable, Run } from "./command.ts";
import { MissingFile } from "./job-files.ts";
import type { Token } from "./lexer.ts";
import type { Session } from "./session.ts";
import { COMMAND_NAMES, type Statement } from "./statements.ts";
import { keywordsFor } from "./values.ts";

/** These work even in the sections that are skipped, since later sections depend on them. */
const EVERYWHERE = ["EDIT", "OPEN", "CLOSE", "USE", "SCRIPT", "GRID", "SET", "REMOVE"];
/** These change nothing that is made. */
// deno-fmt-ignore
const IDLE = [
  "ASSIGN", "ERC", "ERRORS", "HELP", "INFO", "LOCK", "MENU", "QUIT", "SMASH", "WRITE",
];
// deno-fmt-ignore
const OF_SCHEMATICS = [
  "BUS", "CONNECT", "GATESWAP", "INVOKE", "JUNCTION", "MODULE", "NET", "PIN", "PINSWAP", "PORT",
  "PREFIX", "TECHNOLOGY",
];
const INSTEAD: Readonly<Record<string, string>> = {
  RUN: "write the ULP's work as a script",
  ROUTE: "WIRE draws a trace",
  EXPORT: "build and render write the files",
  PRINT: "the pdf command prints",
  CAM: "build writes the fabrication files",
};

/** Carries out one statement. In eagle.scr, one that is not supported only warns. */
export async function dispatch(
  { head, tokens }: Statement,
  session: Session,
  table: CommandTable,
  run: Run,
): Promise<void> {
  const name = commandName(head, table);
  const { editor } = session;
  const args = new Arguments(name, tokens, session);
  const isForeign = editor === "symbol" || editor === "device" || editor === "schematic";
  if (isForeign && !EVERYWHERE.includes(name)) {
    // A misspelt command would pass for more arguments of one that has no `;`.
    const stray = tokens.find((token, i) =>
      token.opensLine && /^[a-z]+$/i.test(token.text) && tokens[i - 1]?.kind === "point"
    );
    if (stray) commandName(stray, table);
  } else if (table[name]) {
    try {
      await table[name](args, session, run);
    } catch (error) {
      // A start-up file names the files of its author's machine, which the job may never need.
      const isMissing = error instanceof MissingFile || error instanceof Deno.errors.NotCapable;
      if (!run.startup || !isMissing) throw error;
      return session.warn(
        `${name} ${tokens[0]?.text} was left out, since that cannot be read here`,
      );
    }
    if (!args.done) args.fail(`";"`);
  } else if (IDLE.includes(name)) session.skip(name);
  else if (OF_SCHEMATICS.includes(name)) {
    throw new PegboardError(
      `${name} belongs in a symbol, a device or a schematic, and a ${editor} is being edited`,
    );
  } else if (run.startup) session.warn(`${name} is not supported, and was left out`);
  else throw new PegboardError(`${name} is not supported; ${INSTEAD[name] ?? "take it out"}`);
}

function commandName({ kind, text, line }: Token, table: CommandTable): string {
  const names = kind === "word" ? keywordsFor(text, COMMAND_NAMES) : [];
  const working = names.filter((name) => table[name]);
  // RO is ROTATE and not ROUTE, and start-up files write GR for GRID.
  if (names.length > 0 && text.toUpperCase() === "GR") return "GRID";
  // SIGNAL is older than SIM, and kept its short form.
  if (names.length > 0 && text.toUpperCase() === "SI") return "SIGNAL";
  if (names.length === 1 || (working.length === 1 && working[0] === names[0])) return names[0];
  const shown = JSON.stringify(kind === "point" ? `(${text.slice(0, 40)})` : text.slice(0, 40));
  throw new PegboardError(
    names.length > 1
      ? `the command ${shown} could be ${listNames(names, "or")}; write more of it`
      : `there is no command ${shown}${didYouMean(text, COMMAND_NAMES)}`,
    { line },
  );
}
