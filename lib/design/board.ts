import type { RuleName, Rules } from "../artwork/rules.ts";
import { PegboardError } from "../base/problem.ts";
import { checkName } from "../base/validate.ts";
import { INCH, MIL, MM, type Unit } from "../geometry/units.ts";
import { type BoardOptions, createBoardState } from "./board-options.ts";
import { Defaults } from "./defaults.ts";
import { Editor } from "./edit/editor.ts";
import type { Fill } from "./fill.ts";
import { flipOver } from "./flip-over.ts";
import { Grid, snapIfOn } from "./grid.ts";
import { Group, type GroupPlace } from "./group.ts";
import { Hole, holeForm, type HoleOptions, viaForm, type ViaOptions } from "./hole.ts";
import { Keepout, type KeepoutOptions } from "./keepout.ts";
import { checkLayer, type LayerName } from "./layer-name.ts";
import { findPart, findPin, findType, type PinLike } from "./lookup.ts";
import { nearestPeg, nearestTrace } from "./nearest.ts";
import { live } from "./observer.ts";
import { Outline } from "./outline.ts";
import { Part, type PartOptions } from "./part.ts";
import { adoptType, checkTypeFits } from "./part-placing.ts";
import { PartType, type PartTypeDefinition } from "./part-type.ts";
import type { Peg } from "./peg.ts";
import { type PegWeb, websOf } from "./peg-web.ts";
import { Pen } from "./pen.ts";
import type { Pin } from "./pin.ts";
import { Pour } from "./pour.ts";
import type { PourOptions } from "./pour-options.ts";
import { raw } from "./raw.ts";
import { placeHole, type Route, route, type RouteOptions } from "./route.ts";
import type { RouteEnd } from "./route-plan.ts";
import { DesignRules, setRules } from "./rules.ts";
import { addWaiver, toWaiver, type WaiverOptions } from "./rules-waiver.ts";
import { Scale } from "./scale.ts";
import { Selection } from "./selection.ts";
import { addPins, checkSignalName, freePins, Signal } from "./signal.ts";
import { SimSetup } from "./sim/setup.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";
import { Text, type TextOptions } from "./text.ts";
import type { Trace } from "./trace.ts";
import { showAttributes, toAttributes, type UserAttributes } from "./user-attributes.ts";
import type { Vertex } from "./vertices.ts";
import { View } from "./view.ts";

/**
 * A circuit board as it is designed: parts, signals, traces and an outline.
 *
 * ```ts
 * import { Board, footprints } from "pegboard";
 *
 * const board = new Board({ name: "pull-up", unit: "mm" });
 * board.outline.rectangle(0, 0, 20, 12);
 * board.newPart(footprints.header({ pins: 2 }), "J1", 4, 5);
 * board.newPart(footprints.chip("0805"), "R1", 14, 5, { value: "10k", rotation: 270 });
 * board.route("J1-1", "R1-1");
 * board.route("J1-2", "R1-2");
 * ```
 */
export class Board extends Strict {
  /** @internal */
  readonly [raw]: BoardState;
  /** The edge of the board and its cut-outs. */
  readonly outline: Outline;
  /** Draws lines, arcs and fills on any layer. */
  readonly pen: Pen;
  /** The grid. */
  readonly grid: Grid;
  /** What is selected. */
  readonly selection: Selection;
  /** Changes what is already there: slices, splits, moves and rips up. */
  readonly edit: Editor;
  /** How the board is shown. */
  readonly view: View;
  /** The usual sizes of vias, mask openings and paste. */
  readonly defaults: Defaults;
  /** The sources, models and ground that it is simulated with. */
  readonly sim: SimSetup;

  /** Makes an empty board. */
  constructor(options: BoardOptions = {}) {
    super();
    const state = this[raw] = createBoardState(options);
    this.outline = new Outline(state);
    this.pen = new Pen(state);
    this.grid = new Grid(state);
    this.selection = new Selection(state);
    this.view = new View(this.pen);
    this.defaults = new Defaults(state);
    this.sim = new SimSetup(state);
    this.edit = new Editor(this);
    live.observer?.boardMade(this);
  }

  /** The name that its files start with. */
  get name(): string {
    return this[raw].name;
  }

  set name(name: string) {
    this[raw].name = checkName(name, "the board's name");
  }

  /** The unit of every length from now on. Changing it moves nothing. */
  get unit(): Unit {
    return this[raw].scale.unit;
  }

  set unit(unit: Unit) {
    this[raw].scale = new Scale(unit);
  }

