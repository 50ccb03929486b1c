import { CAP_HEIGHT, type Glyph, glyphFor, MISSING_GLYPH } from "./glyphs.ts";
import type { Path } from "./path.ts";
import { PathBuilder } from "./path-builder.ts";
import { IDENTITY, type Transform } from "./transform.ts";
import { roundNm } from "./units.ts";

/** Which end of each line of text lies at its position. */
export type HorizontalAlign = "left" | "center" | "right";
/** Which height of the text lies at its position: `bottom` is the last line's baseline. */
export type VerticalAlign = "bottom" | "middle" | "top";

/** How to lay out text. */
export interface TextLayout {
  /** The height of a capital letter's centre line, in nanometres. */
  readonly size: number;
  readonly align?: HorizontalAlign;
  readonly verticalAlign?: VerticalAlign;
  /** Widens the letters by a factor. */
  readonly stretch?: number;
  /** Leans them right by this share of their height. */
  readonly slant?: number;
  /** Lifts them by this share of their height. */
  readonly rise?: number;
  /** Carries the text from the origin to its place. */
  readonly transform?: Transform;
}

const LINE_PITCH = 1.6 * CAP_HEIGHT;
const SHARE = { left: 0, center: 0.5, right: 1, bottom: 0, middle: 0.5, top: 1 };

/** Gives the centre lines of text in the stroke font. A character that it lacks becomes a box. */
export function strokeText(text: string, layout: TextLayout, builder = new PathBuilder()): Path[] {
  const { align = "left", verticalAlign = "bottom", transform: t = IDENTITY } = layout;
  const { stretch = 1, slant = 0, rise = 0 } = layout;
  const scale = layout.size / CAP_HEIGHT;
  const lines = linesOf(text);
  const drop = (lines.length - 1) * LINE_PITCH;
  let baseline = drop - (drop + CAP_HEIGHT) * SHARE[verticalAlign] + rise * CAP_HEIGHT;
  const paths: Path[] = [];
  for (const glyphs of lines) {
    let left = -advanceOf(glyphs) * SHARE[align];
    for (const glyph of glyphs) {
      for (const points of glyph.strokes) {
        for (let i = 0; i < points.length; i += 2) {
          const x = ((left + points[i]) * stretch + points[i + 1] * slant) * scale;
          const y = (baseline + points[i + 1]) * scale;
          builder.lineTo(roundNm(t[0] * x + t[2] * y + t[4]), roundNm(t[1] * x + t[3] * y + t[5]));
        }
        paths.push(builder.finish());
      }
      left += glyph.advance;
    }
    baseline -= LINE_PITCH;
  }
  return paths;
}

/** Gives the length of the longest line of a text whose capitals are `size` tall. */
export function textWidth(text: string, size: number): number {
  return Math.max(...linesOf(text).map(advanceOf)) * size / CAP_HEIGHT;
}

/** Lists the characters of a text that the font lacks. */
export function missingCharacters(text: string): string[] {
  return [...new Set(text.normalize().replace(/[\r\n]/g, ""))].filter((each) => !glyphFor(each));
}

function linesOf(text: string): Glyph[][] {
  return text.normalize().split(/\r\n?|\n/).map((line) =>
    Array.from(line, (character) => glyphFor(character) ?? MISSING_GLYPH)
  );
}

function advanceOf(glyphs: readonly Glyph[]): number {
  return glyphs.reduce((sum, glyph) => sum + glyph.advance, 0);
}
