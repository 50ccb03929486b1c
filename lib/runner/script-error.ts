import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { decodeText } from "../base/decode-text.ts";
import { PegboardError, type Place, type Problem } from "../base/problem.ts";
import { describe } from "../base/validate.ts";
import { explainDenial } from "./explain-denial.ts";

const LOCATION = /(file:\/\/\S+?):(\d+):\d+/g;

/** Turns whatever a script threw into a problem at the innermost line of the user's `files`. */
export function describeFailure(
  thrown: unknown,
  script: string,
  files: ReadonlySet<string>,
): Problem {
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
  if (!(thrown instanceof PegboardError)) {
    return { severity: "error", message: messageOf(thrown), ...place };
  }
  const { problem } = thrown;
  if (problem.file === undefined) return { ...problem, ...place };
  if (problem.line !== undefined) return withFullPath(problem);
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

/** Gives the first line of a file that passes a test, or else the file alone. */
export function findLine(file: string, test: (line: string) => boolean): Place {
  return matchingLines(file, test)[0] ?? { file };
}

function innermostPlace(trace: string, files: ReadonlySet<string>): Place | undefined {
  for (const [, url, number] of trace.matchAll(LOCATION)) {
    const file = fileURLToPath(url);
    const line = Number(number);
    if (files.has(file)) return { file, line, sourceLine: linesOf(file)[line - 1] };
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
  // A module that fails to load comes as a TypeError, with an excerpt and a place in its message.
  if ("code" in error && error.code === "ERR_MODULE_NOT_FOUND") return text.split("\n")[0];
  const cause = text.replace(/\s+at file:\/\/\S+:\d+:\d+$/, "").replace(/\s*\n\s*/g, " ").trim();
  return error.name === "Error" && cause ? cause : [error.name, cause].filter(Boolean).join(": ");
}

function matchingLines(file: string, test: (line: string) => boolean): Place[] {
  return linesOf(file).flatMap((sourceLine, i) =>
    !/^\s*(\/\/|\/?\*)/.test(sourceLine) && test(sourceLine)
      ? [{ file, line: i + 1, sourceLine }]
      : []
  );
}

function linesOf(file: string): string[] {
  try {
    return decodeText(Deno.readFileSync(file)).text.split("\n");
  } catch {
    return [];
  }
}
