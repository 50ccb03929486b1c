/** Tells by its start whether text is a KiCad footprint file. */
export function looksLikeFootprint(start: string): boolean {
  return /^\s*\(\s*(footprint|module)\s/.test(start.replace(/^[ \t]*#.*/gm, ""));
}
