import { type Attributes, type Graphic, NO_ATTRIBUTES } from "../../artwork/graphic.ts";
import type { Shape } from "../../artwork/shape.ts";
import type { SourceAperture } from "../../artwork/source.ts";
import { macroShape } from "./macro.ts";
import type { NumberFormat } from "./number-format.ts";
import { quote, type Reporter, type Spot } from "./reporter.ts";
import { standardShape } from "./standard-shape.ts";
import { TableApertures, type TableFile } from "./table-apertures.ts";

/** What a D code stands for. */
export type Aperture =
  | { readonly shape: Shape; readonly block?: undefined; readonly attributes: Attributes }
  | { readonly shape?: undefined; readonly block: Graphic[]; readonly attributes: Attributes };

interface Macro {
  readonly statements: readonly string[];
  readonly spot: Spot;
}

/** The apertures and macros of one file. */
export class Apertures {
  /** The definitions, in their order. */
  readonly sources: SourceAperture[] = [];
  /** A shape is made on first use: its unit or macro may come later, and many go unused. */
  readonly #defined = new Map<number, Aperture | (() => Aperture)>();
  readonly #macros = new Map<string, Macro>();
  readonly #report: Reporter;
  readonly #format: NumberFormat;
  readonly #tableFiles: readonly TableFile[];
  #tables: TableApertures | undefined;

  constructor(report: Reporter, format: NumberFormat, tableFiles: readonly TableFile[]) {
    this.#report = report;
    this.#format = format;
    this.#tableFiles = tableFiles;
  }

  /** Whether any aperture came from a table. */
  get usesTable(): boolean {
    return this.#tables !== undefined;
  }

  /** Takes an AM command. */
  defineMacro(name: string, statements: readonly string[]): void {
    this.#macros.set(name, { statements, spot: this.#report.spot() });
  }

  /** Takes what follows `AD`. */
  define(text: string, attributes: Attributes): void {
    const report: Reporter = this.#report;
    const match = /^\s*D(\d+)([^,]+)(?:,(.*))?$/is.exec(text);
    const words = match?.[3]?.replace(/\s+/g, "").split(/[X,]/i) ?? [];
    while (words.at(-1) === "") words.pop();
    const parameters = words.map(Number);
    if (!match || !parameters.every(Number.isFinite)) {
      report.fail(`cannot read the aperture ${quote(`AD${text}`)}; one looks like ADD10C,0.5`);
    }
    const [code, template] = [Number(match[1]), match[2].trim()];
    const [spot, unit, known] = [report.spot(), this.#format.unit, this.#macros.get(template)];
    this.#add({ code, template, parameters, attributes }, () => {
      const scale = unit ?? this.#format.requireUnit();
      const macro = known ?? this.#macros.get(template);
      const standard = /^[CROP]$/i.test(template) && !known;
      const shape = report.at(standard ? spot : macro?.spot ?? spot, () => {
        if (standard) return standardShape(template.toUpperCase(), parameters, scale, report);
        if (!macro) report.fail(`D${code} uses the macro ${quote(template)}, which is not defined`);
        return macroShape(macro.statements, parameters, scale, report);
      });
      return { shape, attributes };
    });
  }

  /** Takes a finished block aperture. */
  defineBlock(code: number, block: Graphic[], attributes: Attributes): void {
    this.#add({ code, template: "block", parameters: [], attributes }, { block, attributes });
  }

  /** Gives an aperture that is about to leave ink. */
  get(code: number): Aperture {
    const found = this.#defined.get(code) ?? this.#fromTable(code);
    if (typeof found !== "function") return found;
    const made = found();
    this.#defined.set(code, made);
    return made;
  }

  #add(source: SourceAperture, aperture: Aperture | (() => Aperture)): void {
    this.sources.push(source);
    this.#defined.set(source.code, aperture);
  }

  #fromTable(code: number): Aperture {
    const report: Reporter = this.#report;
    // Altium leaves a table beside complete files, where a missing definition means damage.
    if (this.#format.stated && this.sources.length > 0 && !this.#tables) {
      report.fail(`aperture D${code} is used but not defined; export the file anew`);
    }
    const found = (this.#tables ??= new TableApertures(this.#tableFiles, report)).find(code);
    if (!found) {
      report.fail(
        `aperture D${code} is defined neither in the file nor in an aperture table; an RS-274D ` +
          "file needs its table beside it, or named with --apertures",
      );
    }
    const { shape, row } = found;
    const unit = this.#format.requireUnit();
    const parameters = [row.width, row.height].filter((size) => size > 0)
      .map((size) => Number((size / unit).toFixed(6)));
    const attributes = NO_ATTRIBUTES;
    this.#add({ code, template: row.word, parameters, attributes }, { shape, attributes });
    return { shape, attributes };
  }
}
