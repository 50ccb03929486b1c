import type { Cut } from "../../artwork/layer.ts";
import type { DrillFormat } from "./drill-format.ts";
import type { Tool } from "./program.ts";
import { formatStatedBy, platingNamedBy } from "./stated-format.ts";

const PURPOSES = new Map<string, Cut["purpose"]>([
  ["ViaDrill", "via"],
  ["ComponentDrill", "component"],
  ["CastellatedDrill", "component"],
  ["MechanicalDrill", "mechanical"],
]);

const NO_TOOL: Tool = Object.freeze({ code: undefined });

/** Allegro's and EasyEDA's line for a tool. */
const HOLE_SIZE = /^(?:T(\d+) +)?Holesize +(\d+)\.? *= *(\d*\.?\d+)(.*)/i;
/** A line such as `T01 = 0.8mm` or `Tool 1: 32 mil`. */
const TOOL_SIZE =
  /^T(?:ool *)?(\d+)[ :=]+(?:(?:size|dia\w*)[ :=]+)?(\d*\.?\d+)( *(?:mm|mil|in).*)/i;

/** What a drill file declares, in commands and in comments: its tools, format and attributes. */
export class Header {
  readonly comments: string[] = [];
  readonly attributes = new Map<string, readonly string[]>();
  readonly tools = new Map<number, Tool>();
  /** The format that commands state, which outweighs that in comments. */
  commanded: DrillFormat = {};
  commented: DrillFormat = {};
  /** Every plating that a comment has announced. */
  readonly platings = new Set<boolean>();
  /** The tools that comments list without T codes. */
  #listed: Tool[] = [];
  #plated: boolean | undefined;
  #toolFunction: readonly string[] = [];

  /** Takes in a comment, without its semicolon. */
  comment(written: string): void {
    const text = written.replace(/\s/g, " ");
    const attribute = /^#@! *T([FAOD])(.*?)\*?%?$/.exec(text);
    if (attribute) return this.#attribute(attribute[1], attribute[2].split(","));
    if (text !== "") this.comments.push(text);
    this.commented = { ...this.commented, ...formatStatedBy(text) };
    if (/^(TYPE *=|Contents *:)/i.test(text)) {
      this.#plated = platingNamedBy(text);
      if (this.#plated !== undefined) this.platings.add(this.#plated);
    }
    const allegro = HOLE_SIZE.exec(text);
    if (allegro) this.#describe(Number(allegro[1] ?? allegro[2]), allegro[3], allegro[4]);
    if (allegro && !allegro[1]) this.#listed.push(this.tool(Number(allegro[2])));
    const plain = TOOL_SIZE.exec(text);
    if (plain) this.#describe(Number(plain[1]), plain[2], plain[3]);
  }

  /** Takes in the fields after `INCH` or `METRIC`, and tells whether it knew them all. */
  numberFormat(fields: readonly string[]): boolean {
    return fields.filter((field) => {
      const digits = /^(0{1,6})\.(0{1,7})$/.exec(field);
      if (digits) {
        const [integers, decimals] = [digits[1].length, digits[2].length];
        this.commanded = { ...this.commanded, integers, decimals };
      } else if (field === "LZ" || field === "TZ") {
        this.commanded = { ...this.commanded, zeros: field };
      } else return field !== "";
    }).length === 0;
  }

  /** Gives the tool with a code, which has no size if nothing has defined it. */
  tool(code: number): Tool {
    let tool = this.tools.get(code);
    if (!tool) {
      const plated = platingNamedBy(this.#toolFunction.join()) ?? this.#plated;
      const purpose = this.#toolFunction.map((field) => PURPOSES.get(field)).find(Boolean);
      this.tools.set(code, tool = { code, plated, purpose });
    }
    return tool;
  }

  /** Gives a tool its size. Cuts that were made with an earlier size keep it. */
  define(code: number, size: string, unit: Tool["unit"]): Tool {
    const old = this.tools.get(code);
    if (old?.size !== undefined) this.tools.delete(code);
    const tool = this.tool(code);
    const purpose = tool.purpose ?? old?.purpose;
    return Object.assign(tool, { size, unit, plated: tool.plated ?? old?.plated, purpose });
  }

  /** Gives the tool for cuts in a file that has chosen none, after so many stops. */
  impliedTool(stops: number): Tool {
    if (this.tools.size === 1) return this.tools.values().next().value!;
    // Allegro can leave out the T codes, and stop with M00 for each next tool of its table.
    return this.#listed[stops] ?? NO_TOOL;
  }

  #describe(code: number, size: string, rest: string): void {
    const tool = this.tool(code);
    tool.plated = platingNamedBy(rest) ?? tool.plated;
    if (tool.size !== undefined) return;
    tool.size = size;
    if (/\bmils?\b/i.test(rest)) tool.unit = "mil";
    else if (/\b(mm|metric|millimet\w+)\b/i.test(rest)) tool.unit = "mm";
    else if (/\bin(ch|ches)?\b/i.test(rest)) tool.unit = "inch";
  }

  #attribute(kind: string, [name, ...fields]: string[]): void {
    if (kind === "F") this.attributes.set(name, fields);
    else if (kind === "A" && name === ".AperFunction") this.#toolFunction = fields;
    else if (kind === "D" && (name === "" || name === ".AperFunction")) this.#toolFunction = [];
  }
}
