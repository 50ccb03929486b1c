import { INCH, MM } from "../../geometry/units.ts";
import { textOf } from "./file-text.ts";
import { quote, type Reporter } from "./reporter.ts";

/** The most digits that a coordinate can have and stay exact. */
export const MAX_DIGITS = 15;

/** The digits before and after the implied point. */
type Digits = readonly [whole: number, decimals: number];

/** A guessed format makes the image at most this wide, and so at least a tenth of it. */
const WIDEST_GUESS = 16 * INCH;
const GUESS_BYTES = 1 << 20;

/** How a file writes its coordinates. */
export class NumberFormat {
  /** Nanometres in the file's unit, once that is known. */
  unit: number | undefined;
  /** Whether the file has an FS command. */
  stated = false;
  /** Whether each coordinate is a step from the last. */
  incremental = false;
  /**
   * Nanometres in the last digit of a coordinate, by its count of digits: first for X, then for Y.
   * They are 0 until `prepare` is called, and again after any change.
   */
  readonly scales = new Float64Array(2 * (MAX_DIGITS + 1));
  #digits: readonly [x: Digits, y: Digits] | undefined;
  #trailingOmitted = false;
  readonly #report: Reporter;

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** Takes what follows `FS`. */
  setFormat(text: string): void {
    const match = /^([LTDAI]*)(?:[NG]\d+)*X(\d)(\d)(?:Y(\d)(\d))?(?:[ZIJDMNG]\d+)*$/.exec(text);
    if (!match) {
      this.#report.fail(`cannot read the format ${quote(`FS${text}`)}; one looks like FSLAX46Y46`);
    }
    const [, flags, a, b, c = a, d = b] = match;
    this.#digits = [[Number(a), Number(b)], [Number(c), Number(d)]];
    this.#trailingOmitted = flags.includes("T");
    this.incremental = flags.includes("I");
    this.stated = true;
    this.scales.fill(0);
  }

  /** Takes MO, G70 or G71. */
  setUnit(unit: number): void {
    this.unit = unit;
    this.scales.fill(0);
  }

  /** Gives the unit, which is the inch, with a warning, if none has been stated. */
  requireUnit(): number {
    if (this.unit !== undefined) return this.unit;
    this.#report.warn("no unit stated; chose inches (%MOMM*% as the first line would say mm)");
    return this.unit = INCH;
  }

  /** Fills in `scales`. */
  prepare(): void {
    const unit = this.requireUnit();
    (this.#digits ??= this.#guess(unit)).forEach(([whole, decimals], axis) => {
      for (let count = 0; count <= MAX_DIGITS; count++) {
        const places = this.#trailingOmitted ? count - whole : decimals;
        this.scales[axis * (MAX_DIGITS + 1) + count] = unit / 10 ** places;
      }
    });
  }

  /** Puts the format in words. */
  describe(): string | undefined {
    if (!this.#digits) return undefined;
    const zeros = this.#trailingOmitted ? "trailing" : "leading";
    const notation = this.incremental ? ", incremental" : "";
    return `${this.#digits[0].join(":")}, ${zeros} zeros omitted${notation}`;
  }

  /** RS-274D leaves the format to a covering letter, so only the digits themselves can tell. */
  #guess(unit: number): [Digits, Digits] {
    const { bytes } = this.#report;
    const text = textOf(bytes, 0, Math.min(bytes.length, GUESS_BYTES)).replace(/G0?4[^*]*/g, "");
    let [shortest, longest, padded, span] = [Infinity, 1, false, 0];
    for (const axis of [/X([-+]?)(\d{1,15})/gi, /Y([-+]?)(\d{1,15})/gi]) {
      let [low, high, value] = [Infinity, -Infinity, 0];
      for (const [, sign, digits] of text.matchAll(axis)) {
        value = Number(sign + digits) + (this.incremental ? value : 0);
        [low, high] = [Math.min(low, value), Math.max(high, value)];
        if (Number(digits) === 0) continue;
        [shortest, longest] = [Math.min(shortest, digits.length), Math.max(longest, digits.length)];
        padded ||= digits[0] === "0";
      }
      span = Math.max(span, high - low);
    }
    this.#trailingOmitted = padded && shortest < longest;
    let whole = unit === MM ? 3 : 2;
    let decimals = padded ? Math.max(longest - whole, 2) : 5 - whole;
    if (!this.#trailingOmitted) {
      while (span * unit / 10 ** decimals > WIDEST_GUESS) decimals++;
      whole = Math.max(whole, longest - decimals);
    }
    const [digits, zeros] = [`${whole}${decimals}`, this.#trailingOmitted ? "T" : "L"];
    this.#report.warn(
      `no number format stated; chose ${whole}:${decimals} from the digits, so check the size ` +
        `(a first line like %FS${zeros}AX${digits}Y${digits}*% states it)`,
    );
    return [[whole, decimals], [whole, decimals]];
  }
}
