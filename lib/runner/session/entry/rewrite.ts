// A name that may be declared again is one variable, and each declaration an assignment to it. The
// sandbox and the saved script both get their code from here, which is why they agree.
import {
  declarationIn,
  declaredBy,
  defaultAmong,
  exportsBoard,
  type Import,
  importedBy,
} from "./declarations.ts";
import { namesIn, type Parsed, type Piece, type Statement } from "./parse.ts";

/** Text that takes the place of a range. */
export type Edit = readonly [start: number, end: number, text: string];

/** How an entry is rewritten. */
export interface Rewriting {
  /** Tells whether a name is declared elsewhere, so that it is only assigned here. */
  isShared(name: string): boolean;
  /** Sets the entry's functions and enums apart from others of their names. */
  readonly suffix: string;
  /** Gives the edits of an import that declares no shared name. */
  keepImport(statement: Import): Edit[];
  /** Gives the expression that imports a module, which must export the `needed` names. */
  importCall(specifier: string, options: string, needed: readonly string[]): string;
  /** Any other edits. */
  readonly edits: readonly Edit[];
}

/** Gives an entry without exports, its shared names assigned, and every line where it was. */
export function rewrite(parsed: Parsed, how: Rewriting): string {
  const { text } = parsed;
  const edits: Edit[] = [];
  const replace = ({ start, end }: Piece, by: string): unknown => edits.push([start!, end!, by]);
  const insert = (at: number, added: string): unknown => edits.push([at, at, added]);
  let hoisted = "";
  for (const outer of parsed.statements) {
    const statement = declarationIn(outer);
    const [start, end] = [statement.start!, statement.end!];
    const names = declaredBy(statement).map(([name]) => name);
    const shared = names.some(how.isShared);
    const [name, alias] = [names[0], names[0] + how.suffix];
    const close = (): unknown => text[end - 1] === ";" || insert(end, ";");
    if (statement !== outer) edits.push([outer.start!, start, ""]);
    if (statement.type === "ExportDefaultDeclaration") {
      if (exportsBoard(statement)) replace(statement, "");
      else {
        const keywords = /^export\s+default\s*/.exec(text.slice(start))?.[0] ?? "";
        edits.push([start, start + keywords.length, "board = await ("]);
        edits.push([text[end - 1] === ";" ? end - 1 : end, end, `); ${CALL_BOARD}`]);
      }
    } else if (statement.type.startsWith("Export")) {
      const exported = defaultAmong(statement);
      replace(statement, exported ? `board = await ${exported}; ${CALL_BOARD}` : "");
    } else if (statement.type === "ImportDeclaration") {
      if (shared) replace(statement, assignImport(statement, parsed, how));
      else edits.push(...how.keepImport(statement));
    } else if (!shared) {
      if (!endsInBlock(statement)) close();
    } else if (statement.type === "VariableDeclaration") {
      edits.push([start, statement.declarations[0].start!, ""]);
      for (const { id, init, start, end } of statement.declarations) {
        const typed = "typeAnnotation" in id && id.typeAnnotation;
        const bare = id.type === "Identifier";
        if (!bare) insert(start!, "(");
        if (typed) edits.push([bare ? start! + id.name.length : typed.start!, typed.end!, ""]);
        if (!init) insert(end!, statement.kind === "var" ? `= ${namesIn(id)[0]}` : " = undefined");
        if (!bare) insert(end!, ")");
      }
      close();
    } else if (statement.type === "ClassDeclaration") {
      insert(start, `${name} = `);
      const abstract = /^abstract\s+/.exec(text.slice(start))?.[0];
      if (abstract) edits.push([start, start + abstract.length, ""]);
      close();
    } else if (statement.type === "FunctionDeclaration") {
      replace(statement.id!, alias);
      hoisted += `${name} = ${alias}; `;
    } else if (statement.type === "TSEnumDeclaration") {
      replace(statement.id, alias);
      insert(end, ` ${name} = ${alias};`);
    }
    if (statement !== outer && outer.type === "ExportDefaultDeclaration") {
      insert(end, ` board = ${name}; ${CALL_BOARD}`);
    }
  }
  // What ends one statement comes before what starts the next.
  const ends = new Set(parsed.statements.map(({ end }) => end));
  const opens = ([start, , by]: Edit): boolean => ends.has(start) && by !== ")";
  const [late, early] = [how.edits.filter(opens), how.edits.filter((edit) => !opens(edit))];
  return hoisted + applyEdits(text, [...early, ...edits, ...late]);
}

/** Gives the edits that put words before the value of an entry, if it has one. */
export function aroundValue({ statements, text }: Parsed, words: string): Edit[] {
  const last = statements.at(-1);
  if (last?.type !== "ExpressionStatement") return [];
  const end = last.end! - (text[last.end! - 1] === ";" ? 1 : 0);
  return [[last.start!, last.start!, `${words}(`], [end, end, ")"]];
}

const CALL_BOARD = 'if (typeof board === "function") board = await board();';

function endsInBlock(statement: Statement): boolean {
  if (statement.type === "IfStatement") {
    return endsInBlock(statement.alternate ?? statement.consequent);
  }
  if (/^(For|While)/.test(statement.type)) return endsInBlock(Reflect.get(statement, "body"));
  return /^(Block|Try|Switch|Function|Class|TSInterface|TSEnum)/.test(statement.type);
}

/** Gives an import as an assignment. */
export function assignImport(statement: Import, parsed: Parsed, how: Rewriting): string {
  const imported = importedBy(statement);
  const attributes = statement.attributes?.map(({ start, end }) => parsed.text.slice(start!, end!));
  const options = attributes?.length ? `{ with: { ${attributes.join(", ")} } }` : "undefined";
  // A name that is never used as a value may be a type.
  const needed = imported.flatMap(({ local, key }) => key && parsed.mentions.has(local) ? key : []);
  const fields = imported.filter(({ key }) => key !== undefined)
    .map(({ local, key }) => key === local ? key : `${JSON.stringify(key)}: ${local}`);
  const targets = imported.filter(({ key }) => key === undefined).map(({ local }) => local);
  if (fields.length > 0) targets.unshift(`{ ${fields.join(", ")} }`);
  const call = how.importCall(statement.source.value, options, needed);
  return `(${[...targets, `await ${call}`].join(" = ")});`;
}

function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, at] = ["", 0];
  for (const [start, end, by] of edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (start < at) continue;
    result += text.slice(at, start) + by + text.slice(start, end).replace(/[^\n]/g, "");
    at = end;
  }
  return result + text.slice(at);
}
