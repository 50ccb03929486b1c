/** Makes a name printable ASCII with no spaces, and no wider than a field. */
export function plainName(name: string, width: number): string {
  return name.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[^!-~]/gu, "_").slice(0, width);
}

/**
 * Fits names into a field, keeping different names different even where case is ignored.
 * A name that fits stays as it is; any other may end in `~` and a count.
 */
export function shortNames(
  names: Iterable<string>,
  width: number,
  reserved: readonly string[] = [],
): Map<string, string> {
  const short = new Map<string, string>();
  const taken = new Set(["", ...reserved].map((name) => name.toUpperCase()));
  const claim = (name: string, candidate: string): boolean => {
    if (taken.has(candidate.toUpperCase())) return false;
    taken.add(candidate.toUpperCase());
    short.set(name, candidate);
    return true;
  };
  const unfit = [...new Set(names)].filter((name) =>
    plainName(name, width) !== name || !claim(name, name)
  );
  let count = 0;
  for (const name of unfit) {
    const plain = plainName(name, width);
    // A name that was merely cut short could be taken for that of another part.
    let done = name.length <= width && claim(name, plain);
    while (!done) {
      const suffix = `~${(++count).toString(36).toUpperCase()}`.slice(-width);
      done = claim(name, plain.slice(0, width - suffix.length) + suffix);
    }
  }
  return short;
}
