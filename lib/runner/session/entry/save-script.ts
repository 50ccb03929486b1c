import { dirname, relative, resolve } from "node:path";
import { statOf } from "../../../base/file-error.ts";
import { isInside } from "../../../base/inside.ts";
import { PegboardError } from "../../../base/problem.ts";
import { refuseInput, writeFileSafely } from "../../../base/write-file.ts";
import { realPathOf } from "../../real-path.ts";
import { isScript } from "../../run-script.ts";
import { shellWord } from "../../shell-word.ts";
import { sourceOf } from "../../source-text.ts";
import type { Answered } from "../sandboxes.ts";
import { declaredBy } from "./declarations.ts";
import { aroundValue, type Edit, rewrite } from "./rewrite.ts";
import type { Step } from "./step.ts";

/** All that made a session's board. Its paths are absolute. */
export interface History {
  readonly folder: string;
  readonly source: string | undefined;
  readonly board: string | undefined;
  /** The answers to the source's dialogs. */
  readonly answered: Answered;
  readonly steps: readonly Step[];
  readonly imported: ReadonlySet<string>;
}

const HEADING = "// Saved from Pegboard's command line.";

/** Writes the script that makes the same board, and tells how to build it. */
export async function saveScript(path: string, history: History): Promise<string> {
  const { source, board, steps, imported } = history;
  if (!/\.m?ts$/i.test(path)) {
    throw new PegboardError("a script's name ends in .ts", { file: path });
  }
  const inputs = [...imported, ...[source, board].flatMap((file) => file ?? [])];
  await refuseInput(path, inputs);
  if (statOf(path) && !sourceOf(path).startsWith(HEADING)) {
    const message = "this file was not saved from here, and would be lost; choose another name";
    throw new PegboardError(message, { file: path });
  }
  const folder = realPathOf(dirname(path));
  const flags = [
    history.answered,
    ...steps.filter((step) => !keepsAnswer(step)).map((step) => step.answered),
  ]
    .flat().flatMap(({ labels, answers }) =>
      labels.map((label, i) => `--param ${shellWord(`${label.replaceAll("=", "")}=${answers[i]}`)}`)
    );
  const outside = inputs.filter((file) => !isInside(file, folder)).map((file) => dirname(file));
  flags.push(...[...new Set(outside)].map((dir) => shellWord(`--allow-read=${dir}`)));
  const advice = flags.length > 0 ? [`Build it with ${flags.join(" ")}`] : [];
  if (folder !== history.folder && steps.length > 0) {
    advice.push("Any file that an entry opens by a relative path is now looked for beside it.");
  }
  const comments = advice.map((line) => `// ${line.replace(/[\r\n\u2028\u2029]/g, " ")}`);
  const text = [HEADING, ...comments, await scriptOf(history, folder)].join("\n");
  await writeFileSafely(path, new TextEncoder().encode(text));
  const count = `${steps.length} ${steps.length === 1 ? "entry" : "entries"}`;
  return [`Saved ${count} as ${path}`, ...advice].join("\n");
}

async function scriptOf(history: History, folder: string): Promise<string> {
  const { steps } = history;
  const library = Object.keys(await import(import.meta.resolve("pegboard")));
  const statements = steps.flatMap(({ parsed }) => parsed.statements);
  const groups = statements.map((statement) => declaredBy(statement).map(([name]) => name));
  const seen = new Set([...library, "board"]);
  const shared = new Set(groups.flat().filter((name) => seen.has(name) || !seen.add(name)));
  // The library is imported once, at the top, so other names for it are assigned.
  for (const statement of statements) {
    if (statement.type !== "ImportDeclaration" || statement.source.value !== "pegboard") continue;
    for (const [name] of declaredBy(statement)) shared.add(name);
  }
  // One statement's names are all declared or all assigned.
  for (let size = -1; size !== shared.size;) {
    size = shared.size;
    for (const names of groups) {
      if (names.some((name) => shared.has(name))) names.forEach((name) => shared.add(name));
    }
  }
  // A script that was saved before, and loaded again, holds such made-up names already.
  const taken = [...seen, ...steps.flatMap(({ parsed }) => [...parsed.mentions])];
  let mark = "$";
  while (taken.some((name) => name.includes(mark))) mark += "$";
  const opening = openingOf(history, folder, `source${mark}`);
  const used = library.filter((name) =>
    opening.uses.includes(name) || steps.some(({ parsed }) => parsed.mentions.has(name))
  );
  const imports = used.map((name) => shared.has(name) ? `${name} as ${name}${mark}0` : name);
  const variables = [...shared].filter((name) => name !== "board")
    .map((name) => used.includes(name) ? `let ${name} = ${name}${mark}0;` : `let ${name};`);
  return [
    ...imports.length > 0 ? [`import { ${imports.join(", ")} } from "pegboard";`] : [],
    ...opening.imports,
    "",
    ...variables,
    `let board = ${opening.board};`,
    ...opening.then,
    ...steps.flatMap((step, i) => linesOf(step, `${mark}${i + 1}`, shared, folder)),
    "",
    "export default board;\n",
  ].join("\n");
}

