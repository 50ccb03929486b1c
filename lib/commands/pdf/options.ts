import { PegboardError } from "../../base/problem.ts";
import { didYouMean, listNames } from "../../base/suggest.ts";
import { PAPERS, UPRIGHT_PAPERS } from "../../fab/print/paper-sizes.ts";
import { filmSettings, type PrintOptions } from "../../fab/print/print-options.ts";
import { MM } from "../../geometry/units.ts";
import { parseLength, parseNumber, parsePoint } from "../flag-values.ts";
import { UsageError } from "../framework/command.ts";
import type { PdfFlags } from "../pdf.ts";

/** Gives the options that the flags set, and no others. A wrong value is a UsageError. */
export function optionsOf(flags: Partial<PdfFlags>): PrintOptions {
  const options: PrintOptions = {
    ...(flags.page !== undefined && { page: parsePage(flags.page) }),
    ...(flags.scale !== undefined && { scale: parseScale(flags.scale) }),
    ...(flags.offset !== undefined && { offset: parseOffset(flags.offset) }),
    ...(flags.margin !== undefined && { margin: parseLength(flags.margin, "--margin") / MM }),
    ...(flags.fit && { fit: true }),
    ...(flags.mirror && { mirror: true }),
    ...(flags.negative && { negative: true }),
    ...(flags["drill-marks"] && { drillMarks: true }),
    ...(flags.captions && { captions: true }),
  };
  try {
    filmSettings(options);
  } catch (error) {
    throw error instanceof PegboardError ? new UsageError(error.message) : error;
  }
  return options;
}

/** Lays flags over stored settings, dropping the settings that would defeat a flag or lie idle. */
export function overlay(stored: PrintOptions, given: PrintOptions): PrintOptions {
  const placed = given.scale !== undefined || given.offset !== undefined;
  const fit = given.fit ?? (stored.fit && !placed);
  const { page, scale, offset, margin } = stored;
  return { page, ...(fit ? { margin, scale: signsOf(scale) } : { scale, offset }), fit, ...given };
}

function signsOf(scale: PrintOptions["scale"] = 1): PrintOptions["scale"] {
  return typeof scale === "number" ? Math.sign(scale) : [Math.sign(scale[0]), Math.sign(scale[1])];
}

function parsePage(text: string): readonly [number, number] {
  const name = text.trim().toLowerCase().replace(/[\s,_]+landscape$/, "-landscape");
  const paper = PAPERS.get(name);
  if (paper) return paper;
  const sides = /^([\d.]+) *([a-z"]*?) *[x×,] *([\d.]+) *([a-z"]*)$/.exec(name);
  if (sides) {
    const [, width, widthUnit, height, unit] = sides;
    const side = (length: string): number => parseLength(length, "--page") / MM;
    return [side(width + (widthUnit || unit)), side(height + (unit || widthUnit))];
  }
  const hint = didYouMean(name, PAPERS.keys()) ||
    `; the papers are ${listNames(Object.keys(UPRIGHT_PAPERS))}, each with -landscape if you wish`;
  throw new UsageError(`--page takes a paper or a size such as 210x297mm, not "${text}"${hint}`);
}

function parseScale(text: string): readonly [number, number] {
  const factors = text.split(/[,x]/i);
  if (factors.length > 2 || factors.some((factor) => factor.trim() === "")) {
    throw new UsageError(`--scale takes one factor or two, as in 2 or -1,1, not "${text}"`);
  }
  const [x, y = x] = factors.map((factor) => parseNumber(factor, "--scale"));
  return [x, y];
}

function parseOffset(text: string): readonly [number, number] {
  const { x, y } = parsePoint(text, "--offset");
  return [x / MM, y / MM];
}
