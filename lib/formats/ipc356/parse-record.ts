/** One test record, with its names as they stand and its numbers in the file's units. */
export interface TestRecord {
  /** The three digits that open it. */
  readonly operation: string;
  readonly net: string;
  readonly part: string;
  readonly pin: string;
  readonly hole?: { readonly diameter: number; readonly plated: boolean };
  /** The layer that a probe reaches it on, counted from 1, or 0 for both faces. */
  readonly access: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly turn: number;
  /** 1 for the top and 2 for the bottom, added up. */
  readonly mask?: number;
}

const NAMES_END = 31;
const LONGEST_RECORD = 200;
// Tools keep to the columns for names, but not for numbers: those are found by their letters.
const FEATURE = new RegExp(
  "^(?<spill>[^ M])??[ M]*(?:D *(?<drill>\\d+) *(?<plating>[PU])? *)?(?:A *(?<access>\\d+) *)?" +
    "X(?<x> *[+-]? *\\d+) *Y(?<y> *[+-]? *\\d+)" +
    "(?: *X *(?<width>\\d*))?(?: *Y *(?<height>\\d*))?(?: *R *(?<turn>-?\\d*))?" +
    "(?: *S *(?<mask>[0-3]))?(?= |L|$)",
);

/** Reads the line of a pad, via or hole, or gives undefined if it has no position. */
export function parseRecord(line: string): TestRecord | undefined {
  const rest = line.slice(NAMES_END, LONGEST_RECORD).replace(/ {2,}/g, " ");
  const found = FEATURE.exec(rest)?.groups;
  if (!found) return undefined;
  const number = (name: string): number => Number(found[name]?.replaceAll(" ", "") ?? 0) + 0;
  const operation = line.slice(0, 3);
  const plated = found.plating ? found.plating === "P" : operation[1] !== "6";
  return {
    operation,
    net: line.slice(3, 17).trim(),
    part: line.slice(20, 26).trim(),
    // Osmond lets a pin's name run on into the column of the mid-net mark.
    pin: line.slice(27, NAMES_END).trim() + (found.spill ?? ""),
    hole: number("drill") > 0 ? { diameter: number("drill"), plated } : undefined,
    access: found.access === undefined ? Number(operation[1] === "2") : number("access"),
    x: number("x"),
    y: number("y"),
    width: number("width"),
    height: number("height"),
    turn: number("turn"),
    mask: found.mask === undefined ? undefined : number("mask"),
  };
}
