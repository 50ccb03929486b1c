// The options that shape a panel's material: in millimetres as given, in nanometres once settled.
import { PegboardError } from "../../base/problem.ts";
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkList,
  checkOptions,
  checkRange,
} from "../../base/validate.ts";
import type { Point } from "../../geometry/transform.ts";
import { formatMm, MAX_COORDINATE, MM, roundNm } from "../../geometry/units.ts";

export const TAB_TYPES = ["spaced", "corners", "full"] as const;
export const CUT_TYPES = ["mousebites", "vcuts"] as const;
export const FRAME_TYPES = ["none", "rails", "side-rails", "full", "tight"] as const;

/** Where the boards are joined to their neighbours and the frame. */
export interface TabOptions {
  /** Spread along each side, at its two ends, or all along it, which is the default for V-cuts. */
  readonly type?: "spaced" | "corners" | "full";
  /** How many tabs each side gets. */
  readonly count?: number;
  /** Each side gets a tab for every so many millimetres begun; 30 by default. */
  readonly spacing?: number;
  /** The only places for tabs: points on the edge, in the board's own millimetres. */
  readonly at?: readonly (readonly [x: number, y: number])[];
  /** In millimetres; 3 by default, or less where a board has no room for that. */
  readonly width?: number;
}

/** How the boards come out of the panel. */
export interface CutOptions {
  /** Rows of small holes, which is the default, or scores right across the panel. */
  readonly type?: "mousebites" | "vcuts";
  /** The diameter of a bite in millimetres; 0.5 by default. */
  readonly drill?: number;
  /** From one bite's centre to the next; by default 0.3 mm more than the drill. */
  readonly pitch?: number;
  /** How far the bites' centres lie inside the edge. By default 0, or outside to clear copper. */
  readonly offset?: number;
  /** Cuts tabs where they meet the frame or a backbone too. */
  readonly frameEnd?: boolean;
}

/** The material around the boards. */
export interface FrameOptions {
  /** `rails` lie above and below. The default is `full`, or `rails` for V-cuts. */
  readonly type?: "none" | "rails" | "side-rails" | "full" | "tight";
  /** In millimetres; 5 by default. */
  readonly width?: number;
  /** Between the boards and the frame; 2 mm by default, or 0 for V-cuts. */
  readonly gap?: number;
}

/** The options for a panel's material. A group's `type` can stand for the group. */
export interface SubstrateOptions {
  /** Where the boards are joined. */
  readonly tabs?: TabOptions | TabOptions["type"];
  /** How the boards come out. */
  readonly cuts?: CutOptions | CutOptions["type"];
  /** The material around the boards. */
  readonly frame?: FrameOptions | FrameOptions["type"];
  /** The router bit's radius in millimetres; 0.5 by default, and 0 leaves inner corners sharp. */
  readonly millRadius?: number;
}

export interface TabSettings {
  readonly type: typeof TAB_TYPES[number];
  readonly count?: number;
  readonly spacing: number;
  readonly at?: readonly Point[];
  /** The widths to try, the widest first. */
  readonly widths: readonly number[];
}

export interface CutSettings {
  readonly type: typeof CUT_TYPES[number];
  readonly drill: number;
  readonly pitch: number;
  readonly offset?: number;
  readonly frameEnd: boolean;
}

export interface SubstrateSettings {
  readonly tabs: TabSettings;
  readonly cuts: CutSettings;
  readonly frame: Required<FrameOptions>;
  readonly millRadius: number;
}

export type Margins = Readonly<Record<"left" | "right" | "top" | "bottom", number>>;

/** Checks the options and fills in the defaults. Keys of other groups are not looked at. */
export function substrateSettings(options: SubstrateOptions): SubstrateSettings {
  const cuts = cutSettings(group<CutOptions>(options.cuts));
  const millRadius = length(options.millRadius, 0, 5, "millRadius") ?? 0.5 * MM;
  const frame = checkOptions(group<FrameOptions>(options.frame), ["type", "width", "gap"], "frame");
  const usual = cuts.type === "vcuts" ? "rails" : "full";
  const type = checkChoice(frame.type ?? usual, FRAME_TYPES, "frame.type");
  if (type === "none") refuse(frame, ["width", "gap"], "frame", "without a frame");
  return {
    tabs: tabSettings(group<TabOptions>(options.tabs), cuts),
    cuts,
    frame: {
      type,
      width: length(frame.width, 1, 100, "frame.width") ?? 5 * MM,
      gap: length(frame.gap, 0, 100, "frame.gap") ?? defaultGap({ cuts, millRadius }),
    },
    millRadius,
  };
}