function openingOf(
  { source, board }: History,
  folder: string,
  name: string,
): { uses: string[]; imports: string[]; board: string; then: string[] } {
  const none = { uses: [], imports: [], then: [] };
  if (source === undefined) return { ...none, uses: ["Board"], board: "new Board()" };
  if (isScript(source)) {
    const imports = [`import ${name} from ${quotedPath(source, folder, true)};`];
    return {
      ...none,
      imports,
      board: `await (typeof ${name} === "function" ? ${name}() : ${name})`,
    };
  }
  const isJob = board !== undefined && /\.scr$/i.test(source);
  return {
    uses: isJob ? ["openBoard", "runEagleFile"] : ["openBoard"],
    imports: [],
    board: `await openBoard(${quotedPath(isJob ? board : source, folder)})`,
    then: isJob ? [`await runEagleFile(board, ${quotedPath(source, folder)});`] : [],
  };
}

function linesOf(step: Step, suffix: string, shared: Set<string>, folder: string): string[] {
  const { parsed, compiled, selection, answered } = step;
  const moved = (specifier: string): string =>
    /^\.\.?\//.test(specifier)
      ? quotedPath(resolve(dirname(compiled.file), specifier), folder)
      : JSON.stringify(specifier);
  const edits = parsed.dynamicImports.flatMap(({ source: { start, end, value } }): Edit[] =>
    typeof value === "string" ? [[start!, end!, moved(value)]] : []
  );
  if (keepsAnswer(step)) {
    const [{ start, end }] = parsed.dialogs;
    edits.push([start!, end!, `Promise.resolve(${JSON.stringify(answered[0].answers)})`]);
  }
  const code = rewrite(parsed, {
    isShared: (name) => shared.has(name),
    suffix,
    keepImport: (statement) => {
      const { start, end, source } = statement;
      if (source.value === "pegboard") return [[start!, end!, ""]];
      // It is there for what it does, which a static import would do before the earlier entries.
      if (statement.specifiers.length === 0) {
        return [[start!, end!, `await import(${moved(source.value)});`]];
      }
      const closing = parsed.text[end! - 1] === ";" ? "" : ";";
      return [[source.start!, source.end!, moved(source.value)], [end!, end!, closing]];
    },
    importCall: (specifier, options) =>
      `import(${moved(specifier)}${options === "undefined" ? "" : `, ${options}`})`,
    edits: step.awaited ? [...aroundValue(parsed, "await "), ...edits] : edits,
  });
  const parts = selection?.map((name) => `board.part(${JSON.stringify(name)})`);
  return [...parts ? [`board.selection.clear().add(${parts.join(", ")});`] : [], code.trim()];
}

/** Tells whether an entry's one answer can take the place of its one dialog. */
function keepsAnswer({ parsed, answered }: Step): boolean {
  return parsed.dialogs.length === 1 && answered.length === 1;
}

function quotedPath(path: string, folder: string, asUrl = false): string {
  const name = relative(folder, path).replaceAll("\\", "/");
  const safe = asUrl ? name.replace(/[%#?]/g, encodeURIComponent) : name;
  return JSON.stringify(safe.startsWith("../") ? safe : `./${safe}`);
}
