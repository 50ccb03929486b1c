import type { Cut } from "../../artwork/layer.ts";
import type { DrillFormat } from "./drill-format.ts";

/** A tool as its file tells of it. */
export interface Tool {
  /** Its T code, or undefined for cuts that are made before any tool is chosen. */
  readonly code: number | undefined;
  /** Its diameter as written. */
  size?: string;
  /** The unit of that diameter, if one was in force. */
  unit?: "mm" | "inch" | "mil";
  plated?: boolean;
  purpose?: Cut["purpose"];
}

/** The numbers of a command by their letters, as written. */
export type Numbers = Partial<Record<"X" | "Y" | "A" | "I" | "J", string>>;

/** What a step does. */
export type Action =
  | "drill"
  | "drill again"
  | "enlarge"
  | "move"
  | "plunge"
  | "line"
  | "clockwise"
  | "anticlockwise"
  | "lift"
  | "circle"
  | "set zero"
  | "start pattern"
  | "end pattern"
  | "repeat pattern";

/** One thing that the machine does, with every mode settled but the number format. */
export interface Step {
  action: Action;
  readonly line: number;
  readonly numbers: Numbers;
  readonly unit: DrillFormat["unit"];
  readonly incremental: boolean;
  readonly tool: Tool;
  /** The side of its path that the cutter keeps to: 1 left, -1 right, 0 on it. */
  readonly side: number;
  /** How often a repeat is made. */
  readonly count: number;
  /** The M codes that swap or mirror the axes of a repeated pattern. */
  readonly flips?: readonly number[];
}

/** A drill file, parsed so that it can be run under any number format. */
export interface Program {
  readonly file: string;
  readonly steps: readonly Step[];
  /** What the file says of its numbers. The unit is that of its first coordinate. */
  readonly stated: DrillFormat;
  readonly comments: readonly string[];
  readonly attributes: ReadonlyMap<string, readonly string[]>;
  /** The plating that a comment gives for the whole file. */
  readonly plated: boolean | undefined;
}

/** Tells whether a step removes material with its tool. */
export function isCutting({ action }: Step): boolean {
  return action === "drill" || action === "drill again" || action === "plunge" ||
    action === "circle";
}

/** Tells whether Allegro or OrCAD PCB Editor wrote a program. */
export function isFromAllegro({ comments }: Program): boolean {
  return comments.some((comment) => /^LEADER *:|Holesize +\d+\. =/.test(comment));
}
