// What a board file says of the board as a whole.
import { parse } from "node:path";
import type { Specification } from "../../../artwork/stack.ts";
import { MAX_COPPER_LAYERS } from "../../../design/layer-name.ts";
import type { Node } from "../node.ts";
import type { Project } from "./project.ts";

/** Whether solder mask covers vias on the front, and on the back. */
export type Tenting = readonly [front: boolean, back: boolean];

/** The settings of a board, in nanometres. */
export interface Setup {
  readonly version: number;
  readonly copperCount: number;
  readonly specification: Specification;
  readonly maskMargin: number;
  readonly maskSliver: number;
  readonly pasteMargin: number;
  readonly pasteRatio: number;
  readonly tenting: Tenting;
  /** Gives a text variable of the title block, the board or its project. */
  readonly variable: (name: string) => string | undefined;
}

/** The formats from the making of KiCad 6, which Debian's examples have, to KiCad 9. */
const OLDEST = 20210101, NEWEST = 20241229;
export const KICAD_7 = 20221018;

const TITLE_FIELDS = [
  ["TITLE", "title"],
  ["ISSUE_DATE", "date"],
  ["REVISION", "rev"],
  ["COMPANY", "company"],
];

/** Reads the settings, refusing a format that would be misread. */
export function readSetup(root: Node, project: Project): Setup {
  const version = checkVersion(root);
  const layers = root.need("layers");
  const copperCount = layers.children.filter(({ atoms }) => atoms[0]?.endsWith(".Cu")).length;
  if (copperCount < 1 || copperCount > MAX_COPPER_LAYERS) {
    layers.fail(`a board has 1 to ${MAX_COPPER_LAYERS} copper layers, not ${copperCount}`);
  }
  const setup = root.child("setup");
  const length = (name: string): number => setup?.child(name)?.length() ?? 0;
  // Until KiCad 9 this was an option of the plot.
  const tented = !setup?.child("pcbplotparams")?.flag("viasonmask");
  return {
    version,
    copperCount,
    specification: specificationOf(root),
    maskMargin: length("pad_to_mask_clearance"),
    maskSliver: Math.max(0, length("solder_mask_min_width")),
    pasteMargin: length("pad_to_paste_clearance"),
    pasteRatio: setup?.child("pad_to_paste_clearance_ratio")?.number() ?? 0,
    tenting: (setup && tentingOf(setup)) ?? [tented, tented],
    variable: variablesOf(root, project),
  };
}

/** Reads the `(tenting …)` of the setup or of a via, if it has one. */
export function tentingOf(item: Node): Tenting | undefined {
  const tenting = item.child("tenting");
  return tenting && [tenting.flag("front") ?? false, tenting.flag("back") ?? false];
}

function checkVersion(root: Node): number {
  const stated = root.need("version");
  const version = stated.number();
  if (version < OLDEST) {
    stated.fail(
      `this board is from KiCad 5 or earlier (format ${version}), whose zones and rules differ; ` +
        "open it in KiCad 6 to 9 and save it",
    );
  }
  if (version > NEWEST) {
    stated.fail(
      `this board's format (${version}) is newer than KiCad 9's (${NEWEST}), and might be misread; ` +
        "plot Gerber and drill files in KiCad and give Pegboard those",
    );
  }
  return version;
}

function specificationOf(root: Node): Specification {
  const stackup = root.child("setup")?.child("stackup");
  const stated = (node: Node | undefined): string | undefined => {
    const text = node?.atoms[0]?.replace(/\p{Cc}/gu, " ").trim();
    return text && !/^(none|not specified)$/i.test(text) ? text : undefined;
  };
  const color = (kind: string): string | undefined => {
    const layers = stackup?.all("layer").filter(({ atoms }) => atoms[0]?.endsWith(kind)) ?? [];
    const name = layers.map((layer) => stated(layer.child("color"))).find(Boolean);
    // A colour of the user's own ends in its opacity.
    return name?.toLowerCase().match(/^#[0-9a-f]{6}|black|white|red|yellow|green|blue|purple/)?.[0];
  };
  const thickness = root.child("general")?.child("thickness")?.length() ?? 0;
  return {
    revision: stated(root.child("title_block")?.child("rev")),
    thickness: thickness > 0 ? thickness : 1_600_000,
    maskColor: color(".Mask"),
    silkColor: color(".SilkS"),
    finish: stated(stackup?.child("copper_finish")),
  };
}

function variablesOf(root: Node, project: Project): Setup["variable"] {
  const { name, base } = parse(root.file);
  const title = root.child("title_block");
  const known = new Map([
    ...TITLE_FIELDS.map(([variable]): [string, string] => [variable, ""]),
    ["PROJECTNAME", name],
    ["FILENAME", base],
    ...root.all("property").map((each): [string, string] => [each.text(0), each.text(1)]),
    ...project.variables,
  ]);
  const comments = title?.all("comment").map(({ atoms }) => [`COMMENT${atoms[0]}`, atoms[1]]) ?? [];
  const fields = TITLE_FIELDS.map(([variable, key]) => [variable, title?.child(key)?.atoms[0]]);
  for (const [variable, text] of [...fields, ...comments]) {
    if (text && text !== `\${${variable}}`) known.set(variable!, text);
  }
  return (variable) => known.get(variable);
}
