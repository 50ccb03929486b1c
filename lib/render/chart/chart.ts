/** What an axis measures. */
export interface Quantity {
  /** Such as "Voltage". */
  readonly label: string;
  /** Such as "V", or "" if it is not known. */
  readonly unit: string;
}

/** One line of a chart, with a value for each place along the shared axis. */
export interface Series {
  readonly name: string;
  /** The line has a gap where a value is not finite. */
  readonly values: ArrayLike<number>;
}

/** Lines that share a vertical axis. */
export interface Pane extends Quantity {
  readonly series: readonly Series[];
}

/** The horizontal axis, which all panes share. */
export interface Sweep extends Quantity {
  readonly values: ArrayLike<number>;
  readonly logarithmic: boolean;
}

/** Panes of lines, one above another. */
export interface LineChart {
  readonly title: string;
  readonly sweep: Sweep;
  readonly panes: readonly Pane[];
}
