/** Words that ngspice takes for something else where a node is meant. */
export const RESERVED_NODES: readonly string[] =
  ("gnd time frequency temper temp hertz all allv alli ally dc ac sin sine pulse exp pwl sffm am " +
    "trnoise trrandom distof1 distof2 poly table value params off on ic uic thermal tnodeout " +
    "pi e c i kelvin boltz echarge planck yes no true false and or not eq ne gt lt ge le null")
    .split(" ");

/** Hands out names that SPICE reads as plain words, and that differ in more than letter case. */
export class Names {
  readonly #taken: Set<string>;

  constructor(reserved: readonly string[] = []) {
    this.#taken = new Set(reserved);
  }

  /** Gives a free name as near to the wanted one as can be, starting with `letter` if given. */
  take(wanted: string, letter?: string): string {
    const word = wanted.replace(/^\+|\+$/g, "p").replace(/^-|-$/g, "m").replace(/\W+/g, "_")
      .slice(0, 60);
    const fits = letter ? word[0].toUpperCase() === letter : /^(?!probe_)[a-z]/i.test(word);
    const stem = fits ? word : `${letter ?? "n"}${word}`;
    let name = stem;
    for (let n = 2; this.#taken.has(name.toLowerCase()); n++) name = `${stem}_${n}`;
    this.#taken.add(name.toLowerCase());
    return name;
  }
}

const SUFFIXES = ["f", "p", "n", "u", "m", "", "k", "Meg", "G", "T"];

/** Writes a number with SPICE's suffixes, in which a million is Meg. */
export function spiceNumber(value: number): string {
  const [digits, exponent] = value.toExponential(11).split("e");
  const group = Math.floor(Number(exponent) / 3);
  const suffix = SUFFIXES[group + 5];
  if (suffix === undefined) return String(value);
  return `${Number(`${digits}e${Number(exponent) - group * 3}`)}${suffix}`;
}
