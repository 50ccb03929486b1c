// EDIT, OPEN, CLOSE, REMOVE and DESCRIPTION, which choose what later commands work on.
import { parse } from "node:path";
import { PegboardError } from "../../../base/problem.ts";
import { Report } from "../../../base/report.ts";
import { raw } from "../../../design/raw.ts";
import { type EaglePackage, emptyPackage } from "../library/package.ts";
import { readPackage } from "../xml/read-drawing.ts";
import type { Tag } from "../xml/tag.ts";
import type { Arguments } from "./arguments.ts";
import type { Run } from "./command.ts";
import { named } from "./drawing/names.ts";
import { findFile, withExtension } from "./job-files.ts";
import { useLibrary } from "./libraries.ts";
import type { Editor, Session } from "./session.ts";
import { registerPackage } from "./shelf.ts";

const ENDINGS: readonly (readonly [RegExp, Editor])[] = [
  [/\.(pac|fpt)$/i, "package"],
  [/\.sym$/i, "symbol"],
  [/\.dev$/i, "device"],
  [/\.(sch|mod|[sm]\d+)$/i, "schematic"],
  [/\.brd$/i, "board"],
];

/** `EDIT name.pac`, `.sym`, `.dev`, `.sch` or `.brd` */
export async function edit(args: Arguments, session: Session, run: Run): Promise<void> {
  const { name, editor } = drawingOf(args, session);
  if (editor === "board") checkBoard(session, name);
  else if (name === "" && editor === "package") throw new PegboardError("a package needs a name");
  if (editor === "symbol" || editor === "device" || editor === "schematic") {
    session.skip(`the ${editor} ${name}`.trim());
  }
  const before = session.editor;
  if (before === "board" && editor !== "board" && editor !== "schematic") {
    enter(session, "library");
    await run.startUp();
  }
  enter(session, editor);
  if (editor === "package") {
    const { packages, opened } = session.shelf;
    const stored = opened && named(opened.packages(), name);
    const found = named(packages, name) ??
      (stored ? storedPackage(session, stored) : emptyPackage(name));
    packages.set(found.name, session.package = found);
  }
  if (editor !== before && editor !== "board") await run.startUp();
}

/** `OPEN library`, whose packages can then be edited and added. The file is never written. */
export async function open(args: Arguments, session: Session, run: Run): Promise<void> {
  const name = withExtension(args.name("a library"), ".lbr");
  // Generated files name a new library at some path of their author's.
  const file = findFile(run.files, /^([a-z]:)?[\\/]/i.test(name) ? fileName(name) : name, run.file);
  enter(session, "library");
  session.shelf.opened = file === undefined ? undefined : await useLibrary(session, file);
  await run.startUp();
}

/** `CLOSE`, which goes back to the board */
export function close(_args: Arguments, session: Session): void {
  enter(session, "board");
}

/** `REMOVE name.pac`. Files are never removed. */
export function remove(args: Arguments, session: Session): void {
  const { name, editor } = drawingOf(args, session);
  if (editor === "board") throw new PegboardError("REMOVE does not delete files here; take it out");
  if (editor !== "package") return session.skip(`the ${editor} ${name}`.trim());
  const found = named(session.shelf.packages, name);
  if (found && found === session.package) enter(session, "library");
  if (found) session.board[raw].types.delete(found.name);
  // An empty one hides the package that the open library may have of this name.
  session.shelf.packages.delete(found?.name ?? name);
  session.shelf.packages.set(name, emptyPackage(name));
}

/** `DESCRIPTION 'text'` */
export function description(args: Arguments, session: Session): void {
  const text = args.rest().map((token) => token.text).join(" ");
  if (!session.package) return session.skip(`the ${session.editor}'s description`);
  session.package.description = text.replace(/\\n|<[^<>]*>/g, " ").replace(/\s+/g, " ").trim();
}

/** Leaves what is being edited. The board has a window of its own in EAGLE, and keeps its grid. */
export function enter(session: Session, editor: Editor): void {
  const { settings, editor: before } = session;
  registerPackage(session);
  if (before === "board" && editor !== "board") {
    const { layer, mark, unit } = settings;
    session.boardSettings = session.lastGrid ? { layer, mark, unit } : { layer, mark };
    settings.mark = { x: 0, y: 0 };
  } else if (before !== "board" && editor === "board") {
    Object.assign(settings, session.boardSettings);
  }
  session.editor = editor;
  session.package = undefined;
}

/** Gives the last part of a path, which may be of Windows. */
export function fileName(path: string): string {
  return path.replace(/^.*[\\/]/s, "");
}

function storedPackage(session: Session, tag: Tag): EaglePackage {
  const report = new Report(tag.file);
  const found = readPackage(tag, report);
  session.problems.push(...report.problems);
  return found;
}

function drawingOf(args: Arguments, session: Session): { name: string; editor: Editor } {
  const given = args.name("a name such as SO8.pac");
  const [ending, editor] = ENDINGS.find(([ending]) => ending.test(given)) ?? [];
  if (ending && editor) return { name: given.replace(ending, ""), editor };
  // With no ending, a library takes the name for one more of the kind that it shows.
  if (["package", "symbol", "device"].includes(session.editor) && !/\.(lbr|scr)$/i.test(given)) {
    return { name: given, editor: session.editor };
  }
  throw new PegboardError(
    `${args.command} needs a name that ends in .pac, .sym, .dev, .sch or .brd, not "${given}"`,
  );
}

function checkBoard(session: Session, path: string): void {
  const name = fileName(path);
  const { file } = session.board;
  const known = session.boardName ?? (file && parse(file).name);
  if (name === "" || name.toUpperCase() === known?.toUpperCase()) return;
  if (session.boardName !== undefined) {
    throw new PegboardError(
      `commands work on one board, ${known}.brd; give ${name}.brd its own job`,
    );
  }
  if (known || name !== session.board.name) {
    session.warn(
      `${name}.brd is not opened; the commands go on with the board ${session.board.name}`,
    );
  }
  session.boardName = name;
}
