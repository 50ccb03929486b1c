import { type Attributes, NO_ATTRIBUTES } from "../artwork/graphic.ts";
import { type Rules, stricter } from "../artwork/rules.ts";
import type { Site } from "../base/call-site.ts";
import { PegboardError } from "../base/problem.ts";
import { didYouMean } from "../base/suggest.ts";
import { checkName, describe } from "../base/validate.ts";
import { findPin, type PinLike } from "./lookup.ts";
import { Pin } from "./pin.ts";
import { raw } from "./raw.ts";
import { DesignRules, setRules } from "./rules.ts";
import { connect, type Member } from "./signal-members.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";
import { showAttributes, toAttributes, type UserAttributes } from "./user-attributes.ts";

/** The state of a signal. */
export interface SignalState {
  readonly board: BoardState;
  readonly members: Set<Member>;
  name: string;
  /** Made by routing, and not named by the script, so it gives way to any signal that it meets. */
  automatic: boolean;
  attributes: Attributes;
  /** The line that declared it. */
  site: Site | undefined;
  /** The signal that took its members. */
  mergedInto?: Signal;
}

/** Pins that must all be connected. */
export class Signal extends Strict {
  /** @internal */
  [raw]: SignalState;

  /** @internal */
  constructor(board: BoardState, name: string, automatic = false) {
    super();
    const site = board.sites.current;
    this[raw] = { board, members: new Set(), name, automatic, attributes: NO_ATTRIBUTES, site };
    board.signals.set(name, this);
  }

  /** Its name, which no other signal has. */
  get name(): string {
    return current(this)[raw].name;
  }

  set name(name: string) {
    const signal = current(this);
    const { board } = signal[raw];
    const other = board.signals.get(checkSignalName(name));
    if (other && other !== signal) throw new PegboardError(`there is already a signal "${name}"`);
    moveRules(board, signal[raw].name, name);
    board.signals.delete(signal[raw].name);
    board.signals.set(name, signal);
    Object.assign(signal[raw], { name, automatic: false });
  }

  /** Its pins, in the order that they were added. */
  get pins(): readonly Pin[] {
    return [...current(this)[raw].members].filter((member) => member instanceof Pin);
  }

  /** Gerber attributes of your own for all of its copper. */
  get attributes(): UserAttributes {
    return showAttributes(current(this)[raw].attributes);
  }

  set attributes(attributes: UserAttributes) {
    current(this)[raw].attributes = toAttributes(attributes);
  }

  /** Its own least sizes, which are the board's until they are set. */
  get rules(): DesignRules {
    return new DesignRules(this[raw].board, this);
  }

  set rules(rules: Partial<Rules>) {
    setRules(this[raw].board, rules, this);
  }

  /** Adds pins, given as objects or as full names such as `R1-2`. */
  add(...pins: PinLike[]): this {
    const signal = current(this);
    addPins(signal, freePins(signal[raw].board, signal.name, pins));
    return this;
  }
}

/** Refuses a name that cannot be a signal's. */
export function checkSignalName(name: unknown): string {
  // Gerber gives this name to every pad that is connected to nothing.
  if (name === "N/C") {
    throw new PegboardError(`"N/C" means not connected, and cannot name a signal`);
  }
  return checkName(name, "a signal's name");
}

/** Finds pins, refusing any that is already on a signal with another name. */
export function freePins(board: BoardState, name: string, pins: readonly PinLike[]): Pin[] {
  return pins.map((each) => {
    const pin = findPin(board, each);
    const other = pin[raw].signal?.[raw];
    if (!other || other.automatic || other.name === name) return pin;
    throw new PegboardError(
      `${pin.fullName} is already on "${other.name}", so it cannot join "${name}"`,
    );
  });
}

/** Puts pins on a signal, with their shared pins and whatever was routed to them. */
export function addPins(signal: Signal, pins: readonly Pin[]): void {
  for (const pin of pins) {
    const other = pin[raw].signal;
    if (other) mergeSignals(signal, other);
    const twins = pin.name === "" ? [pin] : pin.part[raw].pinsByName.get(pin.name)!;
    for (const twin of twins) connect(twin, signal);
  }
}

/** Moves everything on `other` to `signal`, which `other` stands for from then on. */
export function mergeSignals(signal: Signal, other: Signal): void {
  if (other === signal) return;
  const { board, members, name } = other[raw];
  for (const member of [...members]) connect(member, signal);
  moveRules(board, name, signal.name);
  board.signals.delete(name);
  other[raw].mergedInto = signal;
}

/** Makes a signal for a pin that was routed without having one. */
export function automaticSignal(board: BoardState, pin: Pin): Signal {
  let name = `Net-${pin.fullName}`;
  while (board.signals.has(name)) name += "_";
  return new Signal(board, name, true);
}

/** Finds a signal that a script gives as an object or by name. */
export function findSignal(board: BoardState, signal: Signal | string): Signal {
  if (signal instanceof Signal && signal[raw].board === board) return current(signal);
  const found = board.signals.get(signal as string);
  if (found) return found;
  const hint = didYouMean(String(signal), board.signals.keys()) || "; board.signal() makes one";
  throw new PegboardError(`this board has no signal ${describe(signal)}${hint}`);
}

function moveRules({ rules: { bySignal } }: BoardState, from: string, to: string): void {
  const own = bySignal.get(from);
  if (!own) return;
  bySignal.delete(from);
  bySignal.set(to, stricter(own, bySignal.get(to) ?? {}));
}

function current(signal: Signal): Signal {
  while (signal[raw].mergedInto) signal = signal[raw].mergedInto;
  return signal;
}
