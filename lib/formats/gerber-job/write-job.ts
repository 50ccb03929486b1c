import { boardBox } from "../../artwork/board-box.ts";
import { fileFunction, filePolarity, isPolarityUnknown } from "../../artwork/file-function.ts";
import type { Layer, Role } from "../../artwork/layer.ts";
import { copperCount, copperLayers, type Stack } from "../../artwork/stack.ts";
import { parseColor } from "../../base/color.ts";
import { formatCreationDate } from "../../base/creation-date.ts";
import { VERSION } from "../../base/version.ts";
import { isEmptyBox } from "../../geometry/box.ts";
import { toMm } from "../../geometry/units.ts";
import { normalizeColor } from "./job-color.ts";

// The job format spells two functions differently from the layer format.
const JOB_FUNCTIONS = new Map([["Soldermask", "SolderMask"], ["Paste", "SolderPaste"]]);
const COLOR_NAMES = ["Red", "Yellow", "Black", "Blue", "Green", "White"];

/**
 * Writes the Gerber job file, which describes the board and lists its layers' files by name.
 * What a job file among the layers says beyond that, such as the stack-up, is carried over.
 */
export async function writeJob(
  stack: Stack,
  fileNames: ReadonlyMap<Layer, string>,
  date?: Date,
): Promise<Uint8Array> {
  const { revision = "", thickness, finish } = stack.specification;
  const box = boardBox(stack);
  const earlier = stack.layers.find(({ source }) => source?.job)?.source?.job ?? {};
  const general = Object(earlier.GeneralSpecs);
  const GUID = general.ProjectId?.Name === stack.name ? general.ProjectId.GUID : undefined;
  const job = {
    // EAGLE's name for the general section, which would keep the old size.
    ...{ ...earlier, Overall: undefined },
    Header: {
      GenerationSoftware: { Vendor: "Pegboard", Application: "Pegboard", Version: VERSION },
      CreationDate: date && formatCreationDate(date),
    },
    GeneralSpecs: {
      ...general,
      ProjectId: { Name: stack.name, GUID: GUID ?? await guidFor(stack.name), Revision: revision },
      Size: isEmptyBox(box) ? undefined : { X: toMm(box.x1 - box.x0), Y: toMm(box.y1 - box.y0) },
      LayerNumber: general.LayerNumber ?? copperCount(stack),
      BoardThickness: thickness && toMm(thickness),
      Finish: finish,
    },
    FilesAttributes: [...fileNames].map(([layer, name]) => {
      const [type, ...rest] = fileFunction(layer, stack);
      const fields = [JOB_FUNCTIONS.get(type) ?? type, ...rest];
      const polarity = isPolarityUnknown(layer) ? undefined : filePolarity(layer);
      return { Path: name, FileFunction: fields.join(), FilePolarity: polarity };
    }),
    MaterialStackup: Array.isArray(earlier.MaterialStackup)
      ? earlier.MaterialStackup.map((entry) => recolored(entry, stack))
      : materials(stack),
  };
  return new TextEncoder().encode(`${JSON.stringify(job, undefined, 2)}\n`);
}

/** Lists the board's materials from the top down. What the stack does not know is left unsaid. */
function materials(stack: Stack): object[] {
  const { maskColor, silkColor } = stack.specification;
  const coat = (role: Role, Type: string, color: string | undefined): object[] => {
    const layer = stack.layers.find((each) => each.role === role);
    return layer ? [{ Type, Name: layer.name, Color: color && jobColor(color) }] : [];
  };
  const core = copperLayers(stack).flatMap((layer, i, all) => {
    const copper = { Type: "Copper", Name: layer.name };
    return i < Math.max(all.length - 1, 1) ? [copper, { Type: "Dielectric" }] : [copper];
  });
  return [
    ...coat("top silk", "Legend", silkColor),
    ...coat("top mask", "SolderMask", maskColor),
    ...core,
    ...coat("bottom mask", "SolderMask", maskColor),
    ...coat("bottom silk", "Legend", silkColor),
  ];
}

/** Gives a coat the stack's colour, where that is not what it says already. */
function recolored(entry: unknown, { specification }: Stack): unknown {
  const { Type, Color } = Object(entry);
  const { maskColor, silkColor } = specification;
  const color = Type === "SolderMask" ? maskColor : Type === "Legend" ? silkColor : undefined;
  if (!color || (typeof Color === "string" && normalizeColor(Color) === color)) return entry;
  return { ...Object(entry), Color: jobColor(color) };
}

/** Spells a colour as the format has it: one of six names, or `R075G031B120`. */
function jobColor(color: string): string {
  return COLOR_NAMES.find((name) => name.toLowerCase() === color.toLowerCase()) ??
    parseColor(color, "the board's colour")
      .map((part, i) => "RGB"[i] + String(Math.round(part * 255)).padStart(3, "0")).join("");
}

/** Derives a UUID from a name, so that every build and revision of a project has the same one. */
async function guidFor(name: string): Promise<string> {
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(name));
  const bytes = new Uint8Array(hash, 0, 16);
  // The version and variant bits; the format allows versions 1 and 4 only.
  bytes[6] = bytes[6] & 0x0f | 0x40;
  bytes[8] = bytes[8] & 0x3f | 0x80;
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
