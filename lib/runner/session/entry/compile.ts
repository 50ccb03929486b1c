import { stripTypeScriptTypes } from "node:module";
import { PegboardError } from "../../../base/problem.ts";
import { HELPERS } from "../messages.ts";
import { parseEntry } from "./parse.ts";
import { declaredBy } from "./declarations.ts";
import { aroundValue, assignImport, type Edit, rewrite, type Rewriting } from "./rewrite.ts";
import type { Step } from "./step.ts";

/** Turns an entry into code for the sandbox, or gives undefined if more lines could finish it. */
export function compileEntry(
  text: string,
  file: string,
  fromFile: boolean,
): Pick<Step, "parsed" | "compiled"> | undefined {
  const parsed = parseEntry(text, fromFile ? file : undefined);
  if (!parsed) return undefined;
  const edits = [
    ...fromFile ? [] : aroundValue(parsed, `${HELPERS}.value = `),
    ...parsed.dynamicImports.map(({ start }): Edit => [start!, start!, `${HELPERS}.`]),
    ...parsed.metas.map(({ start, end }): Edit => [start!, end!, `${HELPERS}.meta`]),
  ];
  const how: Rewriting = {
    isShared: () => true,
    suffix: "$",
    keepImport: (statement) => {
      const idle = statement.specifiers.length > 0;
      return [[statement.start!, statement.end!, idle ? "" : assignImport(statement, parsed, how)]];
    },
    importCall: (specifier, options, needed) =>
      `${HELPERS}.import(${JSON.stringify(specifier)}, ${options}, ${JSON.stringify(needed)})`,
    edits,
  };
  const code = withoutTypes(rewrite(parsed, how));
  const declares = parsed.statements.flatMap(declaredBy);
  return { parsed, compiled: { code, declares, file, fromFile } };
}

function withoutTypes(code: string): string {
  try {
    return stripTypeScriptTypes(code);
  } catch {
    // Enums and the like need code of their own, at the cost of the line numbers.
  }
  try {
    return stripTypeScriptTypes(code, { mode: "transform" });
  } catch (error) {
    throw new PegboardError(`SyntaxError: ${(error as Error).message.split(/\n| at file:/)[0]}`);
  }
}
