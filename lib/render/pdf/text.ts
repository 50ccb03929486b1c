import {
  type HorizontalAlign,
  strokeText,
  textWidth,
  type VerticalAlign,
} from "../../geometry/stroke-text.ts";
import {
  compose,
  MIRROR_X,
  rotation,
  scaling,
  type Transform,
  translation,
} from "../../geometry/transform.ts";
import type { Content, Resource } from "./content.ts";
import { advanceOf, CAP_HEIGHT, winAnsiCode } from "./helvetica.ts";

/** Where and how large to set text, in nanometres. */
export interface TextPlace {
  readonly x: number;
  readonly y: number;
  /** The height of a capital letter. */
  readonly size: number;
  /** Degrees anticlockwise, applied after any mirroring. */
  readonly rotation?: number;
  readonly mirrored?: boolean;
  readonly align?: HorizontalAlign;
  readonly verticalAlign?: VerticalAlign;
}

/** Neighbouring characters of one font. Those that Helvetica lacks have no `codes`. */
interface Run {
  text: string;
  readonly codes: number[] | undefined;
}

// As shares of the height of a capital.
const LINE_PITCH = 1.6;
const STROKE_WEIGHT = 0.12;
const SHARE = { left: 0, center: 0.5, right: 1, bottom: 0, middle: 0.5, top: 1 };
const ESCAPED = [0x28, 0x29, 0x5c];
const BACKSLASH = 0x5c;
const STAND_IN = 0x3f;

/** Gives the width and height of a text as multiples of the height of its capitals. */
export function measureText(text: string): { width: number; height: number } {
  const lines = linesOf(text);
  const width = lines.reduce((widest, runs) => Math.max(widest, widthOf(runs)), 0);
  return { width, height: 1 + (lines.length - 1) * LINE_PITCH };
}

/** Sets text in the current colour: in Helvetica, and in the stroke font what that lacks. */
export function drawText(content: Content, font: Resource, text: string, place: TextPlace): void {
  const { size, align = "left", verticalAlign = "bottom" } = place;
  if (!(size > 0)) return;
  const turned = compose(rotation(place.rotation ?? 0), translation(place.x, place.y));
  const toPlace = place.mirrored ? compose(MIRROR_X, turned) : turned;
  const lines = linesOf(text);
  const drop = (lines.length - 1) * LINE_PITCH;
  let baseline = drop - (drop + 1) * SHARE[verticalAlign];
  for (const runs of lines) {
    let left = -widthOf(runs) * SHARE[align];
    for (const run of runs) {
      const t = compose(translation(left * size, baseline * size), toPlace);
      if (run.codes) showCodes(content, font, run.codes, size, t);
      else drawStrokes(content, font, run, size, t);
      left += widthOf([run]);
    }
    baseline -= LINE_PITCH;
  }
}

function showCodes(
  content: Content,
  font: Resource,
  codes: readonly number[],
  size: number,
  t: Transform,
): void {
  const fontSize = Math.max(1, Math.round(size / CAP_HEIGHT / content.grid));
  content.text("BT ").use(font, `${fontSize} Tf`).matrix(t).text("Tm (");
  for (const code of codes) {
    if (ESCAPED.includes(code)) content.byte(BACKSLASH);
    content.byte(code);
  }
  content.text(") Tj ET\n");
}

/** Draws characters as lines, over an invisible letter that lets readers find and copy them. */
function drawStrokes(content: Content, font: Resource, run: Run, size: number, t: Transform): void {
  const weight = size * STROKE_WEIGHT;
  const transform = compose(translation(0, weight / 2), t);
  content.text("q ").lineWidth(weight);
  for (const path of strokeText(run.text, { size: size - weight, transform })) {
    content.path(path).text("S\n");
  }
  const units = run.text.split("").map((unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"));
  content.text(`3 Tr /Span <</ActualText <feff${units.join("")}>>> BDC\n`);
  const stretch = widthOf([run]) * CAP_HEIGHT / advanceOf(STAND_IN);
  showCodes(content, font, [STAND_IN], size, compose(scaling(stretch, 1), t));
  content.text("EMC Q\n");
}

function linesOf(text: string): Run[][] {
  return text.normalize().split(/\r\n?|\n/).map((line) => {
    const runs: Run[] = [];
    for (const character of line) {
      const code = winAnsiCode(character === "\t" ? " " : character);
      let run = runs.at(-1);
      if (!run || (run.codes === undefined) !== (code === undefined)) {
        runs.push(run = { text: "", codes: code === undefined ? undefined : [] });
      }
      run.text += character;
      if (code !== undefined) run.codes?.push(code);
    }
    return runs;
  });
}

function widthOf(runs: readonly Run[]): number {
  let width = 0;
  for (const { text, codes } of runs) {
    width += codes
      ? codes.reduce((sum, code) => sum + advanceOf(code), 0) / CAP_HEIGHT
      : textWidth(text, 1 - STROKE_WEIGHT);
  }
  return width;
}
