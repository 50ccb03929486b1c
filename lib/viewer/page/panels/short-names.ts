/** About as many characters as a row of the list has room for. */
const ROOM = 12;

/** Cuts from long names the words at their start that they share with another name. */
export function shortNames(names: readonly string[]): string[] {
  const short = names.map((name) => {
    if (name.length <= ROOM) return name;
    const breaks = [...name.matchAll(/[-_. /\\]/g)].map(({ index }) => index)
      .filter((at) => names.some((other) => other !== name && sameUpTo(name, other, at)));
    const at = breaks.find((at) => name.length - at < ROOM) ?? breaks.at(-1);
    return at ? `…${name.slice(at)}` : name;
  });
  return short.map((name, i) => short.indexOf(name) === short.lastIndexOf(name) ? name : names[i]);
}

function sameUpTo(name: string, other: string, at: number): boolean {
  return other.startsWith(name.slice(0, at));
}
