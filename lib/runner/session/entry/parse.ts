import { parse, type ParseError } from "@babel/parser";
import { PegboardError } from "../../../base/problem.ts";

/** A statement of an entry. */
export type Statement = ReturnType<typeof parse>["program"]["body"][number];

/** Any piece of syntax, as far as finding names and imports needs. */
export interface Piece {
  readonly type: string;
  readonly start?: number | null;
  readonly end?: number | null;
}

/** An entry's text and syntax. */
export interface Parsed {
  readonly text: string;
  readonly statements: readonly Statement[];
  /** The names that it may use as values. */
  readonly mentions: ReadonlySet<string>;
  /** Each `import(…)`, with its first argument. */
  readonly dynamicImports: readonly (Piece & { source: Piece & { value?: unknown } })[];
  /** Each `import.meta`. */
  readonly metas: readonly Piece[];
  /** Each call of `dialog`. */
  readonly dialogs: readonly Piece[];
}

const OPEN_ENDED = /^(Unterminated(Template|Comment)|NoCatchOrFinally)$/;
const NO_VALUES = /^(ImportDeclaration|TS(TypeReference|ClassImplements|InterfaceDeclaration))$/;

/** Parses an entry, or the text of a file. An entry that more lines could finish gives undefined. */
export function parseEntry(typed: string, file?: string): Parsed | undefined {
  const text = typed.replace(/^#!.*/, "");
  // At a prompt, braces are more often an object than a block.
  if (file === undefined && /^\s*\{[^]*\}\s*$/.test(text)) {
    try {
      return survey(`(${text.trim()})`);
    } catch {
      // It is a block after all.
    }
  }
  try {
    return survey(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { reasonCode, pos, loc: { line } } = error as ParseError;
    const unfinished = pos >= text.trimEnd().length || OPEN_ENDED.test(reasonCode);
    if (unfinished && file === undefined) return undefined;
    const message = `SyntaxError: ${error.message.replace(/\.? \(\d+:\d+\)$/, "")}`;
    const sourceLine = text.split("\n")[line - 1];
    throw new PegboardError(message, file === undefined ? {} : { file, line, sourceLine });
  }
}

/** Gives the names that a pattern such as `{ a, b: [c] }` declares. */
export function namesIn(pattern: Piece | null): string[] {
  if (!pattern) return [];
  if (pattern.type === "Identifier") return [Reflect.get(pattern, "name")];
  const inner = ["properties", "elements", "left", "argument", "value"].find((key) =>
    key in pattern
  );
  return inner ? [Reflect.get(pattern, inner)].flat().flatMap(namesIn) : [];
}

function survey(text: string): Parsed {
  const { body, directives } = parse(text, {
    sourceType: "module",
    plugins: ["typescript"],
    createImportExpressions: true,
    attachComment: false,
    allowUndeclaredExports: true,
  }).program;
  // A string on its own is parsed as a directive, like "use strict".
  const strings = directives.map(({ start, end, value }) => (
    { type: "ExpressionStatement", start, end, expression: value } as unknown as Statement
  ));
  const mentions = new Set<string>();
  const [dynamicImports, metas, dialogs]: never[][] = [[], [], []];
  const pending: unknown[] = [body];
  while (pending.length > 0) {
    const node = pending.pop() as Record<string, never>;
    const { type, name, callee, meta } = node as Record<string, string & { name?: string }>;
    if (NO_VALUES.test(type)) continue;
    if (type === "Identifier") mentions.add(name);
    if (type === "ImportExpression") dynamicImports.push(node as never);
    if (type === "MetaProperty" && meta.name === "import") metas.push(node as never);
    if (type === "CallExpression" && callee.name === "dialog") dialogs.push(node as never);
    for (const [key, child] of Object.entries(node)) {
      const isLabel = key === "loc" || (!node.computed && (key === "property" || key === "key"));
      if (child && typeof child === "object" && !isLabel) pending.push(child);
    }
  }
  return { text, statements: [...strings, ...body], mentions, dynamicImports, metas, dialogs };
}
