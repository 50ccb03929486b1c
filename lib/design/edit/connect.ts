import { PegboardError } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import type { Pin } from "../pin.ts";
import { raw } from "../raw.ts";
import { addPins, automaticSignal, mergeSignals, Signal } from "../signal.ts";
import type { BoardState } from "../state.ts";

/** How to connect pins. */
export interface ConnectOptions {
  /** The name of the signal. By default it is that of the first pin that has one. */
  readonly name?: string;
  /** True allows signals that have different names to become one. */
  readonly merge?: boolean;
}

/** Lists the named signals that connecting pins would make one, the one called `name` first. */
export function signalsMeeting(board: BoardState, pins: readonly Pin[], name?: string): Signal[] {
  const all = [board.signals.get(name!), ...pins.map((pin) => pin.signal)];
  return [...new Set(all)].filter((signal): signal is Signal => signal?.[raw].automatic === false);
}

/** Puts pins, and all that is on their signals, on one signal. */
export function connectPins(
  board: BoardState,
  pins: readonly Pin[],
  { name, merge }: ConnectOptions,
): Signal {
  const meeting = signalsMeeting(board, pins, name);
  const names = new Set([...meeting.map((signal) => signal.name), ...name ? [name] : []]);
  if (names.size > 1 && !merge) {
    const list = listNames([...names].map((each) => `"${each}"`));
    throw new PegboardError(`this would join the signals ${list}; { merge: true } allows that`);
  }
  const signal = board.signals.get(name!) ?? meeting[0] ?? pins.find((pin) => pin.signal)?.signal ??
    (name === undefined ? automaticSignal(board, pins[0]) : new Signal(board, name));
  if (name !== undefined) signal.name = name;
  for (const other of meeting) mergeSignals(signal, other);
  addPins(signal, pins);
  return signal;
}
