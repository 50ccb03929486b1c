import { createLayer, type Layer } from "../../artwork/layer.ts";
import { decodeText } from "../../base/decode-text.ts";
import type { Problem } from "../../base/problem.ts";
import type { DrillFormat, Reading } from "./drill-format.ts";
import { findSpan } from "./layer-span.ts";
import { Pads } from "./pads.ts";
import { parseProgram } from "./parse-program.ts";
import { type Digits, surveyDigits } from "./readings.ts";
import { Report } from "./report.ts";
import { runProgram } from "./run-program.ts";
import { settleFormat } from "./settle-format.ts";
import { readSideFiles, type SideFile } from "./side-files.ts";
import { settleTools, unitOfTools, usedTools } from "./tool-sizes.ts";

/** What goes with a drill file. */
export interface ExcellonOptions {
  /** Its name, which may tell its plating and its layers. */
  readonly file: string;
  /** Overrides what the file says of its numbers. */
  readonly format?: DrillFormat;
  /** The set's drill reports and tables of tools. */
  readonly sideFiles?: readonly SideFile[];
  /** The set's Gerber layers, with their roles, on whose pads the holes should land. */
  readonly artwork?: readonly Layer[];
}

const LARGEST_FILE_MB = 32;

/** Reads an Excellon or XNC file as a drill layer. */
export function readExcellon(
  bytes: Uint8Array,
  { file, format = {}, sideFiles = [], artwork = [] }: ExcellonOptions,
): { layer: Layer; problems: Problem[] } {
  const report = new Report(file);
  if (bytes.length > LARGEST_FILE_MB * 2 ** 20) {
    report.fail(`the drill file is larger than ${LARGEST_FILE_MB} MB, which is the limit`);
  }
  // Only comments can hold more than ASCII, so a guessed encoding moves no hole.
  const program = parseProgram(decodeText(bytes).text, report);
  const sides = readSideFiles(program, sideFiles);
  const used = usedTools(program);
  const digits = surveyDigits(program);
  const { holes, slots, reading } = settleFormat({
    given: format,
    stated: program.stated,
    reported: sides.reduce((all, side) => ({ ...side.format, ...all }), {}),
    digits,
    likelyUnit: unitOfTools([...used.keys()]),
    pads: new Pads(artwork),
    run(reading, report, enough) {
      const tools = settleTools(program, used, sides, reading, report);
      return runProgram(program, reading, tools, report, enough);
    },
  }, report);
  const span = findSpan(program, sides, artwork, report);
  const layer = createLayer(file, "drill", {
    holes: holes.filter(({ diameter }) => diameter > 0),
    slots: slots.filter(({ diameter }) => diameter > 0),
    ...span && { span },
    attributes: program.attributes,
    source: {
      format: "excellon",
      unit: reading.unit,
      numberFormat: describeNumbers(reading, digits),
      comments: program.comments,
    },
  });
  return { layer, problems: report.problems };
}

function describeNumbers({ integers, decimals, zeros }: Reading, digits: Digits): string {
  if (digits.bare === 0 || decimals === 0) return "decimal";
  const full = digits.shortest === integers + decimals;
  const omitted = full ? "no" : zeros === "LZ" ? "trailing" : "leading";
  return `${integers}:${decimals}, ${omitted} zeros omitted`;
}