  /** A thousandth of an inch in the board's unit, as in `12 * board.mil`. */
  get mil(): number {
    return this[raw].scale.show(MIL);
  }

  /** A millimetre in the board's unit. */
  get mm(): number {
    return this[raw].scale.show(MM);
  }

  /** An inch in the board's unit. */
  get inch(): number {
    return this[raw].scale.show(INCH);
  }

  /** How many copper layers it has. */
  get copperLayers(): number {
    return this[raw].copperCount;
  }

  /** The full path of the file that it was opened from, if it was. */
  get file(): string | undefined {
    return this[raw].file;
  }

  /** Gerber attributes of your own for every file. Assign a new object to change them. */
  get attributes(): UserAttributes {
    return showAttributes(this[raw].attributes);
  }

  set attributes(attributes: UserAttributes) {
    this[raw].attributes = toAttributes(attributes);
  }

  /** The least sizes that checks and pours keep to. Assigning an object changes those in it. */
  get rules(): DesignRules {
    return new DesignRules(this[raw]);
  }

  set rules(rules: Partial<Rules>) {
    setRules(this[raw], rules);
  }

  /** The registered part types, by name. */
  get types(): ReadonlyMap<string, PartType> {
    return new Map(this[raw].types);
  }

  /** All parts, deferred ones too. */
  get parts(): readonly Part[] {
    return [...this[raw].parts.values()];
  }

  /** The parts that wait for a position. */
  get deferredParts(): readonly Part[] {
    return this.parts.filter((part) => part.deferred);
  }

  /** All signals: the netlist. */
  get signals(): readonly Signal[] {
    return [...this[raw].signals.values()];
  }

  /** The traces on all layers, apart from the lines of footprints. */
  get traces(): readonly Trace[] {
    return [...this[raw].traces];
  }

  /** The webs that those traces form. */
  get pegWebs(): readonly PegWeb[] {
    return websOf(this[raw].traces);
  }

  /** The webs that end on no pin. */
  get freePegWebs(): readonly PegWeb[] {
    return this.pegWebs.filter((web) => web.pegs.every((peg) => !peg.pin));
  }

  /** The vias, holes and slots that belong to no part. */
  get holes(): readonly Hole[] {
    return [...this[raw].holes];
  }

  /** The filled polygons. */
  get fills(): readonly Fill[] {
    return [...this[raw].fills];
  }

  /** The copper pours. */
  get pours(): readonly Pour[] {
    return [...this[raw].pours];
  }

  /** The polygons that pours stay out of. */
  get keepouts(): readonly Keepout[] {
    return [...this[raw].keepouts];
  }

  /** The text, apart from the labels of parts. */
  get texts(): readonly Text[] {
    return [...this[raw].texts];
  }

  /** Makes a part type, in the board's unit unless it gives its own, and registers it. */
  defineType(definition: Omit<PartTypeDefinition, "unit"> & { readonly unit?: Unit }): PartType {
    const type = new PartType({ unit: this.unit, ...definition });
    return this.registerType(type.name, type);
  }

  /** Gives a type a name for `newPart`. Deferred parts that waited for the name get the type. */
  registerType(name: string, type: PartType): PartType {
    const { types } = this[raw];
    const found = findType(this[raw], type);
    if ((types.get(checkName(name, "a part type's name")) ?? found) !== found) {
      throw new PegboardError(`there is already a part type "${name}"`);
    }
    const waiting = this.parts.filter((part) => part[raw].awaitsType && part.type.name === name);
    for (const part of waiting) checkTypeFits(part, found);
    for (const part of waiting) adoptType(part, found);
    types.set(name, found);
    return found;
  }

  /** Adds a part. A name such as `R?` takes the next free number. */
  newPart(type: PartType | string, name: string, x: number, y: number, options?: PartOptions): Part;
  /** Adds a deferred part, which `moveTo` places later. */
  newPart(type: PartType | string, name: string, options?: PartOptions): Part;
  newPart(type: PartType | string, name: string, ...rest: unknown[]): Part {
    const state = this[raw];
    state.sites.enter(Board.prototype.newPart);
    // With two more arguments a position was meant, even if both came out undefined.
    const placed = rest.length > 1 || typeof rest[0] === "number";
    const at = placed ? snapIfOn(state, state.scale.xy(rest[0], rest[1])) : undefined;
    return new Part(state, findType(state, type), name, at, rest[placed ? 2 : 0] ?? {});
  }

  /** Finds a part by name. */
  part(name: string): Part {
    return findPart(this[raw], name);
  }

