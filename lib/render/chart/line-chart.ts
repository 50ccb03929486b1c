import type { Scene } from "../scene.ts";
import { type Axis, linearAxis, logarithmicAxis, rangeOf } from "./axis.ts";
import type { LineChart, Pane } from "./chart.ts";
import { Drawing, MARGIN, roomFor, RULES, SERIES_COLORS, TOP, WIDTH } from "./drawing.ts";
import { runsOf, thinned } from "./runs.ts";

const GAP = 8;
const LEGEND = { sample: 6, gap: 2, pitch: 5, widest: 45 };
const PEN = 0.4;

/** Where the panes lie from left to right. */
interface Column {
  readonly left: number;
  readonly right: number;
  readonly axis: Axis;
  readonly values: ArrayLike<number>;
}

/** Draws a chart with axes, a grid and a legend beside each pane. */
export function lineChartScene({ title, sweep, panes: given }: LineChart): Scene {
  const panes = given.flatMap(withOneLineAColor);
  const axes = panes.map((pane) => linearAxis(pane, rangeOf(pane.series.map((s) => s.values))));
  const range = rangeOf([sweep.values]);
  const names = panes.flatMap(({ series }) => series.map(({ name }) => name));
  const numbers = axes.flatMap(({ ticks }) => ticks.map(({ text = "" }) => text));
  const column: Column = {
    left: MARGIN + 7 + widest(numbers),
    right: WIDTH - MARGIN - Math.min(widest(names), LEGEND.widest) - LEGEND.sample - 3 * LEGEND.gap,
    axis: sweep.logarithmic ? logarithmicAxis(sweep, range) : linearAxis(sweep, range, true),
    values: sweep.values,
  };
  const drawing = new Drawing(title);
  const height = Math.max(48, 100 / panes.length);
  let top = TOP;
  for (const [i, pane] of panes.entries()) {
    drawAxes(drawing, column, axes[i], top, top + height);
    drawSeries(drawing, column, pane, (value) => top + height * (1 - axes[i].share(value)), top);
    top += height + GAP + 2;
  }
  drawing.text(column.axis.title, (column.left + column.right) / 2, top, { align: "center" });
  return drawing.scene(top + MARGIN + 1);
}

function withOneLineAColor(pane: Pane): Pane[] {
  const most = SERIES_COLORS.length;
  return Array.from(
    { length: Math.ceil(pane.series.length / most) },
    (_, i) => ({ ...pane, series: pane.series.slice(i * most, (i + 1) * most) }),
  );
}

function widest(texts: readonly string[]): number {
  return Math.max(0, ...texts.map((text) => roomFor(text)));
}

function across({ left, right, axis }: Column, value: number): number {
  return left + (right - left) * axis.share(value);
}

function drawAxes(drawing: Drawing, column: Column, axis: Axis, top: number, bottom: number): void {
  const { left, right } = column;
  for (const { value, text } of column.axis.ticks) {
    const x = across(column, value);
    drawing.line([x, top, x, bottom], text ? RULES.major : RULES.minor);
    if (text) drawing.text(text, x, bottom + 3.5, { align: "center" });
  }
  for (const { value, text = "" } of axis.ticks) {
    const y = bottom - (bottom - top) * axis.share(value);
    drawing.line([left, y, right, y], RULES.major);
    drawing.text(text, left - 2, y, { align: "right" });
  }
  drawing.line([left, top, right, top, right, bottom, left, bottom, left, top], RULES.frame);
  drawing.text(axis.title, MARGIN + 1, (top + bottom) / 2, { align: "center", rotation: 90 });
}

function drawSeries(
  drawing: Drawing,
  column: Column,
  { series }: Pane,
  down: (value: number) => number,
  top: number,
): void {
  for (const [i, { name, values }] of series.entries()) {
    const color = SERIES_COLORS[i];
    for (const run of runsOf(column.values, values)) {
      const points = thinned(run.map((value, j) => j % 2 ? down(value) : across(column, value)));
      if (points.length > 2) drawing.line(points, color, PEN);
      else drawing.line([...points, ...points], color, 3 * PEN);
    }
    const [x, y] = [column.right + 2 * LEGEND.gap, top + 2 + i * LEGEND.pitch];
    drawing.line([x, y, x + LEGEND.sample, y], color, 2 * PEN);
    drawing.text(name, x + LEGEND.sample + LEGEND.gap, y, { room: LEGEND.widest });
  }
}
