import type { Arguments } from "./arguments.ts";
import type { JobFiles } from "./job-files.ts";
import type { Session } from "./session.ts";

/** The text that a command stands in, for the commands that read files. */
export interface Run {
  /** Its file, unless it is a string. */
  readonly file: string | undefined;
  readonly files: JobFiles;
  /** Whether it is eagle.scr, or was run by that. */
  readonly startup: boolean;
  /** Runs another file. */
  script(path: string): Promise<void>;
  /** Runs eagle.scr for what is now being edited. */
  startUp(): Promise<void>;
}

/**
 * Carries out one command, on the board or on `session.package`. A PegboardError that it throws gets
 * the file and line, and undoes the whole run. Arguments that it leaves are refused.
 */
export type Command = (args: Arguments, session: Session, run: Run) => void | Promise<void>;

/** Commands by their full names, in capitals. */
export type CommandTable = Readonly<Record<string, Command>>;
