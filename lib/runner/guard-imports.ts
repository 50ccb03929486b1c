// Deno checks a worker's imports against its parent's permissions, or not at all, so the sandbox
// has to hold them to the worker's own.
import { isBuiltin, registerHooks } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isInside } from "../base/inside.ts";
import { didYouMean } from "../base/suggest.ts";
import { shellWord } from "./shell-word.ts";

const ROOT = fileURLToPath(import.meta.resolve("../../"));
// With these a script could set the guard aside, or start a thread that has none.
const UNGUARDED = /^(node:)?(module|worker_threads|inspector(\/promises)?)$/;

/** What the guard lets in, and whom it tells. */
export interface ImportGuard {
  /** The script's URL. */
  readonly script: string;
  /** Where remote modules may come from: anywhere, or these hosts. */
  readonly hosts: true | readonly string[];
  /** Hears of each of the user's files that is imported, whether or not it exists. */
  onFile(file: string): void;
  /** Hears of each import that is refused, just before it fails. */
  onRefusal(reason: string, specifier: string, importer: string | undefined): void;
}

/** Holds every later import in this thread to what the script may read. */
export function guardImports(guard: ImportGuard): void {
  const packageModules = new Set<string>();
  registerHooks({
    resolve(specifier, context, resolveNext) {
      const importer = context.parentURL ?? "";
      const refuse = (reason: string): never => {
        guard.onRefusal(reason, specifier, pathOf(importer));
        throw new Error(reason);
      };
      const trusted = specifier !== guard.script &&
        (isOwn(pathOf(importer)) || packageModules.has(importer) ||
          isBuiltin(specifier) && !URL.canParse(importer));
      const objection = trusted ? undefined : objectionTo(specifier, importer, guard.hosts);
      if (objection !== undefined) refuse(objection);

      const resolved = resolveNext(specifier, context);
      const file = pathOf(resolved.url);
      if (file === undefined || isOwn(file)) return resolved;
      if (trusted || specifier.startsWith("npm:")) packageModules.add(resolved.url);
      else if (mayRead(file)) guard.onFile(file);
      else refuse(denial(file, `--allow-read=${dirname(file)}`));
      return resolved;
    },
  });
  closeWaysRound();
}

function objectionTo(
  specifier: string,
  importer: string,
  hosts: ImportGuard["hosts"],
): string | undefined {
  if (UNGUARDED.test(specifier)) return `a script cannot import "${specifier}" in the sandbox`;
  if (specifier === "pegboard" || isBuiltin(specifier)) return undefined;
  const url = URL.parse(specifier, /^\.{0,2}\//.test(specifier) ? importer : undefined);
  if (url === null) {
    const hint = didYouMean(specifier, ["pegboard"]) ||
      `; a script imports "pegboard", and its own files by paths such as "./parts.ts"`;
    return `cannot find "${specifier}"${hint}`;
  }
  if (hosts === true || ["file:", "data:", "blob:"].includes(url.protocol)) return undefined;
  if (!["http:", "https:"].includes(url.protocol)) return denial(specifier, "--allow-import");
  const withPort = `${url.hostname}:${url.port || (url.protocol === "http:" ? 80 : 443)}`;
  if (hosts.includes(url.hostname) || hosts.includes(withPort)) return undefined;
  return denial(url.href, `--allow-import=${url.host}`);
}

function denial(what: string, flag: string): string {
  return `the sandbox does not let a script import ${what}; ${shellWord(flag)} would allow it`;
}

function closeWaysRound(): void {
  const { getBuiltinModule } = process;
  process.getBuiltinModule = (name: string): object | undefined =>
    UNGUARDED.test(name) ? undefined : getBuiltinModule(name);
  Object.defineProperty(globalThis, "Worker", {
    value: function Worker(): never {
      throw new Error("a script cannot start a worker in the sandbox");
    },
  });
}

function mayRead(path: string): boolean {
  return Deno.permissions.querySync({ name: "read", path }).state === "granted";
}

function isOwn(file: string | undefined): boolean {
  return file !== undefined && (file === join(ROOT, "mod.ts") || isInside(file, join(ROOT, "lib")));
}

function pathOf(url: string): string | undefined {
  return url.startsWith("file:") ? fileURLToPath(url) : undefined;
}
