// ATTRIBUTE, CLASS and DRC, of which only a part has a meaning here.
import { raw } from "../../../design/raw.ts";
import type { Arguments } from "./arguments.ts";
import { named } from "./drawing/names.ts";
import type { Session } from "./session.ts";

/** `ATTRIBUTE part name 'value'` or `ATTRIBUTE part name DELETE`, for a column of the BOM */
export function attribute(args: Arguments, session: Session): void {
  const { board } = session;
  const [first, , value] = [args.peek(), args.peek(1), args.peek(2)];
  const isValue = value?.kind === "quoted" || value?.text.toUpperCase() === "DELETE";
  if (session.editor !== "board" || first?.text === "*" || !isValue) {
    args.rest();
    return session.skip("attributes other than the values on parts");
  }
  const [partName, key] = [args.name("a part"), args.name("an attribute")];
  const part = named(board[raw].parts, partName) ?? board.part(partName);
  const others = Object.entries(part.fields)
    .filter(([name]) => name.toUpperCase() !== key.toUpperCase());
  const text = args.tryQuoted();
  part.fields = Object.fromEntries(text === undefined ? others : [...others, [key, text]]);
  if (args.rest().some(({ kind }) => kind === "point")) session.skip("where attributes are shown");
}

/** `CLASS number name [width [clearance [drill]]]` */
export function netClass(args: Arguments, session: Session): void {
  const sizes = args.rest().slice(2);
  if (sizes.every(({ text }) => parseFloat(text.replace(/^\d+:/, "")) === 0)) {
    return session.skip("net classes");
  }
  session.warn("a net class's sizes are not applied; signal.rules sets them in a script");
}

/** `DRC`, with or without a file of rules */
export function drc(args: Arguments, session: Session): void {
  if (args.rest().some(({ text }) => /^(load|merge)$|\.dru$/i.test(text))) {
    session.warn("design rules are not loaded, so pads, vias and pours keep the rules in force");
  } else session.skip("DRC");
}
