import type { Analysis } from "../design/sim/types.ts";

/** A circuit ready for ngspice. It is plain data, so it can leave the sandbox. */
export interface Netlist {
  /** What a .cir file holds, the analysis included. */
  readonly text: string;
  /** The file that the text was read from, for messages. */
  readonly file?: string;
  /** The node of each signal, in lower case; the ground's is `0`. Empty for hand-written text. */
  readonly nodes: ReadonlyMap<string, string>;
  /** The element of each part and source, in lower case. Empty for hand-written text. */
  readonly elements: ReadonlyMap<string, string>;
  /** The vector of the current in each part with two terminals, and in each pin of the others. */
  readonly currents: ReadonlyMap<string, string>;
}

/** One column of results. */
export interface SimVector {
  /** ngspice's name for it, such as `time`, `v(out)` or `i(v1)`. */
  readonly name: string;
  /** The board's name for its signal, part or pin, or else ngspice's. */
  readonly label: string;
  /** What it measures. */
  readonly unit: "V" | "A" | "s" | "Hz" | "";
  /** Its values, or their real parts in an AC analysis. */
  readonly values: Float64Array;
  /** The imaginary parts, in an AC analysis. */
  readonly imaginary?: Float64Array;
}

/** All that a run gave, as plain data. */
export interface SimData {
  /** The analysis that was run. */
  readonly kind: Analysis["kind"];
  /** The time, frequency or swept level of each point. An operating point has none. */
  readonly axis: SimVector | undefined;
  /** The voltages and currents. */
  readonly vectors: readonly SimVector[];
  /** What ngspice warned of. */
  readonly warnings: readonly string[];
}

/** How a simulation is run. */
export interface SimOptions {
  /** The seconds after which it is stopped; by default 30. */
  readonly timeout?: number;
}
