import { attribute, drc, netClass } from "./annotations.ts";
import type { CommandTable } from "./command.ts";
import { pad, smd } from "./drawing/contacts.ts";
import { arc, polygon, wire } from "./drawing/lines.ts";
import { circle, hole, rect, text } from "./drawing/shapes.ts";
import { smdArray } from "./drawing/smd-array.ts";
import { via } from "./drawing/via.ts";
import { EDITING_COMMANDS } from "./editing/commands.ts";
import { close, description, edit, open, remove } from "./editors.ts";
import { grid, layer, mark } from "./grid.ts";
import { needFile, withExtension } from "./job-files.ts";
import { add, use } from "./libraries.ts";
import { sim, simOpToggle, sourceSetup } from "./simulation.ts";

/** The commands that do something here. */
export const COMMANDS: CommandTable = {
  ADD: add,
  ARC: arc,
  ATTRIBUTE: attribute,
  CIRCLE: circle,
  CLASS: netClass,
  CLOSE: close,
  DESCRIPTION: description,
  DRC: drc,
  EDIT: edit,
  GRID: grid,
  HOLE: hole,
  LAYER: layer,
  LINE: wire,
  MARK: mark,
  OPEN: open,
  PAD: pad,
  POLYGON: polygon,
  RECT: rect,
  REMOVE: remove,
  SCRIPT: (args, _session, { script, files, file }) =>
    script(needFile(files, withExtension(args.name("a file"), ".scr"), file)),
  SIM: sim,
  SIMOPTOGGLE: simOpToggle,
  SMD: smd,
  SMDARRAY: smdArray,
  SOURCESETUP: sourceSetup,
  TEXT: text,
  USE: use,
  VIA: via,
  WIRE: wire,
  ...EDITING_COMMANDS,
};
