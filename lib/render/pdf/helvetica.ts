/** The height of Helvetica's capitals, as a share of the font size. */
export const CAP_HEIGHT = 0.718;

const FIRST_CODE = 32;
/** What WinAnsi has at codes 128 to 159, with a space at those that it leaves unused. */
const ABOVE_ASCII = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

// The tests hold these to pdf-lib's copy.
// deno-fmt-ignore
const WIDTHS = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
  556, 556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
  1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
  667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
  333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
  556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584, 0,
  556, 0, 222, 556, 333, 1000, 556, 556, 333, 1000, 667, 333, 1000, 0, 611, 0,
  0, 222, 222, 333, 333, 350, 556, 1000, 333, 1000, 500, 333, 944, 0, 500, 500,
  278, 333, 556, 556, 556, 556, 260, 556, 333, 737, 370, 556, 584, 333, 737, 333,
  400, 584, 333, 333, 333, 556, 537, 278, 333, 333, 365, 556, 834, 834, 834, 611,
  667, 667, 667, 667, 667, 667, 1000, 722, 667, 667, 667, 667, 278, 278, 278, 278,
  722, 722, 778, 778, 778, 778, 778, 584, 778, 722, 722, 722, 722, 667, 667, 611,
  556, 556, 556, 556, 556, 556, 889, 500, 556, 556, 556, 556, 278, 278, 278, 278,
  556, 556, 556, 556, 556, 556, 556, 584, 611, 556, 556, 556, 556, 500, 556, 500,
];

/** Gives a character's code in WinAnsi, or undefined if it has none. */
export function winAnsiCode(character: string): number | undefined {
  const code = character.charCodeAt(0);
  if (code >= FIRST_CODE && code < 127 || code >= 160 && code < 256) return code;
  const index = ABOVE_ASCII.indexOf(character);
  return index < 0 ? undefined : 128 + index;
}

/** Gives the width of the character with a WinAnsi code, as a share of the font size. */
export function advanceOf(code: number): number {
  return WIDTHS[code - FIRST_CODE] / 1000;
}
