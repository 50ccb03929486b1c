import { PegboardError, type Problem } from "../../base/problem.ts";
import { didYouMean, listNames } from "../../base/suggest.ts";
import { checkName } from "../../base/validate.ts";
import type { PartType } from "../../design/part-type.ts";
import { raw } from "../../design/raw.ts";
import { Strict } from "../../design/strict.ts";

/** The state of a library. */
export interface LibraryState {
  readonly path: string;
  /** What reads each footprint, by name. */
  readonly readers: ReadonlyMap<string, () => PartType>;
  readonly types: Map<string, PartType>;
  readonly problems: Set<Problem>;
}

/** The footprints of a file or a folder, as part types. `openLibrary` makes one. */
export class Library extends Strict {
  /** @internal */
  readonly [raw]: LibraryState;

  /** @internal */
  constructor(path: string, readers: LibraryState["readers"], problems: readonly Problem[] = []) {
    super();
    this[raw] = { path, readers, types: new Map(), problems: new Set(problems) };
  }

  /** The names of its footprints, sorted. */
  get names(): readonly string[] {
    return [...this[raw].readers.keys()].sort();
  }

  /** The warnings about what has been read of it so far. */
  get problems(): readonly Problem[] {
    return [...this[raw].problems];
  }

  /** Gives a footprint as a type for `board.newPart`. A library of one needs no name. */
  type(name?: string): PartType {
    const { path, readers, types, problems } = this[raw];
    if (name === undefined && readers.size === 1) return this.type(this.names[0]);
    if (name === undefined) {
      throw new PegboardError(`name one of its footprints: ${listNames(this.names, "or")}`, {
        file: path,
      });
    }
    const read = readers.get(checkName(name, "a footprint's name"));
    if (!read) {
      throw new PegboardError(`there is no footprint "${name}"${hint(name, this.names)}`, {
        file: path,
      });
    }
    if (!types.has(name)) types.set(name, read());
    const type = types.get(name)!;
    for (const problem of type[raw].problems ?? []) problems.add(problem);
    return type;
  }
}

// KiCad's names are long, so people give the start of one, or put its library before it.
function hint(name: string, names: readonly string[]): string {
  const bare = name.replace(/^.*:|\.kicad_mod$/g, "");
  const holding = names.filter((each) => each.toLowerCase().includes(bare.toLowerCase()));
  if (names.includes(bare) || holding.length === 0) {
    return didYouMean(bare, names) || `; the library has ${listNames(names, "and", 6)}`;
  }
  return `; did you mean ${listNames(holding.map((each) => `"${each}"`), "or", 6)}?`;
}
