import type { CommandTable } from "./command.ts";

/** The commands that do something here. */
export const COMMANDS: CommandTable = {
  // Editing: add `...EDITING_COMMANDS` from editing/ here.
};
