// USE and ADD.
import { basename, join } from "node:path";
import { statOf } from "../../../base/file-error.ts";
import { PegboardError } from "../../../base/problem.ts";
import { readFileChecked } from "../../../base/read-file.ts";
import { Report } from "../../../base/report.ts";
import { wildcardPattern } from "../../../base/wildcard.ts";
import { Part } from "../../../design/part.ts";
import { raw } from "../../../design/raw.ts";
import { eaglePose } from "../library/lettering.ts";
import { packageTags } from "../library/read-library.ts";
import type { Arguments } from "./arguments.ts";
import type { Run } from "./command.ts";
import { onBoard } from "./drawing/draw.ts";
import { freeName, named } from "./drawing/names.ts";
import { findFile, needFile, withExtension } from "./job-files.ts";
import type { Session } from "./session.ts";
import { type EagleLibrary, findPackage } from "./shelf.ts";
import type { Orientation } from "./values.ts";

const LIMIT_BYTES = 64 * 2 ** 20;

/** `USE library…`, where a folder or a wildcard stands for several, and `-library` drops one */
export async function use(args: Arguments, session: Session, run: Run): Promise<void> {
  const { libraries } = session.shelf;
  while (!args.done) {
    const name = args.name("a library").replaceAll("\\", "/");
    const pattern = wildcardPattern(stemOf(name.replace(/^-/, "")));
    if (name.startsWith("-")) {
      for (const stem of libraries.keys()) if (pattern.test(stem)) libraries.delete(stem);
      continue;
    }
    const isWild = /[*?]/.test(basename(name));
    const place = findFile(run.files, isWild ? join(name, "..") : name, run.file);
    const names = place && statOf(place)?.isDirectory
      ? [...Deno.readDirSync(place)].map((entry) => entry.name).sort()
        .filter((each) => /^[^.].*\.lbr$/i.test(each) && (!isWild || pattern.test(stemOf(each))))
        .map((each) => join(place, each))
      : [withExtension(name, ".lbr")];
    for (const each of names) await useLibrary(session, needFile(run.files, each, run.file));
  }
}

/** Reads a library, and has ADD look in it. */
export async function useLibrary(session: Session, file: string): Promise<EagleLibrary> {
  const report = new Report(file);
  const packages = packageTags(await readFileChecked(file, LIMIT_BYTES), file, report);
  session.problems.push(...report.problems);
  // Behind a function they are out of a snapshot's reach, and nothing changes them.
  const library = { file, packages: () => packages, types: new Map() };
  session.shelf.libraries.set(stemOf(file), library);
  return library;
}

/** `ADD package[@library] [name] [orientation] point…` */
export async function add(args: Arguments, session: Session, run: Run): Promise<void> {
  const { board, shelf } = session;
  const [, wanted, stem] = /^(.+?)(?:@([^@]+))?$/s.exec(args.name("a package")) ??
    args.fail("a package");
  let library = stem === undefined ? undefined : named(shelf.libraries, stemOf(stem));
  if (stem !== undefined && !library) {
    const file = findFile(run.files, withExtension(stem, ".lbr"), run.file);
    if (file) library = await useLibrary(session, file);
    else if (!named(board[raw].types, wanted)) needFile(run.files, withExtension(stem, ".lbr"));
  }
  const isChanged = library === shelf.opened && named(shelf.packages, wanted);
  const type = findPackage(session, wanted, isChanged ? undefined : library);
  const isTaken = (name: string): boolean => named(board[raw].parts, name) !== undefined;
  let name = "E$1";
  let orientation: Partial<Orientation> = {};
  let placed = false;
  while (!args.done) {
    // In `ADD R0805 R1 R90 (0 0)` only the last word before the point is an angle.
    const isName = args.peek(1)?.kind === "word" && name === "E$1";
    const given = isName ? undefined : args.tryOrientation();
    if (given) orientation = given;
    else if (args.peek()?.kind !== "point") {
      if (args.peek()?.opensLine && args.peek()?.kind === "word") args.fail("a point (x y)");
      name = args.name("a name");
      if (isTaken(name)) throw new PegboardError(`there is already a part "${name}"`);
    } else {
      const { x, y } = args.point();
      const pose = eaglePose({ x, y, rotation: 0, mirrored: false, ...orientation });
      name = freeName(name, isTaken);
      const options = { rotation: pose.rotation, front: !pose.mirrored };
      onBoard(session, () => new Part(board[raw], type, name, { x, y }, options));
      placed = true;
    }
  }
  if (!placed) args.fail("a point (x y)");
  if (!board[raw].types.has(type.name)) board[raw].types.set(type.name, type);
}

function stemOf(path: string): string {
  return basename(path).replace(/\.lbr$/i, "");
}
