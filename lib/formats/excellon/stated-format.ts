import type { DrillFormat } from "./drill-format.ts";

type Rule = readonly [pattern: RegExp, read: (match: string[]) => DrillFormat];

const digits = ([, integers, decimals]: string[]): DrillFormat => ({
  integers: Number(integers),
  decimals: Number(decimals),
});
const unit = ([, name]: string[]): DrillFormat => ({ unit: /^m/i.test(name) ? "mm" : "inch" });
const omitted = ([, which]: string[]): DrillFormat => ({ zeros: /^l/i.test(which) ? "TZ" : "LZ" });

const RULES: readonly Rule[] = [
  // Altium's FILE_FORMAT=2:5, KiCad's FORMAT={3:3/, Xpedition's Format : 3.3, Zuken's 4V4.
  [/^(?:\w+[ _])?FORMAT[\s:={]+([1-6])[:.,V]([1-7])\b/i, digits],
  [/^FORMAT\b.*\/ *(inch|metric|mm)\b/i, unit],
  [/^(?:OUTPUT-)?UNITS?[\s:=]+(?:1\/10+ +)?(inch|english|imperial|metric|mm|millim)/i, unit],
  [/^FORMAT\b.*\/ *(?:suppress )?(leading|trailing)\b/i, omitted],
  [/^Zero Suppress\w*[\s:=]+(leading|trailing)\b/i, omitted],
  // Allegro.
  [/^INTEGER-PLACES\s+([1-6])\b/, ([, count]) => ({ integers: Number(count) })],
  [/^DECIMAL-PLACES\s+([1-7])\b/, ([, count]) => ({ decimals: Number(count) })],
  [/^SUPPRESS-(LEAD|TRAIL)-ZEROES\s+YES/, omitted],
  // EAGLE's Units : 1/10000 Inch.
  [/^Units *: *1\/1(0{2,6}) /i, ([, zeros]) => ({ decimals: zeros.length, zeros: "TZ" })],
  [
    /^Coord format *: *(N{1,6})(D{1,7})\b/,
    ([, n, d]) => ({ integers: n.length, decimals: d.length }),
  ],
];

/** Gives what a comment, or a line of a report, says of the number format. */
export function formatStatedBy(line: string): DrillFormat {
  let format: DrillFormat = {};
  for (const [pattern, read] of RULES) {
    const match = pattern.exec(line);
    if (match) format = { ...format, ...read(match) };
  }
  return format;
}

/** Gives the plating that a few words name, as in a comment, a table or a file's name. */
export function platingNamedBy(words: string): boolean | undefined {
  const bare = /(non?|not|un)[-_ ]*(plated|pth)|(?<![a-z])(npth|nplt|npt)(?![a-z])|[-_]np(?=\.)/gi;
  const parted = words.replace(/(?<=[a-z])(?=[A-Z])/g, " ");
  const rest = parted.replace(bare, " ");
  const plated = /(?<![a-z])(plated|pth|plt)(?![a-z])/i.test(rest);
  const unplated = rest !== parted;
  return plated === unplated ? undefined : plated;
}
