import { INCH, MM, roundNm } from "../../geometry/units.ts";
import { Apertures } from "./apertures.ts";
import { AttributeDictionary } from "./attributes.ts";
import { Blocks } from "./blocks.ts";
import { numberIn, parseFields } from "./fields.ts";
import { LegacyImage } from "./legacy-image.ts";
import { NumberFormat } from "./number-format.ts";
import { Plotter } from "./plotter.ts";
import { quote, type Reporter } from "./reporter.ts";
import type { TableFile } from "./table-apertures.ts";
import { Tools } from "./tools.ts";

/** Names, the plotter's film and character code, and job attributes: none is part of the image. */
const HARMLESS = new Set(["IN", "LN", "PF", "IC", "TJ"]);

/** Holds the state of one file, and carries out every command but the operations. */
export class Interpreter {
  readonly comments: string[] = [];
  readonly format: NumberFormat;
  readonly attributes: AttributeDictionary;
  readonly apertures: Apertures;
  readonly blocks: Blocks;
  readonly plotter: Plotter;
  readonly image: LegacyImage;
  readonly #tools: Tools;

  constructor(readonly report: Reporter, tables: readonly TableFile[]) {
    this.format = new NumberFormat(report);
    this.attributes = new AttributeDictionary(report);
    this.apertures = new Apertures(report, this.format, tables);
    this.blocks = new Blocks(report);
    this.#tools = new Tools(this.apertures, report);
    this.plotter = new Plotter(this.#tools, this.blocks, this.attributes, report);
    this.image = new LegacyImage(this.plotter, this.blocks, this.format, report);
  }

  /** Takes a G code other than G04. */
  gCode(code: number): void {
    const { plotter, format } = this;
    if (code === 1) plotter.turn = 0;
    else if (code === 2 || code === 3) plotter.turn = code === 2 ? -1 : 1;
    else if (code === 36 || code === 37) {
      plotter.endPath();
      plotter.inRegion = code === 36;
    } else if (code === 74 || code === 75) plotter.quadrants = code === 74 ? "single" : "multi";
    else if (code === 70 || code === 71) format.setUnit(code === 70 ? INCH : MM);
    else if (code === 90 || code === 91) format.incremental = code === 91;
    else if (code === 0) plotter.turn = 0;
    else if (code !== 54 && code !== 55) this.report.skip(`G${code}`);
  }

  /** Takes the text of a G04 command. */
  comment(text: string): void {
    // EAGLE 9 leaves the percent sign in.
    const opening = /^#@!\s*%?(?=T[FAOD])/.exec(text);
    if (opening) return this.#attribute(text.slice(opening[0].length));
    if (text !== "") this.comments.push(text);
  }

  /** Takes one command from between percent signs, other than AM and IF. */
  extended(command: string): void {
    const name = command.slice(0, 2).toUpperCase();
    if (name[0] === "T" && "FAOD".includes(name[1])) return this.#attribute(command);
    if (HARMLESS.has(name)) return;
    if (name === "AD") {
      this.plotter.interrupt();
      return this.apertures.define(command.slice(2), this.attributes.aperture);
    }
    this.plotter.endPath();
    const text = command.slice(2).replace(/\s+/g, "").toUpperCase();
    if (!this.#setting(name, text)) this.report.skip(`%${command}*%`);
  }

  #attribute(command: string): void {
    this.plotter.interrupt();
    this.attributes.apply(command);
  }

  #setting(name: string, text: string): boolean {
    switch (name) {
      case "FS":
        this.format.setFormat(text);
        return true;
      case "MO":
        if (!/^(MM|IN|INCH)$/.test(text)) {
          this.report.fail(`the unit ${quote(text)} is unknown; it must be MM or IN`);
        }
        this.format.setUnit(text === "MM" ? MM : INCH);
        return true;
      case "LP":
        if (text !== "C" && text !== "D") return false;
        this.plotter.clear = text === "C";
        return true;
      case "LM":
      case "LR":
      case "LS":
        return this.#load(name, text);
      case "AB":
        this.#block(text);
        return true;
      case "SR":
        this.#repeat(text);
        return true;
      default:
        return this.image.apply(name, text);
    }
  }

  #load(name: string, text: string): boolean {
    const value = numberIn(text);
    if (name === "LM" && /^(N|X|Y|XY)$/.test(text)) this.#tools.load({ mirror: text });
    else if (name === "LR" && value !== undefined) this.#tools.load({ degrees: value });
    else if (name === "LS" && value !== undefined && value > 0) this.#tools.load({ scale: value });
    else return false;
    this.plotter.interrupt();
    return true;
  }

  #block(text: string): void {
    if (text === "") {
      const { code, block, attributes } = this.blocks.closeAperture();
      this.apertures.defineBlock(code, block, attributes);
      this.plotter.interrupt();
    } else if (/^D\d+$/.test(text)) {
      this.blocks.open({ code: Number(text.slice(1)), attributes: this.attributes.aperture });
    } else {
      this.report.fail(`cannot read the block ${quote(`AB${text}`)}; one starts like ABD10`);
    }
  }

  #repeat(text: string): void {
    this.blocks.closeRepeat();
    const fields = parseFields(text, "XYIJ");
    const { X = 1, Y = 1, I = 0, J = 0 } = fields ?? {};
    if (!fields || ![X, Y].every((count) => Number.isInteger(count) && count >= 0)) {
      this.report.fail(`cannot read the repeat ${quote(`SR${text}`)}; one looks like SRX3Y2I5J4`);
    }
    // Some tools write 0 for an axis that is not repeated.
    const [columns, rows] = [X || 1, Y || 1];
    if (columns * rows === 1) return;
    const [dx, dy] = [I, J].map((step) =>
      roundNm(this.report.length(step * this.format.requireUnit(), "a repeat's step"))
    );
    this.blocks.open({ columns, rows, dx, dy });
  }
}
