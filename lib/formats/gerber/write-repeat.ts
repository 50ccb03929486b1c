import type { Graphic, Instance } from "../../artwork/graphic.ts";

/** Instances that one step-and-repeat statement can stand for. */
export interface Repeat {
  /** The copy at the lower left. */
  readonly first: Instance;
  readonly columns: number;
  readonly rows: number;
  readonly stepX: number;
  readonly stepY: number;
  /** The other graphics, which come before the copies and after them. */
  readonly before: readonly Graphic[];
  readonly after: readonly Graphic[];
}

/** How far a copy may be from its place in the grid, in nanometres. */
const ROUNDING = 2;

/** Finds a panel's copies on a layer to be one block, turned one way, on a whole and even grid. */
export function findRepeat(graphics: readonly Graphic[]): Repeat | undefined {
  const copies = graphics.filter((graphic) => graphic.kind === "instance").filter(({ suffix }) =>
    suffix
  );
  if (copies.length < 2) return undefined;
  const start = graphics.indexOf(copies[0]);
  const [{ block, clear, transform: turn }] = copies;
  const alike = copies.every((copy, i) =>
    copy === graphics[start + i] && copy.block === block && copy.clear === clear &&
    copy.transform.slice(0, 4).every((part, j) => part === turn[j])
  );
  const [xs, ys] = [4, 5].map((part) =>
    [...new Set(copies.map(({ transform }) => transform[part]))].sort((a, b) => a - b)
  );
  const places = new Set(copies.map(({ transform }) => String(transform)));
  const whole = places.size === copies.length && places.size === xs.length * ys.length;
  const [stepX, stepY] = [stepOf(xs), stepOf(ys)];
  if (!alike || !whole || stepX === undefined || stepY === undefined) return undefined;
  return {
    first: copies.find(({ transform }) => transform[4] === xs[0] && transform[5] === ys[0])!,
    columns: xs.length,
    rows: ys.length,
    stepX,
    stepY,
    before: graphics.slice(0, start),
    after: graphics.slice(start + copies.length),
  };
}

function stepOf(values: readonly number[]): number | undefined {
  const step = (values.at(-1)! - values[0]) / Math.max(values.length - 1, 1);
  return values.every((value, i) => Math.abs(values[0] + i * step - value) <= ROUNDING)
    ? step
    : undefined;
}
