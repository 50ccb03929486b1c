import { type Attributes, NO_ATTRIBUTES } from "../../artwork/graphic.ts";
import type { Shape } from "../../artwork/shape.ts";
import type { FileUnit } from "../../artwork/writable-length.ts";
import { ByteWriter } from "../../base/byte-writer.ts";
import { AttributeWriter } from "./write-attributes.ts";
import { macroBody, standardTemplate } from "./write-shape.ts";

const FIRST_CODE = 10;
/** The highest that gerbv 2.9 takes without complaint. */
const LAST_CODE = 9998;

/** Gives out one D code for each different shape and set of attributes, and defines them. */
export class ApertureWriter {
  readonly #macros = new ByteWriter();
  readonly #definitions = new ByteWriter();
  readonly #attributes = new AttributeWriter(this.#definitions);
  readonly #macroNames = new Map<string, string>();
  readonly #templates = new Map<Shape | number, string>();
  /** The codes by template, in one table that all attribute maps of equal content share. */
  readonly #codesByIdentity = new Map<Attributes, Map<string, number>>();
  readonly #codesByContent = new Map<string, Map<string, number>>();
  readonly #unit: FileUnit;
  #nextCode = FIRST_CODE;

  constructor(unit: FileUnit) {
    this.#unit = unit;
  }

  /** The first D code, if any was given out. */
  get firstCode(): number | undefined {
    return this.#nextCode > FIRST_CODE ? FIRST_CODE : undefined;
  }

  /** Gives the D code of a shape, or of a round pen of a width, unless the codes have run out. */
  codeFor(shape: Shape | number, attributes: Attributes): number | undefined {
    let template = this.#templates.get(shape);
    if (template === undefined) this.#templates.set(shape, template = this.#templateOf(shape));
    const codes = this.#codesByIdentity.get(attributes) ?? this.#codesWith(attributes);
    let code = codes.get(template);
    if (code === undefined && this.#nextCode <= LAST_CODE) {
      codes.set(template, code = this.#nextCode++);
      this.#attributes.use(attributes, NO_ATTRIBUTES);
      const isMacro = template.endsWith("*");
      this.#definitions.text(`%ADD${code}${isMacro ? this.#macroName(template) : template}*%\n`);
    }
    return code;
  }

  /** Writes the macros and apertures that were asked for, leaving no attribute in force. */
  writeTo(out: ByteWriter): void {
    this.#attributes.use(NO_ATTRIBUTES, NO_ATTRIBUTES);
    out.bytes(this.#macros.finish()).bytes(this.#definitions.finish());
  }

  /** Gives a standard aperture with its sizes, or the body of a macro. */
  #templateOf(given: Shape | number): string {
    const shape: Shape = typeof given === "number" ? { kind: "circle", diameter: given } : given;
    return standardTemplate(shape, this.#unit) ?? macroBody(shape, this.#unit);
  }

  #macroName(body: string): string {
    let name = this.#macroNames.get(body);
    if (name === undefined) {
      this.#macroNames.set(body, name = `SHAPE${this.#macroNames.size + 1}`);
      this.#macros.text(`%AM${name}*\n${body}%\n`);
    }
    return name;
  }

  #codesWith(attributes: Attributes): Map<string, number> {
    const content = JSON.stringify([...attributes].sort(([a], [b]) => a < b ? -1 : 1));
    const codes = this.#codesByContent.get(content) ?? new Map<string, number>();
    this.#codesByContent.set(content, codes);
    this.#codesByIdentity.set(attributes, codes);
    return codes;
  }
}
