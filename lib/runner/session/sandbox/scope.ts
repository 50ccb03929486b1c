import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { PegboardError } from "../../../base/problem.ts";
import { didYouMean } from "../../../base/suggest.ts";
import { packageDenial } from "../../explain-denial.ts";
import { type Compiled, HELPERS } from "../messages.ts";

// The guard on imports trusts Pegboard's own files, so entries run in a module that is not one.
const OUTSIDE = "data:text/javascript," + encodeURIComponent(
  "export const load = (name, options) => import(name, options);" +
    "export const compile = (...parts) => new Function(...parts);",
);

interface Outside {
  load(name: string, options?: ImportCallOptions): Promise<Record<string, unknown>>;
  compile(...parts: string[]): (...values: unknown[]) => () => Promise<void>;
}

/** The lines that `new Function` puts before the code. */
export const LINES_BEFORE = 2;

/** Loads mod.ts by its name, as a script does. */
export function loadLibrary(): Promise<object> {
  return import(import.meta.resolve("pegboard"));
}

/** The names that last from one entry to the next, over those of mod.ts. */
export class Scope {
  /** What entries see. */
  readonly names: Record<string, unknown> = Object.create(null);
  readonly #allowsPackages: boolean;

  /** Starts with the library and a board. */
  constructor(library: object, board: unknown, allowsPackages: boolean) {
    this.#allowsPackages = allowsPackages;
    this.names.board = board;
    for (const [name, value] of Object.entries(library)) {
      this.#declare(name, true);
      this.names[name] = value;
    }
  }

  /** Runs an entry under the name that traces give it, and gives its value. */
  async run({ code, declares, file }: Compiled, traceName: string): Promise<{ value: unknown }> {
    const { compile, load }: Outside = await import(OUTSIDE);
    const body = `with (${HELPERS}.names) return async () => { "use strict"; ${code}\n};`;
    const url = pathToFileURL(file).href;
    const resolve = (name: string): string =>
      /^\.{0,2}\//.test(name) ? new URL(name, url).href : name;
    const helpers = {
      names: this.names,
      value: undefined as unknown,
      meta: { url, filename: file, dirname: dirname(file), main: false, resolve },
      import: async (name: string, options?: ImportCallOptions, needs: string[] = []) => {
        // Once Deno's lock file has turned a package down, it loads nothing else either.
        if (/^(npm|jsr):/.test(name) && !this.#allowsPackages) {
          throw new PegboardError(packageDenial(name));
        }
        const module = await load(resolve(name), options);
        const missing = needs.find((need) => !(need in module));
        if (missing === undefined) return module;
        const hint = didYouMean(missing, Object.keys(module));
        throw new PegboardError(`"${name}" does not export "${missing}"${hint}`);
      },
    };
    const entry = compile(HELPERS, `${body}\n//# sourceURL=${traceName}`)(helpers);
    for (const [name, constant] of declares) this.#declare(name, constant);
    await entry();
    return { value: helpers.value };
  }

  /** Gives the function that puts every name back as it is now. */
  remember(): () => void {
    const before = Object.getOwnPropertyDescriptors(this.names);
    return () => {
      for (const name of Object.keys(this.names)) delete this.names[name];
      Object.defineProperties(this.names, before);
    };
  }

  // The old value shows until the new one is set, as in `const n = n + 1`.
  #declare(name: string, constant: boolean): void {
    const define = (fields: PropertyDescriptor): unknown =>
      Object.defineProperty(this.names, name, { configurable: true, enumerable: true, ...fields });
    const old = this.names[name];
    const refuse = (): never => {
      throw new PegboardError(`${name} is a constant; declare it again, or with let`);
    };
    define({
      get: () => old,
      set: (value) =>
        void define(constant ? { get: () => value, set: refuse } : { value, writable: true }),
    });
  }
}
