import { fileURLToPath, pathToFileURL } from "node:url";
import { isLibraryFile } from "./own-files.ts";
import { sourceOf } from "./source-text.ts";

const STRING_OR_COMMENT =
  /(["'])(?:\\.|(?!\1)[^\\\n])*\1|`(?:\\[^]|[^\\`])*`|\/\/.*|\/\*[^]*?\*\//g;
const IMPORT =
  /(?:^|;)[ \t]*(?:import|(?:import|export)(?!\s+type\s)[\w\s{},*$]{1,4000}?\bfrom)\s*["'](.+?)["']/gm;

/** An import statement in one of the user's files. */
export interface ImportStatement {
  readonly specifier: string;
  readonly file: string;
}

/** Finds, without running anything, the files that a script's import statements lead to. */
export function scanImports(script: string): { files: Set<string>; others: ImportStatement[] } {
  const files = new Set([script]);
  const others: ImportStatement[] = [];
  for (const file of files) {
    if (file.endsWith(".json")) continue;
    const code = sourceOf(file).replace(STRING_OR_COMMENT, (text, quote) => quote ? text : " ");
    for (const [, specifier] of code.matchAll(IMPORT)) {
      if (!/^(\.{0,2}\/(?!\/)|file:\/\/\/)/.test(specifier)) others.push({ specifier, file });
      else {
        const target = fileURLToPath(new URL(specifier, pathToFileURL(file)));
        if (!isLibraryFile(target)) files.add(target);
      }
    }
  }
  return { files, others };
}
