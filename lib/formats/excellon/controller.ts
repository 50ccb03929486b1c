import type { DrillFormat } from "./drill-format.ts";
import type { Header } from "./header.ts";
import type { Action, Numbers, Step, Tool } from "./program.ts";
import type { Report } from "./report.ts";
import { CUTS_NOTHING, tidySteps } from "./tidy-steps.ts";
import type { Block } from "./words.ts";

const MOTIONS = ["move", "line", "clockwise", "anticlockwise"] as const;
/** Codes for dwells, stops, vision and the spindle. Their coordinates drill nothing. */
const IDLE = /^(G(4|7|3[4-79]|4[5-7])|M([3569]|18|5[0-2]|6[0-3]))$/;

/** Keeps the modes of a drilling machine, and turns commands into steps. */
export class Controller {
  unit: DrillFormat["unit"];
  incremental = false;
  formatOne = false;
  /** How the program ended, if nothing has followed that. */
  ended: "rewound" | "stopped" | undefined;
  #steps: Step[] = [];
  #line = 0;
  #inHeader = false;
  #motion: Action = "drill";
  #side = 0;
  #tool: Tool | undefined;
  #pattern: "open" | "ended" | undefined;
  #textFollows = false;
  /** How many stops there have been in a file that has chosen no tool. */
  #stops = 0;

  constructor(private header: Header, private report: Report) {}

  /** Obeys `%`, which ends the header and is also where a pattern starts without M25. */
  rewindStop(line: number): void {
    this.#line = line;
    this.#inHeader = false;
    this.#add("start pattern");
  }

  /** Obeys M97 and M98, whose letters are the machine's own. */
  drillText(line: number): void {
    this.report.warn("text that the machine drills (M97, M98) is left out", line);
    this.#textFollows = true;
  }

  /** Obeys one line, or tells that it has a command that is not known. */
  obey(block: Block, line: number): boolean {
    this.#line = line;
    const { codes, numbers, others } = block;
    if (others.T !== undefined) this.#changeTool(others.T, others.C);
    else if (others.C !== undefined) return false;
    let spent = false;
    for (const code of codes) {
      const result = this.#obeyCode(code, block);
      if (result === "unknown") return false;
      spent ||= result === "spent";
      // The codes after a repeat swap or mirror it.
      if (code === "M2" || code === "M26") break;
    }
    if (spent) return true;
    if (others.R !== undefined) this.#add("drill again", numbers, Number(others.R));
    else if (numbers.X ?? numbers.Y ?? numbers.I ?? numbers.J) {
      this.#goTo(numbers, codes.length === 0);
    } else if (numbers.A) this.#add("move", numbers);
    return true;
  }

  /** Gives the steps of the whole program. */
  finish(): Step[] {
    return tidySteps(this.#steps, this.report);
  }

  /** Obeys a G or M code, and tells whether that has used up the line's coordinates. */
  #obeyCode(code: string, block: Block): "spent" | "unknown" | undefined {
    const { numbers, start } = block;
    if (/^G[0-3]$/.test(code)) {
      this.#motion = MOTIONS[Number(code[1])];
      if (code === "G0") this.#add("lift");
    } else if (code === "G5" || code === "G81") this.#drillMode();
    else if (code === "G90" || code === "G91") this.incremental = code === "G91";
    else if (code === "M71" || code === "G71") this.unit = "mm";
    else if (code === "M72" || code === "M70" || code === "G70") this.unit = "inch";
    else if (/^G4[0-2]$/.test(code)) this.#side = [0, 1, -1][Number(code[2])];
    else if (code === "M48" || code === "M95") this.#inHeader = code === "M48";
    else if (code === "M14" || code === "M15") {
      if (this.#motion === "drill" || this.#motion === "move") this.#motion = "line";
      this.#add("plunge");
    } else if (code === "M16" || code === "M17") this.#add("lift");
    else if (code === "M25") {
      this.#pattern = "open";
      this.#add("start pattern");
    } else if (code === "M8") this.#pattern = undefined;
    else if (code === "M1" || code === "M24") {
      if (code === "M1" && this.formatOne && !this.#pattern) return "spent";
      this.#pattern = "ended";
      this.#add("end pattern");
    } else if (code === "M2" || code === "M26") return this.#repeatOrEnd(block);
    else if (code === "M0" || code === "M30") {
      this.#stops++;
      this.ended = code === "M30" ? "rewound" : "stopped";
      this.#drillMode();
      return "spent";
    } else if (code === "G93") return this.#add("set zero", numbers);
    else if (code === "G32" || code === "G33") return this.#add("circle", numbers);
    else if (code === "G84") {
      this.#add("drill", start);
      return this.#add("enlarge", numbers);
    } else if (code === "G85" || code === "G87") {
      // With no position before it, the slot starts at the hole on the line before.
      if (start?.X ?? start?.Y) this.#add("move", start);
      this.#add("plunge");
      this.#add("line", numbers);
      return this.#add("lift");
    } else if (code === "G82" || code === "G83") {
      this.report.fail(
        `${code} drills a package that the machine lays out; export plain holes`,
        this.#line,
      );
    } else return IDLE.test(code) ? "spent" : "unknown";
  }

  #goTo(numbers: Numbers, bare: boolean): void {
    if (bare && this.#motion === "move" && this.#steps.at(-1)?.action === "move") {
      this.report.warn(CUTS_NOTHING, this.#line);
    }
    if (this.#textFollows) {
      this.#textFollows = false;
      this.#add("move", numbers);
    } else if (this.#tool?.code === 0 && this.#tool.size === undefined) {
      this.report.warn("positions after T0, which unloads the tool, are not drilled", this.#line);
      this.#add("move", numbers);
    } else this.#add(this.#motion, numbers);
  }

  #repeatOrEnd({ codes, numbers, others }: Block): "spent" {
    const flips = codes.filter((code) => /^M[789]0$/.test(code)).map((code) => +code.slice(1));
    const moves = (numbers.X ?? numbers.Y) !== undefined || flips.length > 0;
    if (!moves || this.formatOne && !this.#pattern && codes.includes("M2")) {
      if (!this.#pattern) this.ended = "stopped";
      return "spent";
    }
    if (this.#pattern !== "ended") this.#add("end pattern");
    this.#pattern = "ended";
    return this.#add("repeat pattern", numbers, Number(others.R ?? 1), flips);
  }

  #changeTool(written: string, size: string | undefined): void {
    const { header } = this;
    let code = Number(written);
    // Two further digits pick a line of the cutter compensation table.
    const short = Number(written.slice(0, 2));
    if (written.length === 4 && !size && !header.tools.has(code) && header.tools.has(short)) {
      code = short;
    }
    const tool = size === undefined ? header.tool(code) : header.define(code, size, this.unit);
    if (this.#inHeader && size !== undefined) return;
    this.#drillMode();
    this.#tool = tool;
  }

  #drillMode(): void {
    this.#add("lift");
    this.#motion = "drill";
  }

  #add(action: Action, numbers: Numbers = {}, count = 1, flips?: number[]): "spent" {
    const { unit, incremental } = this;
    if (numbers.X ?? numbers.Y) [this.ended, this.#inHeader] = [undefined, false];
    const [line, side, tool] = [
      this.#line,
      this.#side,
      this.#tool ?? this.header.impliedTool(this.#stops),
    ];
    this.#steps.push({ action, line, numbers, unit, incremental, tool, side, count, flips });
    return "spent";
  }
}
