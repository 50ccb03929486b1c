// Deno holds imports of files and of URLs to the worker's permissions, but lets any npm package in.
import { registerHooks } from "node:module";
import { fileURLToPath } from "node:url";
import { PegboardError } from "../base/problem.ts";
import { packageDenial } from "./explain-denial.ts";
import { isLibraryFile } from "./own-files.ts";
import { scanImports } from "./scan-imports.ts";
import { matchingLines } from "./source-text.ts";

// With these a script could set the guard aside, or start a thread that has none.
const UNGUARDED = /^(node:)?(module|worker_threads|inspector(\/promises)?)$/;

/** What the guard lets in, and whom it tells. */
export interface ImportGuard {
  /** The script's absolute path. */
  readonly script: string;
  /** Whether the script may import packages. */
  readonly allowsPackages: boolean;
  /** Hears of each of the user's files that is imported, whether or not it exists. */
  onFile(file: string): void;
  /** Hears of each refusal, since Deno passes on only the words of an error in a hook. */
  onRefusal(error: PegboardError): void;
}

/** Follows what a script imports from now on, and refuses it packages. */
export function guardImports(guard: ImportGuard): void {
  const { files, others } = scanImports(guard.script);
  files.forEach((file) => guard.onFile(file));
  const refuse = (message: string, specifier: string, file = guard.script): never => {
    const [place] = matchingLines(file, (line) => line.split(/["'`]/).includes(specifier));
    const error = new PegboardError(message, place ?? { file });
    guard.onRefusal(error);
    throw error;
  };
  const checkPackage = (specifier: string, file?: string): void => {
    if (!guard.allowsPackages) refuse(packageDenial(specifier), specifier, file);
  };
  // Deno downloads a package before it asks the hook, so the plain cases are refused sooner.
  for (const { specifier, file } of others) {
    if (/^(npm|jsr):/.test(specifier)) checkPackage(specifier, file);
  }

  registerHooks({
    resolve(specifier, context, resolveNext) {
      const parent = context.parentURL ?? "";
      const importer = pathOf(parent);
      const byUser = importer === undefined ? URL.canParse(parent) : files.has(importer);
      if (!byUser || specifier === "pegboard") return resolveNext(specifier, context);
      if (UNGUARDED.test(specifier)) {
        refuse(`a script cannot import "${specifier}" in the sandbox`, specifier, importer);
      }
      const resolved = resolveNext(specifier, context);
      const file = pathOf(resolved.url);
      if (!/^(\.{0,2}\/|file:)/i.test(specifier)) {
        if (file !== undefined || /^(npm|jsr):/i.test(resolved.url)) {
          checkPackage(specifier, importer);
        }
      } else if (file !== undefined && !files.has(file) && !isLibraryFile(file)) {
        files.add(file);
        guard.onFile(file);
      }
      return resolved;
    },
  });
  closeWaysRound();
}

function closeWaysRound(): void {
  const { getBuiltinModule } = process;
  process.getBuiltinModule = (name: string): object | undefined =>
    UNGUARDED.test(name) ? undefined : getBuiltinModule(name);
  Object.defineProperty(globalThis, "Worker", {
    value: function Worker(): never {
      throw new PegboardError("a script cannot start a worker in the sandbox");
    },
  });
}

function pathOf(url: string): string | undefined {
  return url.startsWith("file:") ? fileURLToPath(url) : undefined;
}
