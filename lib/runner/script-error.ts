import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { PegboardError, type Place, type Problem } from "../base/problem.ts";
import { didYouMean } from "../base/suggest.ts";
import { describe } from "../base/validate.ts";
import { explainDenial, packageDenial } from "./explain-denial.ts";
import { matchingLines, sourceOf } from "./source-text.ts";

const LOCATION = /(file:\/\/.+?):(\d+):\d+\)?$/gm;
const FROZEN_LOCK = "The lockfile is out of date";
const PACKAGE_IMPORT = /\bimport\(\s*["'`]((?:npm|jsr):[^"'`]+)/;

/**
 * Turns whatever a script threw into a problem at the innermost line of the user's `files`. Of the
 * import guard's `refusals` Deno passes on only the words, so they are found again by those.
 */
export function describeFailure(
  failure: unknown,
  script: string,
  files: ReadonlySet<string>,
  refusals: readonly PegboardError[] = [],
): Problem {
  const words = failure instanceof Error ? String(failure.message) : "";
  const thrown = refusals.findLast(({ message }) => words.includes(message)) ?? failure;
  if (!(thrown instanceof Error)) {
    const shown = typeof thrown === "object"
      ? Deno.inspect(thrown, { breakLength: Infinity })
      : describe(thrown);
    return {
      severity: "error",
      message: `the script threw ${shown}`,
      ...placeOfThrow(thrown, files) ?? { file: script },
    };
  }
  const place = innermostPlace(String(thrown.stack), files) ?? { file: script };
  if (String(thrown.message).startsWith(FROZEN_LOCK)) return refusedPackage(files, place);
  if (!(thrown instanceof PegboardError)) {
    return { severity: "error", message: messageOf(thrown), ...place };
  }
  const { problem } = thrown;
  if (problem.line !== undefined && problem.file !== undefined) return withFullPath(problem);
  if (problem.file === undefined || files.has(problem.file)) return { ...problem, ...place };
  return { ...problem, ...place, message: `${problem.file}: ${problem.message}` };
}

/** Makes a problem's file absolute, since the user may stand elsewhere than the script does. */
export function withFullPath(problem: Problem): Problem {
  if (problem.file === undefined) return problem;
  try {
    Deno.statSync(problem.file);
    return { ...problem, file: resolve(problem.file) };
  } catch {
    // It is only a name, such as that of a file in a zip.
    return problem;
  }
}

// Deno turns down a package in import() for its lock file, before the guard on imports can.
function refusedPackage(files: ReadonlySet<string>, otherwise: Place): Problem {
  const [place = otherwise] = [...files]
    .flatMap((file) => matchingLines(file, (line) => PACKAGE_IMPORT.test(line)));
  const name = PACKAGE_IMPORT.exec(place.sourceLine ?? "")?.[1];
  return { severity: "error", message: packageDenial(name), ...place };
}

// Deno names a file by its URL, in some traces with the escapes undone.
function innermostPlace(trace: string, files: ReadonlySet<string>): Place | undefined {
  const byUrl = new Map([...files].flatMap((file) => {
    const url = pathToFileURL(file).href;
    return [[url, file], [decodeURIComponent(url), file]];
  }));
  for (const [, url, number] of trace.matchAll(LOCATION)) {
    const file = byUrl.get(url);
    const line = Number(number);
    if (file !== undefined) return { file, line, sourceLine: sourceOf(file).split("\n")[line - 1] };
  }
  return undefined;
}

// Only an Error records where it was thrown. For other values the source may leave no doubt.
function placeOfThrow(thrown: unknown, files: ReadonlySet<string>): Place | undefined {
  const plainThrow = /\bthrow\s+(?!new\b|\s)|\breject\((?!new\b)/;
  const throws = [...files].flatMap((file) => matchingLines(file, (line) => plainThrow.test(line)));
  const candidates = throws.length > 1 && typeof thrown !== "object"
    ? throws.filter(({ sourceLine }) => sourceLine?.includes(String(thrown)))
    : throws;
  return candidates.length === 1 ? candidates[0] : undefined;
}

function messageOf(error: Error): string {
  const text = String(error.message);
  const denial = explainDenial(text);
  if (denial !== undefined) return denial;
  const missing = /^Module not found "(file:[^"]+)"/.exec(text);
  if (missing) return `cannot import ${fileURLToPath(missing[1])}: no such file`;
  const bare = /^Import "(.*?)" not a dependency/.exec(text)?.[1];
  if (bare !== undefined) {
    const hint = didYouMean(bare, ["pegboard"]) ||
      '; a script imports "pegboard", and its own files by paths such as "./parts.ts"';
    return `cannot import "${bare}"${hint}`;
  }
  // A module that fails to load comes as a TypeError, with an excerpt and a place in its message.
  if ("code" in error && error.code === "ERR_MODULE_NOT_FOUND") return text.split("\n")[0];
  const cause = text.replace(/\s+at file:\/\/.+:\d+:\d+$/, "").replace(/\s*\n\s*/g, " ").trim();
  return error.name === "Error" && cause ? cause : [error.name, cause].filter(Boolean).join(": ");
}
