import { PegboardError } from "../../../../base/problem.ts";
import type { Command, CommandTable } from "../command.ts";
import { joinCuts } from "../drawing/outline.ts";
import { change } from "./change.ts";
import { remove, slice, split } from "./cutting.ts";
import { name, value } from "./naming.ts";
import { PACKAGE_COMMANDS } from "./package-editing.ts";
import { group, mirror, move, rotate } from "./placing.ts";
import { takeChanges } from "./properties.ts";
import { ratsnest, ripup } from "./routing.ts";
import { set } from "./set.ts";
import { signal } from "./signal.ts";
import { display, show, window } from "./viewing.ts";

const ON_THE_BOARD: CommandTable = {
  CHANGE: change,
  DELETE: remove,
  DISPLAY: display,
  GROUP: group,
  MIRROR: mirror,
  MOVE: move,
  NAME: name,
  OPTIMIZE: (_, { board }) => void board.edit.optimize(),
  RATSNEST: ratsnest,
  RIPUP: ripup,
  ROTATE: rotate,
  SHOW: show,
  SIGNAL: signal,
  SLICE: slice,
  SPLIT: split,
  VALUE: value,
  WINDOW: window,
};

/** Outside the board these only concern a window. */
const OF_WINDOWS = ["DISPLAY", "SHOW", "WINDOW"];

/** The commands that change or show what is already there. */
export const EDITING_COMMANDS: CommandTable = {
  ...Object.fromEntries(Object.keys(ON_THE_BOARD).map((name) => [name, byEditor(name)])),
  SET: set,
};

function byEditor(name: string): Command {
  return (args, session, run) => {
    if (session.editor === "board") {
      // Picking and pouring need the outline that has been drawn so far.
      if (name !== "CHANGE") joinCuts(session);
      return ON_THE_BOARD[name](args, session, run);
    }
    if (session.package && PACKAGE_COMMANDS[name]) {
      return PACKAGE_COMMANDS[name](args, session, run);
    }
    if (name === "CHANGE") return void takeChanges(args, session);
    if (!OF_WINDOWS.includes(name)) {
      throw new PegboardError(
        `${name} works on the board, and a ${session.editor} is being edited`,
      );
    }
    args.rest();
    session.skip(`${name} in a library`);
  };
}