/** Gives the gap between boards where the user names none. */
export function defaultGap(settings: Pick<SubstrateSettings, "cuts" | "millRadius">): number {
  return settings.cuts.type === "vcuts" ? 0 : Math.max(2 * MM, 2 * settings.millRadius);
}

/** Gives how far the panel reaches beyond its boards on each side. */
export function frameMargins({ frame: { type, width, gap } }: SubstrateSettings): Margins {
  const across = type === "none" || type === "rails" ? 0 : width + gap;
  const up = type === "none" || type === "side-rails" ? 0 : width + gap;
  return { left: across, right: across, top: up, bottom: up };
}

function tabSettings(tabs: TabOptions, cuts: CutSettings): TabSettings {
  checkOptions(tabs, ["type", "count", "spacing", "at", "width"], "tabs");
  const isSized = (tabs.count ?? tabs.spacing ?? tabs.at ?? tabs.width) !== undefined;
  const usual = cuts.type === "vcuts" && !isSized ? "full" : "spaced";
  const type = checkChoice(tabs.type ?? usual, TAB_TYPES, "tabs.type");
  if (type !== "spaced") refuse(tabs, ["count", "spacing", "at"], "tabs", `with "${type}" tabs`);
  if (type === "full") refuse(tabs, ["width"], "tabs", 'with "full" tabs');
  if (tabs.at !== undefined) refuse(tabs, ["count", "spacing"], "tabs", "with tabs.at");
  if (tabs.count !== undefined) refuse(tabs, ["spacing"], "tabs", "with tabs.count");
  const width = length(tabs.width, 0.5, 1000, "tabs.width");
  return {
    type,
    count: tabs.count === undefined ? undefined : checkInteger(tabs.count, 1, 100, "tabs.count"),
    spacing: length(tabs.spacing, 2, 10_000, "tabs.spacing") ?? 30 * MM,
    at: tabs.at === undefined ? undefined : checkList(tabs.at, "tabs.at").map(tabPoint),
    widths: width === undefined ? [3 * MM, 2 * MM, 1.2 * MM] : [width],
  };
}

function tabPoint(point: readonly number[], index: number): Point {
  const what = `tabs.at[${index}]`;
  if (checkList(point, what).length !== 2) throw new PegboardError(`${what} must be [x, y]`);
  const most = MAX_COORDINATE / MM;
  const [x, y] = point.map((value) => roundNm(checkRange(value, -most, most, what) * MM));
  return { x, y };
}

function cutSettings(cuts: CutOptions): CutSettings {
  checkOptions(cuts, ["type", "drill", "pitch", "offset", "frameEnd"], "cuts");
  const type = checkChoice(cuts.type ?? "mousebites", CUT_TYPES, "cuts.type");
  if (type === "vcuts") refuse(cuts, ["drill", "pitch", "offset"], "cuts", "with V-cuts");
  const drill = length(cuts.drill, 0.1, 3, "cuts.drill") ?? 0.5 * MM;
  const pitch = length(cuts.pitch, 0.1, 10, "cuts.pitch") ?? drill + 0.3 * MM;
  if (pitch <= drill) {
    throw new PegboardError(
      `cuts.pitch must be more than the drill's ${formatMm(drill)} mm, or the bites run together`,
    );
  }
  const offset = length(cuts.offset, -1, 1, "cuts.offset");
  const frameEnd = checkBoolean(cuts.frameEnd ?? false, "cuts.frameEnd");
  return { type, drill, pitch, offset, frameEnd };
}

function group<T extends { type?: string }>(given: T | T["type"]): T {
  return (typeof given === "string" ? { type: given } : given === undefined ? {} : given) as T;
}

function length(mm: unknown, least: number, most: number, what: string): number | undefined {
  return mm === undefined ? undefined : roundNm(checkRange(mm, least, most, what) * MM);
}

function refuse<T>(options: T, keys: (keyof T & string)[], what: string, when: string): void {
  const key = keys.find((key) => options[key] !== undefined);
  if (key) throw new PegboardError(`${what}.${key} has no effect ${when}; leave one of them out`);
}
