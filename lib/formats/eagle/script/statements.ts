import { lex, type Token } from "./lexer.ts";
import { keywordsFor } from "./values.ts";

/** Every command that EAGLE has, whether or not it does anything here. */
// deno-fmt-ignore
export const COMMAND_NAMES: readonly string[] = [
  "ADD", "ADDMODEL", "ALIGN", "ARC", "ASSIGN", "ATTRIBUTE", "AUTO", "BOARD", "BUS", "CAM", "CHANGE",
  "CIRCLE", "CLASS", "CLOSE", "CONNECT", "COPY", "CUT", "DELETE", "DESCRIPTION", "DIMENSION",
  "DISPLAY", "DRC", "DSOURCESETUP", "EDIT", "ERC", "ERRORS", "EXPORT", "FANOUT", "FRAME", "GATESWAP",
  "GRID", "GROUP", "HELP", "HOLE", "INFO", "INVOKE", "JUNCTION", "LABEL", "LAYER", "LINE", "LOCK",
  "MAPTOMODEL", "MARK", "MEANDER", "MENU", "MIRROR", "MITER", "MODULE", "MOVE", "NAME", "NET",
  "OPEN", "OPTIMIZE", "PACKAGE", "PAD", "PASTE", "PIN", "PINSWAP", "POLYGON", "PORT", "PREFIX",
  "PRINT", "QUIT", "RATSNEST", "RECT", "REDO", "REMOVE", "RENAME", "REPLACE", "RIPUP", "ROTATE",
  "ROUTE", "RUN", "SCRIPT", "SET", "SHOW", "SIGNAL", "SIM", "SIMOPTOGGLE", "SLICE", "SMASH", "SMD",
  "SMDARRAY", "SOURCESETUP", "SPLIT", "TECHNOLOGY", "TEXT", "UNDO", "UPDATE", "USE", "VALUE",
  "VARIANT", "VIA", "WINDOW", "WIRE", "WRITE",
];

/** A command with its arguments, or a label with none. */
export interface Statement {
  readonly head: Token;
  readonly tokens: readonly Token[];
}

/** Groups a text's tokens. A command ends at `;`, or where a line opens with another command. */
export function* statementsOf(text: string): Generator<Statement> {
  let open: { head: Token; tokens: Token[] } | undefined;
  for (const token of lex(text)) {
    if (open && token.kind !== "end" && token.kind !== "label" && !opensCommand(token)) {
      open.tokens.push(token);
      continue;
    }
    if (open) yield open;
    if (token.kind === "label") yield { head: token, tokens: [] };
    open = token.kind === "end" || token.kind === "label" ? undefined : { head: token, tokens: [] };
  }
  if (open) yield open;
}

function opensCommand({ kind, text, opensLine }: Token): boolean {
  return opensLine && kind === "word" && keywordsFor(text, COMMAND_NAMES).length > 0;
}
