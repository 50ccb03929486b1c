import type { Arguments } from "./arguments.ts";
import type { Session } from "./session.ts";

/**
 * Carries out one command, on the board or on `session.package`. A PegboardError that it throws gets
 * the file and line, and undoes the whole run. Arguments that it leaves are refused.
 */
export type Command = (args: Arguments, session: Session) => void | Promise<void>;

/** Commands by their full names, in capitals. */
export type CommandTable = Readonly<Record<string, Command>>;
