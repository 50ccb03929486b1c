import { decodeText } from "../base/decode-text.ts";
import type { Place } from "../base/problem.ts";

/** Gives the text of one of the user's files, or nothing if the script may not read it. */
export function sourceOf(file: string): string {
  try {
    return decodeText(Deno.readFileSync(file)).text;
  } catch {
    return "";
  }
}

/** Gives the lines of a file that pass a test and are not comments. */
export function matchingLines(file: string, test: (line: string) => boolean): Place[] {
  return sourceOf(file).split("\n").flatMap((sourceLine, i) =>
    !/^\s*(\/\/|\/?\*)/.test(sourceLine) && test(sourceLine)
      ? [{ file, line: i + 1, sourceLine }]
      : []
  );
}
