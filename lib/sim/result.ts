import { PegboardError } from "../base/problem.ts";
import { didYouMean, listNames } from "../base/suggest.ts";
import { checkNumber, checkString } from "../base/validate.ts";
import { nameOf } from "./explain.ts";
import type { Netlist, SimData, SimVector } from "./types.ts";

/** The voltages and currents that a simulation found, with one value for each point. */
export class SimResult implements SimData {
  /** The analysis that was run. */
  readonly kind: SimData["kind"];
  /** The time, frequency or swept level of each point. An operating point has none. */
  readonly axis: SimVector | undefined;
  /** All the voltages and currents. */
  readonly vectors: readonly SimVector[];
  /** What ngspice warned of. */
  readonly warnings: readonly string[];
  readonly #ground: string;
  readonly #ignoresCase: boolean;

  /** @internal */
  constructor(data: SimData, { nodes }: Netlist) {
    this.kind = data.kind;
    this.axis = data.axis;
    this.vectors = data.vectors;
    this.warnings = data.warnings;
    this.#ground = nameOf(nodes, "0");
    this.#ignoresCase = nodes.size === 0;
  }

  /** The voltage of a signal, against the ground or another. In an AC analysis, its amplitude. */
  voltage(signal: string, against: string = this.#ground): Float64Array {
    const [a, b] = [this.#find(signal, "V"), this.#find(against, "V")];
    return sizeOf({
      values: a.values.map((value, i) => value - b.values[i]),
      imaginary: a.imaginary?.map((value, i) => value - b.imaginary![i]),
    });
  }

  /** The current into the first of a part's two terminals, or into a pin of a part with more. */
  current(name: string): Float64Array {
    return sizeOf(this.#find(name, "A"));
  }

  /** The phase of a signal's voltage in an AC analysis, in degrees from -180 to 180. */
  phase(signal: string): Float64Array {
    return phaseOf(this.#find(signal, "V"));
  }

  /** The phase of a current in an AC analysis, in degrees from -180 to 180. */
  currentPhase(name: string): Float64Array {
    return phaseOf(this.#find(name, "A"));
  }

  /** Reads a result at a time, frequency or level, on a straight line between two points. */
  at(values: Float64Array, where: number): number {
    const axis = this.axis?.values;
    if (!axis) throw new PegboardError("an operating point has one value; read it with [0]");
    if (!(values instanceof Float64Array) || values.length !== axis.length) {
      throw new PegboardError(`at() takes values of this result, as at(voltage("OUT"), 0.001)`);
    }
    checkNumber(where, "the place to read at");
    const near = axis.findIndex((x) => Math.abs(x - where) <= 1e-9 * Math.abs(where));
    if (near >= 0) return values[near];
    const i = axis.findIndex((x, i) => (x - where) * (axis[i + 1] - where) < 0);
    // From initial conditions, ngspice's first point comes a moment after time 0.
    if (
      i < 0 && where >= 0 && where < axis[0] && axis[0] < axis.at(-1)! / 1000 &&
      this.kind === "transient"
    ) return values[0];
    if (i < 0) {
      throw new PegboardError(`the results run from ${axis[0]} to ${axis.at(-1)}, not to ${where}`);
    }
    return values[i] + (values[i + 1] - values[i]) * (where - axis[i]) / (axis[i + 1] - axis[i]);
  }

  #find(name: string, unit: "V" | "A"): Values {
    checkString(name, unit === "V" ? "a signal's name" : "a part's name");
    if (unit === "V" && name === this.#ground) {
      const zeros = new Float64Array(this.axis?.values.length ?? 1);
      return { values: zeros, imaginary: this.kind === "ac" ? zeros : undefined };
    }
    const vectors = this.vectors.filter((vector) => vector.unit === unit);
    const wanted = this.#ignoresCase ? name.toLowerCase() : name;
    const found = vectors.find((vector) => vector.label === wanted);
    if (found) return found;
    const labels = vectors.map((vector) => vector.label);
    const hint = didYouMean(name, labels) || `; there is one for ${listNames(labels) || "nothing"}`;
    throw new PegboardError(
      `the simulation has no ${unit === "V" ? "voltage" : "current"} for "${name}"${hint}`,
    );
  }
}

type Values = Pick<SimVector, "values" | "imaginary">;

/** Gives the values of a vector, or their amplitudes if they are complex. */
export function sizeOf({ values, imaginary }: Values): Float64Array {
  return values.map((value, i) => imaginary ? Math.hypot(value, imaginary[i]) : value);
}

/** Gives the phases of a complex vector in degrees. */
export function phaseOf({ values, imaginary }: Values): Float64Array {
  if (!imaginary) throw new PegboardError("only an AC analysis has phases");
  return values.map((value, i) => Math.atan2(imaginary[i], value) * 180 / Math.PI);
}
