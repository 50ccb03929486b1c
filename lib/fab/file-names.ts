import { copperNumber } from "../artwork/file-function.ts";
import type { Layer, Role } from "../artwork/layer.ts";
import type { Stack } from "../artwork/stack.ts";
import type { DrillSet } from "../formats/excellon/drill-sets.ts";

const PROTEL_EXTENSIONS: Readonly<Partial<Record<Role, string>>> = {
  "top copper": "gtl",
  "bottom copper": "gbl",
  "top mask": "gts",
  "bottom mask": "gbs",
  "top silk": "gto",
  "bottom silk": "gbo",
  "top paste": "gtp",
  "bottom paste": "gbp",
  "outline": "gko",
};

const LONGEST_NAME = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** Names the files of one stack, so that no two collide even where letter case is ignored. */
export class FileNames {
  readonly #stack: Stack;
  readonly #stem: string;
  readonly #taken = new Set<string>();

  constructor(stack: Stack) {
    const stem = safeName(stack.name) || "board";
    this.#stack = stack;
    this.#stem = WINDOWS_DEVICE.test(stem) ? `${stem}_` : stem;
  }

  /** Gives a new name: the stack's, then the label if there is one, then the extension. */
  claim(extension: string, label = ""): string {
    const base = label === "" ? this.#stem : `${this.#stem}-${label}`;
    let name = `${base}.${extension}`;
    for (let n = 2; this.#taken.has(name.toLowerCase()); n++) name = `${base}-${n}.${extension}`;
    this.#taken.add(name.toLowerCase());
    return name;
  }

  /** Names a layer's Gerber file. */
  gerber(layer: Layer): string {
    if (layer.role === "inner copper") return this.claim(`g${copperNumber(layer, this.#stack)}`);
    const extension = PROTEL_EXTENSIONS[layer.role];
    if (extension) return this.claim(extension);
    // A layer that was read from a file is named after it, often with the stack's name in front.
    const label = safeName(layer.name.replace(/^.*[\\/]|\.gbr$/gi, ""));
    const repeats = label.startsWith(`${this.#stem}-`) || label.startsWith(`${this.#stem}_`);
    return this.claim("gbr", (repeats ? label.slice(this.#stem.length + 1) : label) || "other");
  }

  /** Names a drill file. */
  drill({ plated, reach, span }: DrillSet): string {
    const plating = plated === undefined ? "drill" : plated ? "PTH" : "NPTH";
    return this.claim("drl", reach === "through" ? plating : `L${span[0]}-L${span[1]}-${plating}`);
  }
}

// Upload forms and CAM programs stumble over spaces, further dots and anything beyond ASCII.
function safeName(name: string): string {
  return name.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[^\w-]+/g, "_")
    .replace(/^[_-]+/, "").slice(0, LONGEST_NAME).replace(/[_-]+$/, "");
}
