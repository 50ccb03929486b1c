import { PegboardError } from "../../base/problem.ts";
import { didYouMean } from "../../base/suggest.ts";
import type { Completions } from "../../fab/live-session.ts";

const COMMANDS = {
  eagle: ["COMMANDS", "Run EAGLE commands, as in .eagle MOVE R1 (10 5)"],
  load: ["FILE", "Run a script as if it were typed, run a .scr file, or open a board file"],
  undo: ["", "Take back the last entry"],
  save: ["FILE", "Write the entries as a script that builds this board"],
  help: ["", "Show this list"],
  exit: ["", "Leave"],
} as const;

/** A command that starts with a dot, with the rest of its entry. */
export interface DotCommand {
  readonly name: keyof typeof COMMANDS;
  readonly argument: string;
}

/** What `.help` prints. */
export const HELP: string = [
  "Type TypeScript. `board` and all that Pegboard exports are in scope, and Tab completes.",
  ...Object.entries(COMMANDS).map(([name, [operand, help]]) =>
    `  ${`.${name} ${operand}`.padEnd(17)}${help}`
  ),
].join("\n");

/** Gives the command that an entry is, if it is one. */
export function commandIn(entry: string): DotCommand | undefined {
  const [, word, rest] = /^\.([a-z]+)(?:\s+|;?$)(.*)$/is.exec(entry.trim()) ?? [];
  if (word === undefined) return undefined;
  const name = word.toLowerCase() as DotCommand["name"];
  if (!Object.hasOwn(COMMANDS, name)) {
    const hint = didYouMean(`.${word}`, dotted()) || "; .help lists them";
    throw new PegboardError(`there is no command .${word}${hint}`);
  }
  const [operand] = COMMANDS[name];
  if (!operand !== !rest) {
    throw new PegboardError(`.${name} takes ${operand || "nothing after it"}`);
  }
  return { name, argument: operand === "FILE" ? rest.replace(/^(["'])(.*)\1$/, "$2") : rest };
}

/** Gives the TypeScript that runs EAGLE commands, or loads a file that is not a script. */
export function entryFor({ name, argument }: DotCommand): string {
  const quoted = JSON.stringify(argument);
  if (name === "eagle") return `await runEagle(board, ${quoted});`;
  if (/\.scr$/i.test(argument)) return `await runEagleFile(board, ${quoted});`;
  return `const board = await openBoard(${quoted});`;
}

/** Completes the name of a command, if that is what the text starts. */
export function completeCommand(text: string): Completions | undefined {
  const word = text.trimStart();
  if (!/^\.[a-z]*$/.test(word)) return undefined;
  return { word, candidates: dotted().filter((name) => name.startsWith(word)).sort() };
}

function dotted(): string[] {
  return Object.keys(COMMANDS).map((name) => `.${name}`);
}
