import type { Numbers } from "./program.ts";

/** The words of one line, sorted by what they are for. */
export interface Block {
  /** The G and M codes, without leading zeros. */
  readonly codes: string[];
  readonly numbers: Numbers;
  /** The position before a G84, G85 or G87. */
  readonly start?: Numbers;
  readonly others: Record<string, string | undefined>;
}

/** M codes of Format 1 that mean just what one of Format 2 does. */
const OLD_CODES = new Map([[27, 8], [21, 80], [22, 90], [23, 70]]);

/** A letter and the number after it, as written. */
type Word = readonly [letter: string, number: string];

/** Reads a command such as `G01X1.5Y-2`, or gives undefined if it is not made of such words. */
export function readBlock(command: string): Block | undefined {
  const words = splitWords(command);
  return words && sortWords(words);
}

function splitWords(command: string): Word[] | undefined {
  const words: Word[] = [];
  for (let at = 0; at < command.length;) {
    const letter = command[at++];
    if (letter < "A" || letter > "Z") return undefined;
    const start = at;
    if (command[at] === "-" || command[at] === "+") at++;
    let [digits, points] = [0, 0];
    for (; at < command.length; at++) {
      const character = command[at];
      if (character >= "0" && character <= "9") digits++;
      // A program that runs in a European locale may write a comma for the point.
      else if (character === "." || character === ",") points++;
      else break;
    }
    if (digits === 0 || digits > 24 || points > 1) return undefined;
    const number = command.slice(start, at);
    words.push([letter, points === 0 ? number : number.replace(",", ".")]);
  }
  return words;
}

function sortWords(words: readonly Word[]): Block | undefined {
  const codes: string[] = [];
  const others: Block["others"] = {};
  let numbers: Numbers = {};
  let start: Numbers | undefined;
  for (const [letter, number] of words) {
    if ("GMTR".includes(letter) && !/^\d+$/.test(number)) return undefined;
    if (letter === "G" || letter === "M") {
      const value = Number(number);
      codes.push(letter + (letter === "M" && OLD_CODES.get(value) || value));
      if (letter === "G" && [84, 85, 87].includes(value)) [start, numbers] = [numbers, {}];
    } else if (
      letter === "X" || letter === "Y" || letter === "A" || letter === "I" || letter === "J"
    ) {
      if (numbers[letter] !== undefined) return undefined;
      numbers[letter] = number;
    } else if ("TCRFSBHZNU".includes(letter)) others[letter] = number;
    else return undefined;
  }
  return { codes, numbers, start, others };
}
