import type { Side } from "../../artwork/layer.ts";
import { type Claim, OUTLINE_RANK } from "./claim.ts";
import { expandCode, meaningOf, splitWords } from "./name-words.ts";

/** A file's name, taken apart. */
export interface FileName {
  readonly folder: string;
  /** The words, with those of an extension that is a name of its own, such as `.StopTop`. */
  readonly words: readonly string[];
  /** In lower case, without the dot. */
  readonly extension: string;
}

/** Extensions that say "artwork" and no more. */
const PLAIN = /^(gbr|gbx|gb|ger|gerb|gerber|grb|art|pho|phd|gdo|fph|txt|plt|274x?|)$/;
const DRILL = /^(drl|drd|xln|xnc|exc|ncd?|cnc|tap|npt|rou|fdr|drill|tx\d+)$/;
const NOT_ARTWORK =
  /^(gpi|dri|drr|rep|extrep|apr|rul|ldp|log|csv|pos|pdf|svg|png|dxf|zip|gbrjob|g[dg]\d+|gp[tb]|g[tb]a|gdl|gdd)$/;
const INNER = /^(?:gp?|in|gl|ly|l)(\d\d?)$|^g(\d\d?)l$/;
const MECHANICAL = /^gm(\d*)$/;
const MILLING = /^(gml|mil|dim|oln|out)$/;
// PADS names a plot by its kind, its layer in two or three digits, and a second layer's number.
const PADS_PLOT = /^(art|pgp|sm|smd|sst|ssb|dd|adt|adb)(0\d\d(?=\d{3}$|$)|\d\d(?=\d\d$|$))\d*$/i;

/** Takes a file's name or path apart. */
export function parseName(path: string): FileName {
  const [, folder, base] = /^(.*[\\/]|)(.*)$/s.exec(path)!;
  const [, stem, suffix = ""] = /^(.+?|)(?:\.([^.]*))?$/s.exec(base)!;
  const extension = suffix.toLowerCase();
  const plot = PADS_PLOT.exec(stem);
  if (plot) {
    const kind = plot[1].toLowerCase().replace("smd", "paste");
    return { folder, extension, words: expandCode(kind) ?? [kind, plot[2]] };
  }
  const known = [PLAIN, DRILL, NOT_ARTWORK].some((kind) => kind.test(extension)) ||
    extensionClaim(extension) !== undefined;
  return { folder, extension, words: splitWords(known ? stem : base) };
}

/** Says what a name claims. Some extensions mean one thing for artwork and another for drills. */
export function nameClaim({ words, extension }: FileName, isArtwork: boolean): Claim | undefined {
  if (NOT_ARTWORK.test(extension)) return { role: "other" };
  const spoken = wordsClaim(words);
  if (isArtwork) {
    // OrCAD Layout's drill drawing is often the only film with the board's edge on it.
    if (extension === "drd") return { role: "outline", rank: OUTLINE_RANK.drawing + 1 };
  } else if (DRILL.test(extension) || extension === "txt" && !spoken) return { role: "drill" };
  const coded = extensionClaim(extension);
  if (!coded) return spoken ?? (DRILL.test(extension) ? { role: "drill" } : undefined);
  if (coded.role === "outline" && spoken?.rank === OUTLINE_RANK.named) return spoken;
  return coded;
}

function extensionClaim(extension: string): Claim | undefined {
  const inner = INNER.exec(extension);
  if (inner) {
    const doubt = extension.startsWith("l") ? "numbered" : undefined;
    return { role: "inner copper", order: Number(inner[1] ?? inner[2]), doubt };
  }
  const mechanical = MECHANICAL.exec(extension);
  if (mechanical) return { role: "outline", rank: OUTLINE_RANK.mechanical + Number(mechanical[1]) };
  if (MILLING.test(extension)) {
    return { role: "outline", rank: OUTLINE_RANK.milling + Number(/ml|mil/.test(extension)) };
  }
  if (extension === "fab") return { role: "outline", rank: OUTLINE_RANK.drawing };
  if (/^(top|cmp|bot)$/.test(extension)) return wordsClaim([extension]);
  return expandCode(extension) && wordsClaim([extension]);
}

/** Gives the index at which a name's closing run of layer words starts. */
export function layerWordsStart(words: readonly string[]): number {
  const last = words.length - 1;
  // Abbreviations of two letters are ordinary words too, such as "to", so they count only alone.
  const isCode = (word: string, i: number): boolean =>
    expandCode(word) !== undefined && (word.length > 2 || i === last);
  const start = words.findLastIndex((word, i) => !meaningOf(word) && !isCode(word, i)) + 1;
  // A number straight after the board's name is its version.
  const first = words.findIndex((word, i) => i >= start && meaningOf(word) !== "number");
  return start === 0 ? 0 : first < 0 ? words.length : first;
}

