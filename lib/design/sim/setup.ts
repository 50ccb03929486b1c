import type { Site } from "../../base/call-site.ts";
import { PegboardError } from "../../base/problem.ts";
import { checkBoolean, checkName, checkOptions, checkString } from "../../base/validate.ts";
import { findPart } from "../lookup.ts";
import { Part } from "../part.ts";
import { raw } from "../raw.ts";
import { findSignal, type Signal } from "../signal.ts";
import type { BoardState } from "../state.ts";
import { Strict } from "../strict.ts";
import { checkAnalysis, checkSourceValues } from "./checks.ts";
import { checkQuantity } from "./quantity.ts";
import type { Analysis, ModelOptions, Quantity, SourceOptions, SourceValues } from "./types.ts";

/** A source. One with no `plus` stands in for its part. */
export interface Source {
  readonly kind: "voltage" | "current";
  readonly part?: Part;
  readonly plus?: Signal;
  readonly minus?: Signal;
  readonly values: SourceValues<number>;
}

/** What a simulation needs beyond the parts and signals. It holds objects, so it follows renaming. */
export interface SimState {
  readonly board: BoardState;
  ground: Signal | undefined;
  analysis: Required<Analysis<number>> | undefined;
  showOperatingPoint: boolean;
  readonly sources: Map<string, Source>;
  readonly models: Map<Part, ModelOptions & { readonly site: Site | undefined }>;
  readonly omitted: Set<Part>;
  readonly initialParts: Map<Part, number>;
  readonly initialSignals: Map<Signal, number>;
}

/**
 * The sources, models and ground that a board is simulated with.
 *
 * ```ts
 * import { Board } from "pegboard";
 *
 * const board = new Board();
 * board.signal("IN");
 * board.sim.ground = board.signal("COMMON");
 * board.sim.voltageSource("V1", { plus: "IN", dc: 5 });
 * board.sim.analysis = { kind: "transient", stop: "5ms" };
 * ```
 */
export class SimSetup extends Strict {
  /** @internal */
  readonly [raw]: SimState;

  /** @internal */
  constructor(board: BoardState) {
    super();
    this[raw] = {
      board,
      ground: undefined,
      analysis: undefined,
      showOperatingPoint: false,
      sources: new Map(),
      models: new Map(),
      omitted: new Set(),
      initialParts: new Map(),
      initialSignals: new Map(),
    };
  }

  /** The signal that was chosen to be at 0 V. With none, it is the one called GND or 0. */
  get ground(): string | undefined {
    return this[raw].ground?.name;
  }

  set ground(signal: Signal | string | undefined) {
    this[raw].ground = signal === undefined ? undefined : findSignal(this[raw].board, signal);
  }

  /** What is run when no analysis is named. With none, it is the operating point. */
  get analysis(): Analysis | undefined {
    return this[raw].analysis;
  }

  set analysis(analysis: Analysis | undefined) {
    this[raw].analysis = analysis === undefined
      ? undefined
      : Object.freeze(checkAnalysis(analysis));
  }

  /** Whether the viewer writes the operating point over the board. */
  get showOperatingPoint(): boolean {
    return this[raw].showOperatingPoint;
  }

  set showOperatingPoint(shown: boolean) {
    this[raw].showOperatingPoint = checkBoolean(shown, "showOperatingPoint");
  }

  /** Adds a voltage source, or replaces the one of this name. It takes the place of such a part. */
  voltageSource(name: string, options: SourceOptions): this {
    setSource(this[raw], "voltage", name, options);
    return this;
  }

  /** The same for a current source. Its current flows in at plus and out at minus. */
  currentSource(name: string, options: SourceOptions): this {
    setSource(this[raw], "current", name, options);
    return this;
  }

  /** Gives one part, or several, a model card or a subcircuit. */
  model(parts: Part | string | readonly (Part | string)[], options: ModelOptions): this {
    const { board, models, omitted } = this[raw];
    checkOptions(options, ["spice", "name", "pins", "parameters"], "a model");
    checkString(options.spice, `"spice", the text of a model,`);
    if (options.name !== undefined) checkName(options.name, "a model's name");
    for (const key of ["pins", "parameters"] as const) {
      if (typeof (options[key] ?? {}) === "object") continue;
      throw new PegboardError(`"${key}" of a model must be an object, as { name: value }`);
    }
    const found = [parts].flat().map((part) => partOf(board, part));
    for (const part of found) for (const pin of Object.values(options.pins ?? {})) part.pin(pin);
    const site = board.sites.enter(SimSetup.prototype.model);
    for (const part of found) {
      models.set(part, { ...structuredClone(options), site });
      omitted.delete(part);
    }
    return this;
  }

  /** Leaves parts out of the simulation. */
  omit(...parts: (Part | string)[]): this {
    for (const part of parts) this[raw].omitted.add(partOf(this[raw].board, part));
    return this;
  }

  /** Starts a transient with a capacitor at a voltage, or an inductor at a current, pin 1 to 2. */
  initial(part: Part | string, value: Quantity): this {
    const found = partOf(this[raw].board, part);
    this[raw].initialParts.set(found, checkQuantity(value, `${found.name}'s initial condition`));
    return this;
  }

  /** Starts a transient with a signal at a voltage. */
  initialVoltage(signal: Signal | string, volts: Quantity): this {
    const found = findSignal(this[raw].board, signal);
    this[raw].initialSignals.set(found, checkQuantity(volts, `${found.name}'s initial voltage`));
    return this;
  }
}

function partOf(board: BoardState, part: Part | string): Part {
  if (!(part instanceof Part)) return findPart(board, part);
  if (board.parts.get(part.name) === part) return part;
  throw new PegboardError(`${part.name} is not on this board`);
}

function setSource(sim: SimState, kind: Source["kind"], name: string, given: SourceOptions): void {
  checkName(name, "a source's name");
  const { plus, minus, ...values } = checkOptions(
    given,
    ["plus", "minus", "dc", "ac", "acPhase", "sine", "pulse", "exponential"],
    `the source ${name}`,
  );
  const old = sim.sources.get(name);
  const part = sim.board.parts.get(name);
  if (plus === undefined && !part && !old) {
    throw new PegboardError(`there is no part "${name}", so the source needs { plus: "SIGNAL" }`);
  }
  const end = (signal: string | undefined): Signal | undefined =>
    signal === undefined ? undefined : findSignal(sim.board, signal);
  sim.sources.set(name, {
    kind,
    part,
    plus: end(plus) ?? old?.plus,
    minus: end(minus) ?? (plus === undefined ? old?.minus : undefined),
    values: checkSourceValues(values, name),
  });
}
