import { type Attributes, NO_ATTRIBUTES } from "../../artwork/graphic.ts";
import { MAX_ATTRIBUTES } from "./limits.ts";
import type { Reporter } from "./reporter.ts";

/** Each command copies the attributes in force, which counts as work once they are this long. */
const USUAL_LENGTH = 1000;

/** A set of attributes, and the sets that commands have already led to from it. */
interface State {
  readonly attributes: Attributes;
  next?: Map<string, State>;
}

/** The attributes in force. Objects that reach them by the same commands share one map. */
export class AttributeDictionary {
  /** The file's own attributes. */
  readonly file = new Map<string, readonly string[]>();
  readonly #empty: State = { attributes: NO_ATTRIBUTES };
  /** Every set so far by its content, because Altium sets net after net and never deletes. */
  readonly #states = new Map<string, State>([["", this.#empty]]);
  #aperture = this.#empty;
  #object = this.#empty;
  readonly #report: Reporter;

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** What a new aperture or region gets. */
  get aperture(): Attributes {
    return this.#aperture.attributes;
  }

  /** What a new object gets. */
  get object(): Attributes {
    return this.#object.attributes;
  }

  /** Takes a whole TF, TA, TO or TD command. */
  apply(command: string): void {
    const kind = command[1].toUpperCase();
    if (kind === "F") {
      this.file.set(...parse(command));
    } else if (kind === "A") {
      this.#aperture = this.#after(this.#aperture, command, true);
    } else if (kind === "O") {
      this.#object = this.#after(this.#object, command, true);
    } else if (command.trim().length === 2) {
      this.#aperture = this.#object = this.#empty;
    } else {
      this.#aperture = this.#after(this.#aperture, command, false);
      this.#object = this.#after(this.#object, command, false);
    }
  }

  #after(state: State, command: string, set: boolean): State {
    const known = state.next?.get(command);
    if (known) return known;
    const [name, fields] = parse(command);
    const attributes = new Map(state.attributes);
    if (set) attributes.set(name, fields);
    else attributes.delete(name);
    if (attributes.size > MAX_ATTRIBUTES) {
      this.#report.fail(`over ${MAX_ATTRIBUTES} attributes are in force, which is the limit`);
    }
    let key = "";
    for (const [each, values] of attributes) key += `${each}*${values.length}*${values.join("*")}%`;
    this.#report.spend(Math.max(0, key.length - USUAL_LENGTH));
    let next = this.#states.get(key);
    if (!next) this.#states.set(key, next = { attributes });
    (state.next ??= new Map()).set(command, next);
    return next;
  }
}

function parse(command: string): [name: string, fields: string[]] {
  const [name, ...fields] = command.slice(2).split(",");
  return [name.trim(), command.includes("\\") ? fields.map(unescapeField) : fields];
}

// KiCad 5 escapes a comma as \002C, with no u.
function unescapeField(field: string): string {
  return field.replace(
    /\\u[\dA-Fa-f]{4}|\\00[\dA-F]{2}|\\U00(?:0[\dA-Fa-f]|10)[\dA-Fa-f]{4}/g,
    (escape) => String.fromCodePoint(parseInt(escape.replace(/^\\u?/i, ""), 16)),
  );
}