  /** Finds a pin by its full name, such as `R1-2`. */
  pin(fullName: string): Pin {
    return findPin(this[raw], fullName);
  }

  /** Gives the signal of this name, making it if need be, and adds pins to it. */
  signal(name: string, ...pins: PinLike[]): Signal {
    const state = this[raw];
    const found = freePins(state, checkSignalName(name), pins);
    const site = state.signals.has(name) ? undefined : state.sites.enter(Board.prototype.signal);
    const routed = found.find((pin) => pin.signal)?.signal;
    const signal = state.signals.get(name) ?? routed ?? new Signal(state, name);
    if (signal.name !== name) signal.name = name;
    if (site) signal[raw].site = site;
    addPins(signal, found);
    return signal;
  }

  /** Lays a trace from one place to another, with 45° bends, and puts both on one signal. */
  route(from: RouteEnd, to: RouteEnd, options: RouteOptions = {}): Route {
    this[raw].sites.enter(Board.prototype.route);
    return route(this.pen[raw], from, to, options);
  }

  /** Adds a via. */
  via(x: number, y: number, options: ViaOptions = {}): Hole {
    const state = this[raw];
    state.sites.enter(Board.prototype.via);
    return placeHole(state, snapIfOn(state, state.scale.xy(x, y), true), viaForm(state, options));
  }

  /** Adds a hole, which by default is not plated. */
  hole(x: number, y: number, diameter: number, options: HoleOptions = {}): Hole {
    const state = this[raw];
    state.sites.enter(Board.prototype.hole);
    return placeHole(
      state,
      snapIfOn(state, state.scale.xy(x, y)),
      holeForm(state, diameter, options),
    );
  }

  /** Adds a slot between the centres of its round ends. By default it is not plated. */
  slot(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    width: number,
    options: HoleOptions = {},
  ): Hole {
    const state = this[raw];
    const [from, to] = [state.scale.xy(x0, y0), state.scale.xy(x1, y1)].map((end) =>
      snapIfOn(state, end)
    );
    const travel = { x: to.x - from.x, y: to.y - from.y };
    if (travel.x === 0 && travel.y === 0) throw new PegboardError("a slot's two ends must differ");
    state.sites.enter(Board.prototype.slot);
    return new Hole(state, from, holeForm(state, width, options), travel);
  }

  /** Fills the free room on copper layers with a signal, over the whole board or a polygon. */
  pour(signal: Signal | string, options: PourOptions = {}): Pour {
    this[raw].sites.enter(Board.prototype.pour);
    return new Pour(this.pen[raw], signal, options);
  }

  /** Keeps pours and their stitching vias out of a polygon. */
  keepout(points: readonly Vertex[], options: KeepoutOptions = {}): Keepout {
    return new Keepout(this[raw], points, options);
  }

  /** Writes text in the stroke font, by default on the top silk. */
  text(text: string, x: number, y: number, options: TextOptions = {}): Text {
    this[raw].sites.enter(Board.prototype.text);
    return new Text(this[raw], text, this[raw].scale.xy(x, y), options);
  }

  /** Accepts the findings of a rule that match the options, for a reason that must be given. */
  waive(rule: RuleName, options: WaiverOptions): this {
    const state = this[raw];
    const site = state.sites.enter(Board.prototype.waive);
    addWaiver(state, toWaiver(rule, options, state.scale), site);
    return this;
  }

  /** Runs a function that draws about (0, 0), then puts all that it made at a place. */
  group<Result>(place: GroupPlace, draw: () => Result): Group<Result> {
    return new Group(this.pen[raw], place, draw);
  }

  /** Finds the nearest peg of a trace, a pin or a via, on one layer or on any. */
  nearestPeg(x: number, y: number, layer?: LayerName): Peg | undefined {
    const only = layer === undefined ? undefined : checkLayer(layer, this.copperLayers);
    return nearestPeg(this[raw], this[raw].scale.xy(x, y), this.pen.layer, only);
  }

  /** Finds the nearest of the board's traces, on one layer or on any. */
  nearestTrace(x: number, y: number, layer?: LayerName): Trace | undefined {
    const only = layer === undefined ? undefined : checkLayer(layer, this.copperLayers);
    return nearestTrace(this[raw], this[raw].scale.xy(x, y), this.pen.layer, only);
  }

  /** Turns the whole board over, left to right, about the middle of its outline. */
  flipOver(): this {
    flipOver(this[raw]);
    return this;
  }
}
