import { PegboardError } from "../../base/problem.ts";
import { didYouMean } from "../../base/suggest.ts";
import { checkAnalysis } from "./checks.ts";
import type { Analysis } from "./types.ts";

/** Each analysis in words, in the order of SPICE's card for it. */
const ANALYSIS_FORMS: Readonly<Record<Analysis["kind"], string>> = {
  op: "op",
  dc: "dc SOURCE FROM TO [STEP]",
  ac: "ac [dec POINTS] FROM TO",
  transient: "tran [STEP] STOP [START]",
};

/** Gives the kind of analysis that a word such as `tran` or `.AC` stands for, if any. */
export function analysisKind(word: string): Analysis["kind"] | undefined {
  const name = word.toLowerCase().replace(/^\./, "").replace(/^tran$/, "transient");
  return Object.hasOwn(ANALYSIS_FORMS, name) ? name as Analysis["kind"] : undefined;
}

/** Reads an analysis from words in one of the forms above. */
export function parseAnalysis([word = "", ...rest]: readonly string[]): Required<Analysis<number>> {
  const kind = analysisKind(word);
  if (!kind) {
    const hint = didYouMean(word, ["op", "dc", "ac", "tran"]);
    throw new PegboardError(`an analysis is op, dc, ac or tran, not "${word}"${hint}`);
  }
  const [a, b, c, d] = rest;
  const has = (...counts: number[]): boolean => counts.includes(rest.length);
  if (kind === "op" && has(0)) return { kind };
  if (kind === "dc" && has(3, 4)) {
    return checkAnalysis({ kind, source: a, from: b, to: c, step: d });
  }
  if (kind === "ac" && has(2)) return checkAnalysis({ kind, from: a, to: b });
  if (kind === "ac" && has(4) && /^dec \d+$/i.test(`${a} ${b}`)) {
    return checkAnalysis({ kind, pointsPerDecade: Number(b), from: c, to: d });
  }
  if (kind === "transient" && has(1)) return checkAnalysis({ kind, stop: a });
  if (kind === "transient" && has(2, 3)) return checkAnalysis({ kind, step: a, stop: b, start: c });
  throw new PegboardError(`write this analysis as "${ANALYSIS_FORMS[kind]}"`);
}

/** The refusal of a kind of analysis whose range nothing states. */
export function missingAnalysis(kind: Analysis["kind"], file?: string): PegboardError {
  const message = `the source states no ${kind} analysis; ` +
    `give its range, as --analysis "${ANALYSIS_FORMS[kind]}"`;
  return new PegboardError(message, { file });
}
