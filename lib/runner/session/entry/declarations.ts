import { namesIn, type Piece, type Statement } from "./parse.ts";

/** An import statement. */
export type Import = Extract<Statement, { type: "ImportDeclaration" }>;

/** Gives the names that a statement declares, and whether each is a constant. */
export function declaredBy(outer: Statement): [string, boolean][] {
  const statement = declarationIn(outer);
  if (outer.type === "ExportDefaultDeclaration") {
    const own = statement === outer ? [] : declaredBy(statement);
    return exportsBoard(outer) ? own : [...own, ["board", false]];
  }
  if (defaultAmong(statement)) return [["board", false]];
  if ("declare" in statement && statement.declare) return [];
  switch (statement.type) {
    case "VariableDeclaration":
      if (statement.kind.endsWith("using")) return [];
      return statement.declarations.flatMap(({ id }) => namesIn(id))
        .map((name) => [name, statement.kind === "const"]);
    case "ImportDeclaration":
      return importedBy(statement).map(({ local }) => [local, true]);
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
      return namesIn(statement.id ?? null).map((name) => [name, false]);
    default:
      return [];
  }
}

/** Gives the `x` of `export { x as default }`. */
export function defaultAmong(statement: Statement): string | undefined {
  if (statement.type !== "ExportNamedDeclaration" || statement.source) return undefined;
  const found = statement.specifiers.find(({ exported }) => namesIn(exported)[0] === "default");
  return found?.type === "ExportSpecifier" ? namesIn(found.local)[0] : undefined;
}

/** Tells whether a default export is `board` itself. */
export function exportsBoard({ declaration }: { declaration: Piece }): boolean {
  return declaration.type === "Identifier" && namesIn(declaration)[0] === "board";
}

/** Gives a statement without its `export`, if it declares something. */
export function declarationIn(statement: Statement): Statement {
  if (statement.type === "ExportNamedDeclaration") return statement.declaration ?? statement;
  if (statement.type !== "ExportDefaultDeclaration") return statement;
  const { declaration } = statement;
  return declaration.type === "FunctionDeclaration" && declaration.id ? declaration : statement;
}

/** Gives the names that an import brings; a namespace has no key. */
export function importedBy(statement: Import): { local: string; key?: string }[] {
  if (statement.importKind === "type") return [];
  return statement.specifiers.flatMap((specifier) => {
    const local = specifier.local.name;
    if (specifier.type === "ImportNamespaceSpecifier") return [{ local }];
    if (specifier.type === "ImportDefaultSpecifier") return [{ local, key: "default" }];
    const { imported, importKind } = specifier;
    const key = imported.type === "Identifier" ? imported.name : imported.value;
    // The library's names are in scope already.
    const known = statement.source.value === "pegboard" && key === local;
    return importKind === "type" || known ? [] : [{ local, key }];
  });
}
