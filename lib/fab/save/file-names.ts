import { copperNumber } from "../../artwork/file-function.ts";
import type { Layer, Role } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { DrillSet } from "../../formats/excellon/drill-sets.ts";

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
const LONGEST_ORIGINAL = 200;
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
    return this.#unique(label === "" ? this.#stem : `${this.#stem}-${label}`, `.${extension}`);
  }

  /** Gives the name of the file that a layer was read from, without its folders. */
  original(layer: Layer, extension?: string): string {
    const name = layer.name.replace(/^.*[\\/]/s, "").replace(/[\p{Cc}\p{Cf}:*?"<>|]/gu, "_")
      .replace(/[. ]+$/, "").replace(/^\.(?=pegboard-)/i, "_");
    const [, stem = "layer", own = ""] = /^(.+?)(\.[^.]{1,20})?$/s.exec(name) ?? [];
    const device = WINDOWS_DEVICE.test(stem.split(".")[0]) ? "_" : "";
    return this.#unique(device + cutShort(stem), extension ? `.${extension}` : own);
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

  #unique(stem: string, extension: string): string {
    let name = stem + extension;
    for (let n = 2; this.#taken.has(name.toLowerCase()); n++) name = `${stem}-${n}${extension}`;
    this.#taken.add(name.toLowerCase());
    return name;
  }
}

// A zip can hold longer names than a disk can.
function cutShort(stem: string): string {
  return stem.slice(0, new TextEncoder().encodeInto(stem, new Uint8Array(LONGEST_ORIGINAL)).read);
}

// Upload forms and CAM programs stumble over spaces, further dots and anything beyond ASCII.
function safeName(name: string): string {
  return name.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[^\w-]+/g, "_")
    .replace(/^[_-]+/, "").slice(0, LONGEST_NAME).replace(/[_-]+$/, "");
}
