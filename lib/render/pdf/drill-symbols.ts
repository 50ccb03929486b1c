import { type Graphic, stroke } from "../../artwork/graphic.ts";
import { circlePath, type Path, polyline } from "../../geometry/path.ts";
import { strokeText } from "../../geometry/stroke-text.ts";
import { translation } from "../../geometry/transform.ts";

/** Lines through x, y pairs, within 1 of the origin. */
type Figure = readonly (readonly number[])[];

const PLUS: Figure = [[-1, 0, 1, 0], [0, -1, 0, 1]];
const CROSS: Figure = [[-0.7, -0.7, 0.7, 0.7], [-0.7, 0.7, 0.7, -0.7]];
const SQUARE: Figure = [[-0.8, -0.8, 0.8, -0.8, 0.8, 0.8, -0.8, 0.8, -0.8, -0.8]];
const DIAMOND: Figure = [[1, 0, 0, 1, -1, 0, 0, -1, 1, 0]];
const UP: Figure = [[0, 1, -0.87, -0.5, 0.87, -0.5, 0, 1]];
const DOWN: Figure = [[0, -1, -0.87, 0.5, 0.87, 0.5, 0, -1]];
const HOURGLASS: Figure = [[-0.7, -0.8, 0.7, 0.8, -0.7, 0.8, 0.7, -0.8, -0.7, -0.8]];
const BOW: Figure = [[-0.8, -0.7, 0.8, 0.7, 0.8, -0.7, -0.8, 0.7, -0.8, -0.7]];
const FORK: Figure = [[-0.87, 0.5, 0, 0, 0.87, 0.5], [0, 0, 0, -1]];

/** The simplest come first, for the small and many holes. */
const SYMBOLS: readonly (readonly (Figure | "circle")[])[] = [
  [PLUS],
  [CROSS],
  ["circle"],
  [SQUARE],
  [DIAMOND],
  [UP],
  [DOWN],
  ["circle", PLUS],
  [SQUARE, CROSS],
  [DIAMOND, PLUS],
  [HOURGLASS],
  ["circle", CROSS],
  [SQUARE, PLUS],
  [BOW],
  [FORK],
  [PLUS, CROSS],
  ["circle", FORK],
  [UP, DOWN],
  [DIAMOND, CROSS],
  ["circle", UP],
];

/** Gives the symbol of a tool, about the origin. When shapes run out, it is a numbered cross. */
export function drillSymbol(index: number, size: number): Graphic[] {
  const radius = size / 2;
  const lines = (figure: Figure, reach: number): Path[] =>
    figure.map((points) => polyline(points.map((value) => Math.round(value * reach))));
  if (index < SYMBOLS.length) {
    return SYMBOLS[index]
      .flatMap((part) => part === "circle" ? [circlePath(0, 0, radius)] : lines(part, radius))
      .map((path) => stroke(path, Math.round(size / 12)));
  }
  const number = strokeText(String(index + 1), {
    size: 0.55 * size,
    verticalAlign: "middle",
    transform: translation(0.6 * radius, 0),
  });
  return [...lines(PLUS, radius / 2), ...number].map((path) => stroke(path, Math.round(size / 16)));
}
