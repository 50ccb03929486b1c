import { DEFAULT_RULE_BOOK, DEFAULT_RULES, type Rules } from "../artwork/rules.ts";
import type { Specification } from "../artwork/stack.ts";
import { CallSites } from "../base/call-site.ts";
import { parseColor } from "../base/color.ts";
import { checkInteger, checkName, checkOptions } from "../base/validate.ts";
import { MIL, MM, type Unit } from "../geometry/units.ts";
import { MAX_COPPER_LAYERS } from "./layer-name.ts";
import { toRules } from "./rules.ts";
import { Scale } from "./scale.ts";
import { Spots } from "./spots.ts";
import type { BoardState } from "./state.ts";
import { toAttributes, type UserAttributes } from "./user-attributes.ts";

/** What a new board starts with. */
export interface BoardOptions {
  /** The name that its files start with; `board` by default. */
  readonly name?: string;
  /** The unit of every length in the script; `mil` by default. */
  readonly unit?: Unit;
  /** From 1 to 32; 2 by default. */
  readonly copperLayers?: number;
  /** The revision of the design, for the job file and the drawings. */
  readonly revision?: string;
  /** The finished thickness; 1.6 mm by default. */
  readonly thickness?: number;
  /** The colour of the solder mask: a name such as `green`, or `#rrggbb`. */
  readonly maskColor?: string;
  /** The colour of the silk: a name such as `white`, or `#rrggbb`. */
  readonly silkColor?: string;
  /** The surface finish, such as `ENIG` or `HAL lead-free`. */
  readonly finish?: string;
  /** Gerber attributes of your own for every file. */
  readonly attributes?: UserAttributes;
  /** The least sizes that it must keep, where they differ from the usual ones. */
  readonly rules?: Partial<Rules>;
}

// deno-fmt-ignore
const KEYS: readonly (keyof BoardOptions)[] = [
  "name", "unit", "copperLayers", "revision", "thickness", "maskColor", "silkColor", "finish",
  "attributes", "rules",
];

/** Checks a script's options and makes the state of an empty board. */
export function createBoardState(options: BoardOptions): BoardState {
  const scale = new Scale(checkOptions(options, KEYS, "a board").unit ?? "mil");
  const spacing = scale.unit === "mm" ? MM : 50 * MIL;
  return {
    name: checkName(options.name ?? "board", "the board's name"),
    scale,
    copperCount: checkInteger(options.copperLayers ?? 2, 1, MAX_COPPER_LAYERS, "copperLayers"),
    specification: toSpecification(options, scale),
    attributes: toAttributes(options.attributes),
    file: undefined,
    types: new Map(),
    parts: new Map(),
    signals: new Map(),
    traces: new Set(),
    holes: new Set(),
    fills: new Set(),
    pours: new Set(),
    keepouts: new Set(),
    texts: new Set(),
    outline: { edges: [], cutouts: [], width: 0.1 * MM },
    defaults: { viaDrill: 300_000, viaPad: 600_000, maskMargin: 50_000, pasteMargin: 0 },
    rules: {
      ...DEFAULT_RULE_BOOK,
      rules: { ...DEFAULT_RULES, ...toRules(options.rules ?? {}, scale) },
      bySignal: new Map(),
    },
    waivers: [],
    sites: new CallSites(),
    grid: { x: spacing, y: spacing, originX: 0, originY: 0, snapping: false },
    selection: new Set(),
    spots: new Spots(),
    problems: [],
    nextNumbers: new Map(),
    nextId: 0,
    wiring: 0,
    frames: [],
    group: undefined,
  };
}

function toSpecification(options: BoardOptions, scale: Scale): Specification {
  const text = (key: "revision" | "maskColor" | "silkColor" | "finish"): string | undefined => {
    if (options[key] === undefined) return undefined;
    const value = checkName(options[key], key);
    if (key.endsWith("Color")) parseColor(value, key);
    return value;
  };
  return {
    revision: text("revision"),
    thickness: options.thickness === undefined
      ? 1_600_000
      : scale.size(options.thickness, "thickness"),
    maskColor: text("maskColor"),
    silkColor: text("silkColor"),
    finish: text("finish"),
  };
}