/** Says what words claim. Tools put the layer last, so the closing words count before others. */
export function wordsClaim(words: readonly string[]): Claim | undefined {
  const last = words.slice(layerWordsStart(words));
  // gEDA's `board.fab.gbr` is its drill chart; KiCad's F.Fab and B.Fab are assembly drawings.
  const telling = last.filter((word) => meaningOf(word) !== "filler");
  if (words.length > 1 && telling.join() === "fab") return { role: "drill" };
  // In "Bottom SMT Paste", SMT is not OrCAD's solder mask, top.
  const sided = last.some((word) => word.length > 1 && sideOf([word]));
  const plain = last.flatMap((word) => !sided && expandCode(word) || word);
  // A side and then a kind, as in `F_Cu`, say it all; what comes before is the board's name.
  const from = plain.findLastIndex((word, i) =>
    sideOf([word]) && word !== "a" && isExplicit(plain.slice(i)) ||
    word === "edge" && plain[i + 1] === "cuts"
  );
  const closing = weigh(plain.slice(Math.max(from, 0)));
  if (closing) return closing;
  const earlier = words.filter((word) => word.length > 1 && meaningOf(word));
  return isExplicit(earlier) ? weigh(earlier) : undefined;
}

/** Tells whether words name a layer in full, as a side alone or a kind alone does not. */
export function isExplicit(words: readonly string[]): boolean {
  const has = (...wanted: string[]): boolean =>
    words.some((word) => wanted.includes(meaningOf(word) ?? ""));
  return has("outline") ||
    has("top", "bottom", "inner") && has("copper", "mask", "silk", "paste", "other");
}

function weigh(words: readonly string[]): Claim | undefined {
  const meanings = words.map(meaningOf);
  const has = (meaning: typeof meanings[number]): boolean => meanings.includes(meaning);
  const order = layerNumber(words);
  const side = sideOf(words);
  const namedSide = sideOf(words.filter(({ length }) => length > 1));
  if (has("other")) return { role: "other" };
  if (has("drill")) return { role: has("silk") ? "other" : "drill" };
  // Altium's "Top Solder" is the mask, while the "solder side" is the bottom.
  const solderMask = has("solder") && !has("copper") && !words.includes("side") && side;
  const coat = (["paste", "silk", "mask"] as const).find(has) ?? (solderMask ? "mask" : undefined);
  if (coat) {
    const byNumber = order === undefined ? undefined : order === 1 ? "top" : "bottom";
    const face = side ?? (has("solder") && words.includes("side") ? "bottom" : byNumber);
    return face && { role: `${face} ${coat}` };
  }
  if (has("outline")) {
    // With a side, it is more likely the outlines of the parts.
    const rank = namedSide ? OUTLINE_RANK.drawing : OUTLINE_RANK.named + Number(has("inner"));
    return { role: "outline", rank };
  }
  if (has("mechanical")) return { role: "outline", rank: OUTLINE_RANK.mechanical + (order ?? 0) };
  if (has("milling")) {
    if (namedSide) return { role: "other" };
    const rank = words.includes("keepout") ? OUTLINE_RANK.keepOut : OUTLINE_RANK.milling;
    return { role: "outline", rank };
  }
  if (has("inner") && (words.length > 1 || words[0] !== "in")) {
    return { role: "inner copper", order };
  }
  // A side's letter counts only in such as `F_Cu`; elsewhere it is more often a revision.
  if (side && (order === undefined && has("copper") || namedSide)) {
    return { role: `${side} copper` };
  }
  if (has("solder")) return { role: "bottom copper" };
  if (order !== undefined && (has("numbered") || has("copper") && !has("plane"))) {
    return { role: "inner copper", order, doubt: "numbered" };
  }
  if (has("plane")) return { role: "inner copper", order, doubt: "plane" };
  return has("group") ? { role: "inner copper", order, doubt: "group" } : undefined;
}

/** Gives the last side that is named, a whole word before a letter. */
function sideOf(words: readonly string[]): Side | undefined {
  const sides = words.filter((word) => meaningOf(word) === "top" || meaningOf(word) === "bottom");
  const word = sides.findLast(({ length }) => length > 1) ?? sides.at(-1);
  return word === undefined ? undefined : meaningOf(word) as Side;
}

/** Gives the number after a word such as `layer`, or else the first. */
function layerNumber(words: readonly string[]): number | undefined {
  const isNumber = (word: string): boolean => meaningOf(word) === "number";
  const word = words.find((each, i) => isNumber(each) && meaningOf(words[i - 1]) === "numbered") ??
    words.find(isNumber);
  return word === undefined ? undefined : Number(word);
}
