import type { Place, Problem } from "../../../base/problem.ts";
import type { Board } from "../../../design/board.ts";
import type { LayerName } from "../../../design/layer-name.ts";
import type { ViewLayer } from "../../../design/look/overlay.ts";
import { raw } from "../../../design/raw.ts";
import type { ViewState } from "../../../design/view.ts";
import { RULES_OF_FILES } from "../board/loading.ts";
import { type BoardRules, readRules } from "../board/read-rules.ts";
import { ourLayer, STANDARD_LAYERS, usualCopper } from "../layers.ts";
import type { EaglePackage } from "../library/package.ts";
import { Tag } from "../xml/tag.ts";
import type { Cuts } from "./drawing/outline.ts";
import { initialSettings, type Settings } from "./settings.ts";
import type { Shelf } from "./shelf.ts";
import type { EagleUnit } from "./values.ts";

/** The board's layers for tDocu and bDocu, which are not made but which commands draw and pick on. */
export const DOCUMENTATION: Readonly<Record<number, LayerName>> = { 51: "A1", 52: "A2" };

/** Finds what RATSNEST reports. That takes the checker, which a format cannot import. */
export type AirwireFinder = (board: Board) => Promise<{ signal: string; length: number }[]>;

/** Runs a board's analysis for SIM, and tells in one line what it found. */
export type Simulator = (board: Board) => Promise<{ found: string; warnings: readonly string[] }>;

/** What is being edited. Only the board and packages are kept. */
export type Editor = "board" | "package" | "library" | "symbol" | "device" | "schematic";

/**
 * What lasts from one command to the next on a board. A failed run puts back all that can be reached
 * from here, so state belongs in plain fields, maps, sets and arrays, never in `#private` ones.
 */
export class Session {
  readonly board: Board;
  settings: Settings = initialSettings();
  /** The names of EAGLE's layers, by number. */
  readonly layers: Map<number, string> = new Map(STANDARD_LAYERS);
  /** EAGLE's numbers for the board's copper layers, from the top. */
  readonly copper: readonly number[];
  editor: Editor = "board";
  /** The package that commands draw in and change, while the editor is `package`. */
  package: EaglePackage | undefined = undefined;
  /** The command that is running. */
  place: Place = {};
  /** The warnings and notes of this run. */
  problems: Problem[] = [];
  /** What this run has skipped, for its one note. */
  readonly skipped: Set<string> = new Set();

  /** The design rules that size pads, vias and pours. */
  readonly rules: BoardRules;
  /** The packages that commands have defined, and the libraries that ADD looks in. */
  readonly shelf: Shelf = { packages: new Map(), libraries: new Map(), opened: undefined };
  /** The lines of the dimension and milling layers that are not yet part of the outline. */
  readonly cuts: Cuts = { marks: [], changed: false, problems: [] };
  /** What GRID LAST goes back to, once there has been a GRID. */
  lastGrid: { readonly unit: EagleUnit; readonly spacing: number } | undefined = undefined;
  /** Whether the last GRID was the job's own, and not that of eagle.scr. */
  gridIsJobs = false;
  /** The settings that the board gets back when a library is left. */
  boardSettings: Partial<Settings> = {};
  /** The name that EDIT has called the board by. */
  boardName: string | undefined = undefined;
  /** Whether eagle.scr has had its turn for the board. */
  started = false;
  /** What GROUP has picked in a package. On the board the group is `board.selection`. */
  packageGroup: readonly object[] = [];
  /** What DISPLAY LAST goes back to. */
  lastDisplay: ReadonlyMap<ViewLayer, boolean | undefined> = new Map();
  /** What WINDOW LAST goes back to. */
  lastWindow: (Pick<ViewState, "frame" | "center"> & { zoom: number }) | undefined = undefined;

  /** Starts in the board's own unit. A board that EAGLE did not write gets EAGLE's usual rules. */
  constructor(
    board: Board,
    readonly findAirwires: AirwireFinder,
    readonly simulate: Simulator,
    copper: readonly number[] = usualCopper(board.copperLayers),
  ) {
    this.board = board;
    this.rules = RULES_OF_FILES.get(board) ??
      { ...readRules(new Tag("board", {}, "", 1)), copper };
    this.copper = this.rules.copper;
    this.settings.unit = board.unit.toUpperCase() as EagleUnit;
  }

  /** Gives the board's layer for one of EAGLE's, if it has one. */
  boardLayer(layer: number): LayerName | undefined {
    return ourLayer(layer, this.copper) ?? DOCUMENTATION[layer];
  }

  /** Converts nanometres to the unit that the board's public members take. */
  show(nanometres: number): number {
    return this.board[raw].scale.show(nanometres);
  }

  /** Warns at the running command's line. */
  warn(message: string): void {
    this.problems.push({ ...this.place, severity: "warning", message });
  }

  /** Tells the user something, at the running command's line. */
  note(message: string): void {
    this.problems.push({ ...this.place, severity: "note", message });
  }

  /** Names something that has no meaning here, such as `SET UNDO_LOG`, in the run's one note. */
  skip(what: string): void {
    this.skipped.add(what);
  }
}
