// Hershey's simplex letters, with accents and the signs of electronics added.
import hershey from "hersheytext/hersheytext.min.json" with { type: "json" };

/** One character in font units: the baseline is y = 0 and capitals are `CAP_HEIGHT` tall. */
export interface Glyph {
  readonly advance: number;
  /** The x, y pairs of each pen stroke. */
  readonly strokes: readonly (readonly number[])[];
}

/** The height of a capital letter in font units. */
export const CAP_HEIGHT = 21;

const LEAST_ROOM = 2.5;
const MOST_ROOM = 4;

const RING = [0, 0, -2, 1, -3, 3, -2, 5, 0, 6, 2, 5, 3, 3, 2, 1, 0, 0];

// Drawn about the top centre of the letter, or for those that hang, about its foot.
const ACCENTS: Readonly<Record<string, number[][]>> = {
  "\u0300": [[1, 3, -2, 7]],
  "\u0301": [[-1, 3, 2, 7]],
  "\u0302": [[-4, 3, 0, 7, 4, 3]],
  "\u0303": [[-5, 4, -2, 6, 2, 4, 5, 6]],
  "\u0304": [[-4, 5, 4, 5]],
  "\u0306": [[-4, 7, -2, 4, 2, 4, 4, 7]],
  "\u0307": [[0, 5, 0, 6]],
  "\u0308": [[-3, 5, -3, 6], [3, 5, 3, 6]],
  "\u030a": [shifted(RING, 0, 2)],
  "\u030b": [[-3, 3, -1, 7], [2, 3, 4, 7]],
  "\u030c": [[-4, 7, 0, 3, 4, 7]],
  "\u0327": [[0, 0, 0, -2, 2, -4, -2, -6]],
  "\u0328": [[4, 0, 2, -3, 5, -5]],
};
const HANGING = "\u0327\u0328";

const SIGNS: Readonly<Record<string, Glyph>> = {
  " ": { advance: 14, strokes: [] },
  // Hershey's hyphen is a long minus, which makes part numbers hard to read.
  "-": { advance: 16, strokes: [[3, 9, 13, 9]] },
  "ı": { advance: 8, strokes: [[4, 14, 4, 0]] },
  "°": { advance: 12, strokes: [shifted(RING, 6, 15)] },
  "·": { advance: 8, strokes: [[4, 9, 4, 10]] },
  "±": { advance: 22, strokes: [[11, 19, 11, 5], [4, 12, 18, 12], [4, 0, 18, 0]] },
  "×": { advance: 20, strokes: [[4, 15, 16, 3], [4, 3, 16, 15]] },
  "↑": { advance: 18, strokes: [[9, 0, 9, 21], [3, 14, 9, 21, 15, 14]] },
  "↓": { advance: 18, strokes: [[9, 21, 9, 0], [3, 7, 9, 0, 15, 7]] },
  "←": { advance: 24, strokes: [[21, 9, 3, 9], [9, 15, 3, 9, 9, 3]] },
  "→": { advance: 24, strokes: [[3, 9, 21, 9], [15, 15, 21, 9, 15, 3]] },
  // deno-fmt-ignore
  "ß": {
    advance: 19,
    strokes: [[4, 0, 4, 17, 6, 20, 9, 21, 12, 20, 14, 17, 12, 13, 9, 12, 14, 10, 16, 6, 15, 2, 12, 0, 8, 1]],
  },
};

const SLASHED: Readonly<Record<string, string>> = { "Ø": "O", "ø": "o", "Ł": "L", "ł": "l" };
const LOOKALIKES: Readonly<Record<string, string>> = {
  "–": "-",
  "—": "-",
  "−": "-",
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
  "⌀": "Ø",
  "\t": " ",
};
// Hershey's Greek stands in the places of the Latin letters A to Z, with none at J and V.
const GREEK = "ΑΒΧΔΕΦΓΗΙ-ΚΛΜΝΟΠΘΡΣΤΥ-ΩΞΨΖ";

/** Stands in for a character that the font lacks. */
export const MISSING_GLYPH: Glyph = { advance: 18, strokes: [[3, 0, 15, 0, 15, 21, 3, 21, 3, 0]] };

const cache = new Map<string, Glyph | undefined>();

/** Gives the strokes of a character, or undefined if the font lacks it. */
export function glyphFor(character: string): Glyph | undefined {
  if (!cache.has(character)) cache.set(character, findGlyph(character));
  return cache.get(character);
}

function findGlyph(character: string): Glyph | undefined {
  if (character in SIGNS) return SIGNS[character];
  if (character in LOOKALIKES) return glyphFor(LOOKALIKES[character]);
  if (character >= "!" && character <= "~") return fromHershey("futural", character.charCodeAt(0));
  const greek = GREEK.indexOf(character);
  if (greek >= 0) return fromHershey("greek", 65 + greek);
  const small = [...GREEK].findIndex((letter) => letter.toLowerCase() === character);
  if (small >= 0) return fromHershey("greek", 97 + small);
  if (character in SLASHED) {
    const { advance, strokes } = glyphFor(SLASHED[character])!;
    const slash = "Øø".includes(character) ? [2, -1, advance - 2, top(strokes) + 1] : [0, 8, 9, 14];
    return { advance, strokes: [...strokes, slash] };
  }
  // This also turns the micro and ohm signs into the Greek letters.
  const [base, accent, ...more] = character.normalize("NFKD");
  if (base === character || more.length > 0) return undefined;
  if (accent === undefined) return glyphFor(base);
  const letter = glyphFor(base === "i" ? "ı" : base);
  if (!letter || !(accent in ACCENTS)) return undefined;
  const y = HANGING.includes(accent) ? 0 : top(letter.strokes);
  const marks = ACCENTS[accent].map((mark) => shifted(mark, letter.advance / 2, y));
  return { advance: letter.advance, strokes: [...letter.strokes, ...marks] };
}

function fromHershey(font: "futural" | "greek", code: number): Glyph {
  const { d, o: halfAdvance } = hershey[font].chars[code - 33];
  const strokes = d.split("M").slice(1).map((stroke) =>
    stroke.match(/-?\d+/g)!.map((digits, i) => i % 2 ? 22 - Number(digits) : Number(digits))
  );
  // The data gives half a letter's width, which is wrong for lopsided ones such as L. Keeping room
  // on both sides also stops neighbours from fusing once their strokes have a width.
  const xs = strokes.flatMap((points) => points.filter((_, i) => i % 2 === 0));
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const room = (given: number): number => Math.min(Math.max(given, LEAST_ROOM), MOST_ROOM);
  const shift = room(left) - left;
  return {
    advance: right + shift + room(2 * Number(halfAdvance) - right),
    strokes: strokes.map((points) => shifted(points, shift, 0)),
  };
}

function shifted(points: readonly number[], dx: number, dy: number): number[] {
  return points.map((value, i) => value + (i % 2 ? dy : dx));
}

function top(strokes: Glyph["strokes"]): number {
  return Math.max(...strokes.flatMap((points) => points.filter((_, i) => i % 2)));
}
