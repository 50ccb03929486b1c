/**
 * Makes the pattern that matches whole names as a wildcard does, in any letter case: `*` for any
 * text, `?` for one character, `[a-c]` or `[!a-c]` for one of a set, and `{gtl,gbl}` for a choice.
 */
export function wildcardPattern(wildcard: string): RegExp {
  return new RegExp(`^${translate(wildcard)}$`, "isu");
}

function translate(wildcard: string): string {
  return wildcard.replace(/\*+|\[[!^]?[^\]]+\]|\{[^{}]*,[^{}]*\}|./gsu, (piece) => {
    if (piece.startsWith("*")) return ".*";
    if (piece === "?") return ".";
    if ([...piece].length === 1) return literal(piece);
    const inner = piece.slice(1, -1);
    if (piece.startsWith("{")) return `(?:${inner.split(",").map(translate).join("|")})`;
    const members = inner.replace(/^[!^](?=.)/, "").replace(
      /(.)-(.)|./gsu,
      (all, from, to) =>
        from <= to ? `${literal(from)}-${literal(to)}` : [...all].map(literal).join(""),
    );
    return `[${/^[!^]./.test(inner) ? "^" : ""}${members}]`;
  });
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}
