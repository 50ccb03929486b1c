import { formatSi } from "../../base/si-format.ts";
import type { Scene } from "../scene.ts";
import { rangeOf } from "./axis.ts";
import type { Pane } from "./chart.ts";
import { Drawing, MARGIN, roomFor, RULES, SERIES_COLORS, TOP, WIDTH } from "./drawing.ts";

const ROW = 6;
const WIDEST_NAME = 60;
const VALUE_WIDTH = 30;

/** Draws the first value of each series as a row of a table, with a bar to its pane's own scale. */
export function barChartScene(title: string, panes: readonly Pane[]): Scene {
  const drawing = new Drawing(title);
  const names = panes.flatMap(({ series }) => series.map(({ name }) => roomFor(name)));
  const valuesEnd = MARGIN + Math.min(Math.max(15, ...names), WIDEST_NAME) + VALUE_WIDTH;
  const [left, right] = [valuesEnd + 6, WIDTH - MARGIN];
  let y = TOP;
  for (const [i, { label, unit, series }] of panes.entries()) {
    const [low, high] = rangeOf([[0], ...series.map(({ values }) => values)]);
    const across = (value: number): number =>
      left + (right - left) * (value - low) / (high - low || 1);
    drawing.text(label, MARGIN, y + ROW / 2, { size: 2.6 });
    y += ROW;
    drawing.line([MARGIN, y, right, y], RULES.frame);
    drawing.line([across(0), y, across(0), y + series.length * ROW], RULES.frame);
    for (const { name, values } of series) {
      drawing.text(name, MARGIN, y + ROW / 2, { room: WIDEST_NAME });
      drawing.text(formatSi(values[0], unit), valuesEnd, y + ROW / 2, { align: "right" });
      const color = SERIES_COLORS[i % SERIES_COLORS.length];
      if (Math.abs(across(values[0]) - across(0)) > 0.01) {
        drawing.bar(across(0), y + 1.2, across(values[0]), y + ROW - 1.2, color);
      }
      y += ROW;
      drawing.line([MARGIN, y, right, y], RULES.minor);
    }
    y += ROW / 2;
  }
  return drawing.scene(y + MARGIN / 2);
}
