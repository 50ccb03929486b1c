/** Finds what has a name, in any letter case, since EAGLE turns names into capitals. */
export function named<T>(byName: ReadonlyMap<string, T>, name: string): T | undefined {
  const wanted = name.toUpperCase();
  const exact = byName.get(name) ?? byName.get(wanted);
  if (exact !== undefined) return exact;
  for (const [each, value] of byName) if (each.toUpperCase() === wanted) return value;
  return undefined;
}

/** Gives the first free name from this one on: 1 is followed by 2, A9 by A10, and A by B. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  while (isTaken(name)) {
    const digits = /\d{1,15}$/.exec(name)?.[0];
    if (digits) {
      name = name.slice(0, -digits.length) + `${+digits + 1}`.padStart(digits.length, "0");
    } else if (/^[A-Y]$/i.test(name)) name = String.fromCharCode(name.charCodeAt(0) + 1);
    else name += "1";
  }
  return name;
}
