import { decodeText } from "../../base/decode-text.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { didYouMean } from "../../base/suggest.ts";
import { readAssignments, type Value } from "./assignments.ts";

/** What a gerber2pdf.cfg sets. Lengths are millimetres, and paths are as the file has them. */
export interface Gerber2PdfConfig {
  readonly page?: readonly [number, number];
  readonly scale?: readonly [number, number];
  readonly offset?: readonly [number, number];
  readonly fit?: boolean;
  readonly margin?: number;
  readonly output?: string;
  readonly files?: readonly string[];
}

const INCH = 72;
const MM = INCH / 25.4;
const LETTER = [8.5 * INCH, 11 * INCH];
/** gerber2pdf's own defaults, which expressions may build on. */
const DEFAULTS = {
  gerberPageSize: LETTER,
  gerberScale: [1, 1],
  gerberOffset: [0, 0],
  gerberFitPage: 0,
  gerberMargin: 0.75 * INCH,
  gerberOutputFile: "gerber.pdf",
  fileList: [],
};
const KNOWN = new Map<string, Value>(Object.entries({
  ...DEFAULTS,
  inch: INCH,
  mm: MM,
  cm: 10 * MM,
  mil: INCH / 1000,
  pica: 12,
  True: 1,
  False: 0,
  letter: LETTER,
  A4: [210 * MM, 297 * MM],
  A3: [297 * MM, 420 * MM],
}));

/** Reads a gerber2pdf.cfg, in which a bare length is in points. Nothing in it is run. */
export function readConfig(
  bytes: Uint8Array,
  file: string,
): { config: Gerber2PdfConfig; problems: Problem[] } {
  const { text, guess } = decodeText(bytes);
  const assigned = readAssignments(text, file, KNOWN);
  const problems: Problem[] = guess ? [{ severity: "note", message: guess, file }] : [];
  for (const [name, { line, used }] of assigned) {
    if (used || Object.hasOwn(DEFAULTS, name)) continue;
    const message = `${name} is not a setting, so it does nothing` +
      didYouMean(name, Object.keys(DEFAULTS));
    problems.push({ severity: "warning", message, file, line });
  }

  function setting<T>(
    name: keyof typeof DEFAULTS,
    expected: string,
    convert: (value: Value) => T | undefined,
  ): T | undefined {
    const assignment = assigned.get(name);
    if (!assignment) return undefined;
    const { value, line } = assignment;
    const converted = convert(value);
    if (converted !== undefined) return converted;
    const sourceLine = text.split("\n")[line - 1];
    throw new PegboardError(`${name} must be ${expected}`, { file, line, sourceLine });
  }

  const config = {
    page: setting(
      "gerberPageSize",
      "a width and a height above 0, as in (6*inch, 4*inch)",
      (value) => pair(value, MM, (side) => side > 0),
    ),
    scale: setting(
      "gerberScale",
      "two factors other than 0, as in (1.0, 1.0)",
      (value) => pair(isNumber(value) ? [value, value] : value, 1, (factor) => factor !== 0),
    ),
    offset: setting("gerberOffset", "two lengths, as in (1*inch, 0)", (value) => pair(value, MM)),
    fit: setting("gerberFitPage", "0 or 1", (value) => isNumber(value) ? value !== 0 : undefined),
    margin: setting(
      "gerberMargin",
      "a length of 0 or more, as in 0.5*inch",
      (value) => isNumber(value) && value >= 0 ? value / MM : undefined,
    ),
    output: setting("gerberOutputFile", "a file name in quotes", pathOf),
    files: setting("fileList", 'a list of file names, as in ["top.gbr", "bottom.gbr"]', (value) => {
      const paths = (typeof value === "object" ? value : [value]).map(pathOf);
      return paths.length > 0 && paths.every((path) => path !== undefined) ? paths : undefined;
    }),
  };
  return { config, problems };
}

function isNumber(value: Value): value is number {
  return Number.isFinite(value);
}

function pair(
  value: Value,
  unit: number,
  allowed = (_: number): boolean => true,
): [number, number] | undefined {
  if (typeof value !== "object" || value.length !== 2) return undefined;
  const [x, y] = value;
  return isNumber(x) && isNumber(y) && allowed(x) && allowed(y) ? [x / unit, y / unit] : undefined;
}

// A file written on Windows has backslashes between folders.
function pathOf(value: Value): string | undefined {
  const isPath = typeof value === "string" && /^\P{Cc}+$/u.test(value);
  return isPath ? value.replaceAll("\\", "/") : undefined;
}
