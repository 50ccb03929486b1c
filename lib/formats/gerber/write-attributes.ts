import { attributeText } from "../../artwork/attribute-text.ts";
import { suffixedFields } from "../../artwork/copy-names.ts";
import type { Attributes } from "../../artwork/graphic.ts";
import { NO_ATTRIBUTES } from "../../artwork/graphic.ts";
import type { ByteWriter } from "../../base/byte-writer.ts";

type Command = "TF" | "TA" | "TO";

interface Entry {
  readonly command: Command;
  readonly fields: readonly string[];
}

// The specification's comment form means the same as %TF…*%, which gerbv and old CAM reject.
const PREFIX = "G04 #@! ";

/** Writes the command that sets one attribute. */
export function attributeLine(command: Command, name: string, fields: readonly string[]): string {
  return `${PREFIX}${command}${attributeText(name, fields)}*\n`;
}

/** Mirrors a reader's attribute dictionary, and writes only the commands that change it. */
export class AttributeWriter {
  readonly #out: ByteWriter;
  #dictionary = new Map<string, Entry>();
  #aperture = NO_ATTRIBUTES;
  #object = NO_ATTRIBUTES;
  #suffix = "";

  constructor(out: ByteWriter) {
    this.#out = out;
  }

  /** Makes these the only aperture and object attributes in force, with a copy's suffix. */
  use(aperture: Attributes, object: Attributes, suffix = ""): void {
    if (aperture === this.#aperture && object === this.#object && suffix === this.#suffix) return;
    this.#suffix = suffix;
    this.#aperture = aperture;
    this.#object = object;
    this.#deleteUnwanted();
    for (const [name, fields] of aperture) this.#set("TA", name, fields);
    for (const [name, fields] of object) {
      this.#set("TO", name, suffixedFields(name, fields, suffix));
    }
  }

  // Deleting all and setting the rest again is read by more programs than deleting by name.
  #deleteUnwanted(): void {
    for (const [name, { command }] of this.#dictionary) {
      if ((command === "TA" ? this.#aperture : this.#object).has(name)) continue;
      this.#out.text(`${PREFIX}TD*\n`);
      // V8 keeps the tables of a long-lived map that is cleared until its next full collection.
      this.#dictionary = new Map();
      return;
    }
  }

  #set(command: Command, name: string, fields: readonly string[]): void {
    const entry = this.#dictionary.get(name);
    if (entry?.command === command && sameFields(entry.fields, fields)) return;
    this.#dictionary.set(name, { command, fields });
    this.#out.text(attributeLine(command, name, fields));
  }
}

function sameFields(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((field, i) => field === b[i]));
}
