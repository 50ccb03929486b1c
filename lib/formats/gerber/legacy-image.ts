import { type Graphic, instance, PLAIN_INK, region } from "../../artwork/graphic.ts";
import { type Box, isEmptyBox, padBox } from "../../geometry/box.ts";
import { rectanglePath } from "../../geometry/path.ts";
import {
  compose,
  IDENTITY,
  rotation,
  type Transform,
  translation,
} from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { Blocks } from "./blocks.ts";
import type { NumberFormat } from "./number-format.ts";
import { type Fields, numberIn, parseFields } from "./fields.ts";
import type { Plotter } from "./plotter.ts";
import type { Reporter } from "./reporter.ts";

/** A negative is dark without end. This much of it keeps the outermost openings enclosed. */
const RIM = 1 * MM;
const SWAP_AXES: Transform = [0, 1, 1, 0, 0, 0];

/** The withdrawn commands that move, turn, invert or knock out the image. */
export class LegacyImage {
  /** In the order in which they act, whatever their order in the file. MI and SF come first. */
  readonly #steps = { OF: IDENTITY, RO: IDENTITY, IR: IDENTITY, AS: IDENTITY, IO: IDENTITY };
  /** Each run of the image's graphics starts where OF or RO changed. */
  readonly #runs = [{ start: 0, transform: IDENTITY }];
  #negative = false;
  #justify: { x: number; y: number } | undefined;
  #knockout: { graphics: Graphic[]; at: number; border: number } | undefined;

  constructor(
    private readonly plotter: Plotter,
    private readonly blocks: Blocks,
    private readonly format: NumberFormat,
    private readonly report: Reporter,
  ) {}

  /** Takes a command by its two letters and the rest, and tells whether it made sense. */
  apply(name: string, text: string): boolean {
    if (name === "IP") return this.#setPolarity(text);
    if (name === "KO") return this.#knockOut(text);
    if (name === "AS") {
      return /^A(XBY|YBX)$/.test(text) && this.#set(name, text[1] === "X" ? IDENTITY : SWAP_AXES);
    }
    if (name === "IR" || name === "RO") {
      const degrees = numberIn(text);
      return degrees !== undefined && this.#set(name, rotation(degrees));
    }
    // With no platen to centre on, C means the same as L: the image's own edge.
    const fields = parseFields(name === "IJ" ? text.replace(/[LC]/g, "0") : text, "AB");
    if (!fields) return false;
    if (name === "MI" || name === "SF") return this.#setFactors(name, fields);
    if (name !== "OF" && name !== "IO" && name !== "IJ") return false;
    const [x, y] = [this.#length(fields.A), this.#length(fields.B)];
    if (name !== "IJ") return this.#set(name, translation(x, y));
    this.report.warn(
      "IJ moves the image by its own edges, so it may not line up with other layers",
    );
    this.#justify = { x, y };
    return true;
  }

  /** Gives the finished image. */
  finish(): Graphic[] {
    this.#endKnockout();
    const { root } = this.blocks;
    const { IR, AS, IO } = this.#steps;
    let image = this.#runs.length === 1
      ? root
      : this.#runs.flatMap(({ start, transform }, i) =>
        placed(root.slice(start, this.#runs[i + 1]?.start), transform)
      );
    image = placed(image, compose(IR, AS, IO));
    if (image === root && !this.#justify && !this.#negative) return image;
    let box = this.blocks.boxOf(image);
    if (isEmptyBox(box)) return image;
    if (this.#justify) {
      const { x, y } = this.#justify;
      image = placed(image, translation(roundNm(x - box.x0), roundNm(y - box.y0)));
      box = this.blocks.boxOf(image);
    }
    for (const edge of Object.values(box)) this.report.length(edge, "the image");
    return this.#negative
      ? [plate(padBox(box, RIM), false), instance(image, IDENTITY, true)]
      : image;
  }

  #set(name: "OF" | "RO" | "IR" | "AS" | "IO", transform: Transform): true {
    this.#steps[name] = transform;
    const both = compose(this.#steps.OF, this.#steps.RO);
    if (both.join() !== this.#runs.at(-1)!.transform.join()) {
      this.#runs.push({ start: this.blocks.root.length, transform: both });
    }
    return true;
  }

  #setPolarity(text: string): boolean {
    this.#negative = text.startsWith("NEG");
    if (!this.#negative) return text.startsWith("POS");
    this.report.warn("the image is negative (IPNEG); made it dark to 1 mm beyond its objects");
    return true;
  }

  #setFactors(name: "MI" | "SF", { A, B }: Fields): boolean {
    if (name === "SF" && !((A ?? 1) > 0 && (B ?? 1) > 0)) return false;
    const change = (factor: number, value: number | undefined): number =>
      name === "SF" ? Math.sign(factor) * (value ?? 1) : Math.abs(factor) * (value ? -1 : 1);
    const x = this.plotter.factorX = change(this.plotter.factorX, A);
    const y = this.plotter.factorY = change(this.plotter.factorY, B);
    if (Math.abs(x) !== 1 || Math.abs(y) !== 1) {
      this.report.warn("SF scales coordinates but not apertures; some viewers scale both");
    }
    return true;
  }

  #knockOut(text: string): boolean {
    this.#endKnockout();
    const fields = parseFields(text.replace(/^[CD]/, ""), "XYIJK");
    if (!fields || Object.keys(fields).length === 0) return fields !== undefined;
    const graphics = this.blocks.current;
    const [x0, y0, i, j, border] = [..."XYIJK"].map((letter) => this.#length(fields[letter]));
    // A border goes around what follows, so its plate is only a stand-in until that is known.
    if (fields.K !== undefined) this.#knockout = { graphics, at: graphics.length, border };
    graphics.push(plate({ x0, y0, x1: x0 + i, y1: y0 + j }, text[0] !== "D"));
    return true;
  }

  #endKnockout(): void {
    if (!this.#knockout) return;
    const { graphics, at, border } = this.#knockout;
    const box = this.blocks.boxOf(graphics.slice(at + 1));
    if (!isEmptyBox(box)) graphics[at] = plate(padBox(box, border), graphics[at].clear);
    this.#knockout = undefined;
  }

  #length(value = 0): number {
    if (value === 0) return 0;
    return roundNm(this.report.length(value * this.format.requireUnit(), "an offset"));
  }
}

function placed(graphics: Graphic[], transform: Transform): Graphic[] {
  const still = transform.every((value, i) => value === IDENTITY[i]);
  return still || graphics.length === 0 ? graphics : [instance(graphics, transform)];
}

function plate({ x0, y0, x1, y1 }: Box, clear: boolean): Graphic {
  const path = rectanglePath(roundNm(x0), roundNm(y0), roundNm(x1), roundNm(y1));
  return region(path, { ...PLAIN_INK, clear });
}
