const PREFIXES = ["a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T"];
const PLAIN = PREFIXES.indexOf("");

/** Gives the SI prefix that brings a value to between 1 and 1000, and what it stands for. */
export function prefixFor(value: number): { prefix: string; factor: number } {
  const wanted = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-9);
  const thousands = Math.max(-PLAIN, Math.min(wanted, PREFIXES.length - 1 - PLAIN));
  return { prefix: PREFIXES[PLAIN + thousands], factor: 1000 ** thousands };
}

/** Writes a value to four digits with its prefix and unit, such as "4.7 mA". */
export function formatSi(value: number, unit: string): string {
  const rounded = Math.abs(value) < 1e-18 ? 0 : Number(value.toPrecision(4));
  const { prefix, factor } = prefixFor(Number.isFinite(rounded) ? rounded : 0);
  return `${Number((rounded / factor).toPrecision(4))} ${prefix}${unit}`.trimEnd();
}
