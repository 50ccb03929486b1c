// The packages that ADD can place: those that commands define, and those of libraries.
import { PegboardError } from "../../../base/problem.ts";
import { didYouMean, listNames } from "../../../base/suggest.ts";
import { wildcardPattern } from "../../../base/wildcard.ts";
import type { PartType } from "../../../design/part-type.ts";
import { raw } from "../../../design/raw.ts";
import type { EaglePackage } from "../library/package.ts";
import { packageToPartType } from "../library/part-type.ts";
import { readType } from "../library/read-library.ts";
import type { Tag } from "../xml/tag.ts";
import { named } from "./drawing/names.ts";
import type { Session } from "./session.ts";

/** The packages of one library, each of which gives its type when it is first asked for. */
export interface EagleLibrary {
  readonly file: string;
  readonly packages: () => ReadonlyMap<string, Tag>;
  readonly types: Map<string, PartType>;
}

/** What a session knows of packages. */
export interface Shelf {
  /** Those that commands have defined or changed, by name. */
  readonly packages: Map<string, EaglePackage>;
  /** The libraries in use, by their names without `.lbr`. */
  readonly libraries: Map<string, EagleLibrary>;
  /** The library that OPEN named, if there is such a file. */
  opened: EagleLibrary | undefined;
}

/** Registers the package that is being edited as a part type, in place of an earlier one. */
export function registerPackage(session: Session): void {
  const { board, package: given } = session;
  if (!given) return;
  const type = packageToPartType(given, session.rules, {
    warn: (line, message) =>
      session.problems.push({ ...session.place, severity: "warning", message, line }),
  });
  const earlier = board[raw].types.get(given.name);
  if (earlier && board.parts.some((part) => part.type === earlier)) {
    session.warn(`the parts that are already placed keep ${given.name} as it was before`);
  }
  board[raw].types.delete(given.name);
  board.registerType(given.name, type);
}

/** Finds a type by a name that may have wildcards: on the board, or else in the libraries. */
export function findPackage(session: Session, name: string, only?: EagleLibrary): PartType {
  const { board, shelf } = session;
  const own = only ? undefined : pick(board[raw].types, name);
  if (own) return own;
  const libraries = only ? [only] : [...shelf.libraries.values()];
  for (const { packages, types } of libraries) {
    const found = pick(packages(), name);
    if (!found) continue;
    const key = found.string("name");
    if (!types.has(key)) types.set(key, readType(found, session.rules));
    return types.get(key)!;
  }
  const known = [
    ...board[raw].types.keys(),
    ...libraries.flatMap((each) => [...each.packages().keys()]),
  ];
  const hint = didYouMean(name, known) ||
    (only ? "" : "; define it with EDIT NAME.pac, or USE the library that has it");
  throw new PegboardError(`there is no package "${name}"${only ? ` in ${only.file}` : ""}${hint}`);
}

function pick<T>(byName: ReadonlyMap<string, T>, name: string): T | undefined {
  const exact = named(byName, name);
  if (exact !== undefined || !/[*?[]/.test(name)) return exact;
  const pattern = wildcardPattern(name);
  const matches = [...byName.keys()].filter((each) => pattern.test(each));
  if (matches.length <= 1) return byName.get(matches[0]);
  throw new PegboardError(`"${name}" could be ${listNames(matches, "or")}; name one of them`);
}
