import type { Attributes } from "../artwork/graphic.ts";
import type { RuleBook, Rules } from "../artwork/rules.ts";
import type { Specification } from "../artwork/stack.ts";
import type { CallSites } from "../base/call-site.ts";
import type { Problem } from "../base/problem.ts";
import type { Path } from "../geometry/path.ts";
import type { Fill } from "./fill.ts";
import type { Hole } from "./hole.ts";
import type { Keepout } from "./keepout.ts";
import type { Part } from "./part.ts";
import type { PartType } from "./part-type.ts";
import type { Peg } from "./peg.ts";
import type { PegWeb } from "./peg-web.ts";
import type { Pose } from "./pose.ts";
import type { Pour } from "./pour.ts";
import type { BoardWaiver } from "./rules-waiver.ts";
import type { Scale } from "./scale.ts";
import type { Signal } from "./signal.ts";
import type { Spots } from "./spots.ts";
import type { Text } from "./text.ts";
import type { Trace } from "./trace.ts";

/** Anything on a board that can be selected and moved. */
export type Item = Part | Trace | Peg | PegWeb | Hole | Fill | Pour | Keepout | Text;

/** All that a board holds, in nanometres. Every object on the board points here. */
export interface BoardState {
  name: string;
  scale: Scale;
  readonly copperCount: number;
  specification: Specification;
  attributes: Attributes;
  /** The file that the board was opened from. */
  file: string | undefined;
  readonly types: Map<string, PartType>;
  readonly parts: Map<string, Part>;
  readonly signals: Map<string, Signal>;
  /** The traces that are not part of a footprint. */
  readonly traces: Set<Trace>;
  readonly holes: Set<Hole>;
  readonly fills: Set<Fill>;
  readonly pours: Set<Pour>;
  readonly keepouts: Set<Keepout>;
  readonly texts: Set<Text>;
  /** `lines` are those of an opened board's outline layer that close nothing. */
  readonly outline: { edges: Path[]; cutouts: Path[]; lines?: Path[]; width: number };
  readonly defaults: { viaDrill: number; viaPad: number; maskMargin: number; pasteMargin: number };
  /** Its least sizes. Own spacings and waivers are left empty here, and added by the plotter. */
  readonly rules: RuleBook & { rules: Rules; readonly bySignal: Map<string, Partial<Rules>> };
  readonly waivers: BoardWaiver[];
  readonly sites: CallSites;
  readonly grid: { x: number; y: number; originX: number; originY: number; snapping: boolean };
  readonly selection: Set<Item>;
  readonly spots: Spots;
  readonly problems: Problem[];
  /** The lowest number that may be free after each prefix of an automatic name such as `R?`. */
  readonly nextNumbers: Map<string, number>;
  /** Numbers pegs, pins and holes in the order that they were made. */
  nextId: number;
  /** Counts changes to how traces connect, so that what was worked out from them can be kept. */
  wiring: number;
  /** Where each group lies, in the order that they were finished. */
  readonly frames: { pose: Pose }[];
  /** The group being drawn: what it has made so far, and the first id that is its own. */
  group: { readonly items: Item[]; readonly firstId: number } | undefined;
}
