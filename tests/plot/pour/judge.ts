// Measures pours with plain geometry, in millimetres, sharing no code with the filler.
import { Board, toStack } from "../../../mod.ts";

export const box = (x0, y0, x1, y1) => [[x0, y0], [x1, y0], [x1, y1], [x0, y1]];

/** Gives a 30 × 20 mm board whose GND has a plated hole at (2, 2). */
export function grounded(copperLayers = 2) {
  const board = new Board({ unit: "mm", copperLayers });
  board.outline.rectangle(0, 0, 30, 20);
  board.hole(2, 2, 1, { signal: board.signal("GND") });
  return board;
}

/** Adds a part of one pin. */
export function pad(board, signal, x, y, definition, { rotation = 0, ...pin } = {}) {
  const name = `type${board.parts.length}`;
  const type = board.defineType({ name, pins: [{ name: 1, x: 0, y: 0, pad: definition, ...pin }] });
  const part = board.newPart(type, "U?", x, y, { rotation });
  if (signal) board.signal(signal, part.pin(1));
}

/** Measures the regions of a signal on a layer. */
export function copperOf(stack, layer = "L1", signal = "GND") {
  const regions = stack.layers.find(({ name }) => name === layer).graphics
    .filter(({ kind, attributes }) => kind === "region" && attributes.get(".N")?.[0] === signal);
  const contours = regions.map(({ path: { points } }) =>
    Array.from(
      { length: points.length / 2 - 1 },
      (_, i) => [...points.subarray(2 * i, 2 * i + 4)].map((nm) => nm / 1e6),
    )
  );
  const edges = contours.flat();
  const has = (x, y) => contours.some((contour) => inside(contour, x, y));
  return {
    regions,
    edges,
    has,
    /** The distance to a segment or a point, which is 0 if they overlap. */
    distance: (x0, y0, x1 = x0, y1 = y0) =>
      has(x0, y0)
        ? 0
        : edges.reduce((least, edge) => Math.min(least, between(edge, [x0, y0, x1, y1])), Infinity),
  };
}

export const poured = async (board, layer, signal) => copperOf(await toStack(board), layer, signal);

export const viasOf = (stack) =>
  stack.layers.flatMap(({ holes }) => holes).filter(({ purpose }) => purpose === "via")
    .map(({ x, y }) => [x / 1e6, y / 1e6]);

function inside(edges, x, y) {
  return edges.filter(([x0, y0, x1, y1]) =>
        (y0 > y) !== (y1 > y) && x < x0 + (y - y0) * (x1 - x0) / (y1 - y0)
      ).length % 2 === 1;
}

function between(a, b) {
  const side = (s, x, y) => (s[2] - s[0]) * (y - s[1]) - (s[3] - s[1]) * (x - s[0]);
  const splits = (s, t) => side(s, t[0], t[1]) * side(s, t[2], t[3]) < 0;
  if (splits(a, b) && splits(b, a)) return 0;
  return Math.min(to(a, b[0], b[1]), to(a, b[2], b[3]), to(b, a[0], a[1]), to(b, a[2], a[3]));
}

function to(s, x, y) {
  const dx = s[2] - s[0], dy = s[3] - s[1];
  const along = ((x - s[0]) * dx + (y - s[1]) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, along));
  return Math.sqrt((x - s[0] - t * dx) ** 2 + (y - s[1] - t * dy) ** 2);
}
