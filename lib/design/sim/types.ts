/** A number in volts, amperes, seconds or hertz, or text such as `"4k7"`, `"10ms"` or `"1MHz"`. */
export type Quantity = number | string;

/** A sine wave. */
export interface SineWave<Q = Quantity> {
  /** The peak, measured from the offset. */
  readonly amplitude: Q;
  /** In hertz. */
  readonly frequency: Q;
  /** The middle of the wave; by default the source's `dc`. */
  readonly offset?: Q;
  /** When it starts. */
  readonly delay?: Q;
  /** How fast it dies away, in 1/s. */
  readonly damping?: Q;
  /** In degrees. */
  readonly phase?: Q;
}

/** A pulse, a train of pulses or, with no width, a step. */
export interface PulseWave<Q = Quantity> {
  /** The level at rest; by default the source's `dc`. */
  readonly from?: Q;
  /** The level of the pulse. */
  readonly to: Q;
  /** When it starts. */
  readonly delay?: Q;
  /** How long its first edge takes; by default next to no time. */
  readonly rise?: Q;
  /** How long its second edge takes; by default next to no time. */
  readonly fall?: Q;
  /** How long it stays; by default for ever, or half the period. */
  readonly width?: Q;
  /** How often it comes; by default once. */
  readonly period?: Q;
}

/** An exponential rise and, if asked for, fall. */
export interface ExponentialWave<Q = Quantity> {
  /** The level at rest; by default the source's `dc`. */
  readonly from?: Q;
  /** The level that it tends to. */
  readonly to: Q;
  /** When it starts. */
  readonly delay?: Q;
  /** The time constant of the rise. */
  readonly rise: Q;
  /** When it turns back, counted from time 0; by default never. */
  readonly fallDelay?: Q;
  /** The time constant of the fall; by default that of the rise. */
  readonly fall?: Q;
}

/** What a source gives. It may have one of the three waves. */
export interface SourceValues<Q = Quantity> {
  /** Its steady level. */
  readonly dc?: Q;
  /** Its amplitude in an AC analysis. */
  readonly ac?: Q;
  /** Its phase there, in degrees. */
  readonly acPhase?: Q;
  /** A sine wave in a transient analysis. */
  readonly sine?: SineWave<Q>;
  /** A pulse or step in a transient analysis. */
  readonly pulse?: PulseWave<Q>;
  /** An exponential in a transient analysis. */
  readonly exponential?: ExponentialWave<Q>;
}

/** A source and where it is connected. */
export interface SourceOptions extends SourceValues {
  /** The signal at its plus end. A source named after a part has that part's first pin. */
  readonly plus?: string;
  /** The signal at its minus end: by default the ground, or that part's second pin. */
  readonly minus?: string;
}

/** How a part behaves. */
export interface ModelOptions {
  /** The text of a `.model` card or a `.subckt`, or of a library of them. */
  readonly spice: string;
  /** Which of them, if the text has several; by default the one named by the part's value. */
  readonly name?: string;
  /** The part's pin for each terminal: `{ C: 3, B: 1, E: 2 }`, or a list in the model's order. */
  readonly pins?: readonly (string | number)[] | Readonly<Record<string, string | number>>;
  /** Values for this part alone, such as a subcircuit's parameters or a transistor's `w`. */
  readonly parameters?: Readonly<Record<string, Quantity>>;
}

/** The steady state. */
export interface OperatingPoint {
  /** Which analysis this is. */
  readonly kind: "op";
}

/** The steady state at each level of one source. */
export interface DcSweep<Q = Quantity> {
  /** Which analysis this is. */
  readonly kind: "dc";
  /** The name of the source. */
  readonly source: string;
  /** Its first level. */
  readonly from: Q;
  /** Its last level. */
  readonly to: Q;
  /** By default a hundredth of the way. */
  readonly step?: Q;
}

/** The response to small signals at each frequency. */
export interface AcSweep<Q = Quantity> {
  /** Which analysis this is. */
  readonly kind: "ac";
  /** The lowest frequency. */
  readonly from: Q;
  /** The highest frequency. */
  readonly to: Q;
  /** By default 50. */
  readonly pointsPerDecade?: number;
}

/** What happens over time. */
export interface Transient<Q = Quantity> {
  /** Which analysis this is. */
  readonly kind: "transient";
  /** When it ends. */
  readonly stop: Q;
  /** The longest step; by default a thousandth of the time that is kept. */
  readonly step?: Q;
  /** The time from which results are kept. */
  readonly start?: Q;
}

/** A question to put to the simulator. */
export type Analysis<Q = Quantity> = OperatingPoint | DcSweep<Q> | AcSweep<Q> | Transient<Q>;
