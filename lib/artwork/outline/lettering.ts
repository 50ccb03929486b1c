import { type Box, emptyBox, includeBox, longerSide, padBox } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { distance } from "../../geometry/measure.ts";
import { MM } from "../../geometry/units.ts";
import { edgeBox } from "./edge.ts";
import type { Graph, Joint } from "./graph.ts";

/** No letter or arrowhead is larger. */
export const LARGEST_LETTER = 8 * MM;

/** A connected group of lines. */
interface Figure {
  readonly group: Joint;
  readonly box: Box;
  readonly size: number;
  readonly hasLooseEnd: boolean;
}

/** Gives the box around each connected group, by its first joint. */
export function groupBoxes({ links }: Graph, groups: ReadonlyMap<Joint, Joint>): Map<Joint, Box> {
  const boxes = new Map<Joint, Box>();
  for (const { edge, from } of links) {
    const group = groups.get(from)!;
    boxes.set(group, includeBox(boxes.get(group) ?? emptyBox(), edgeBox(edge)));
  }
  return boxes;
}

/**
 * Finds the groups that are text: rows of small figures of which several have loose ends. An O is
 * told from a round cut-out only by standing in line with other letters.
 */
export function findLettering(
  groups: ReadonlyMap<Joint, Joint>,
  boxes: ReadonlyMap<Joint, Box>,
): Set<Joint> {
  const loose = new Set<Joint>();
  for (const [joint, group] of groups) if (joint.links.length === 1) loose.add(group);
  const all = Array.from(boxes, ([group, box]): Figure => {
    return { group, box, size: longerSide(box), hasLooseEnd: loose.has(group) };
  });
  const largest = all.reduce((most, { size }) => Math.max(most, size), 0);
  const small = all.filter(({ size }) => size <= Math.min(LARGEST_LETTER, largest / 4));
  const figuresIn = indexBoxes(small.map(({ box }) => box));
  const lettering = new Set<Joint>();
  const seen = new Set<Figure>();
  for (const first of small.filter(({ hasLooseEnd }) => hasLooseEnd)) {
    if (seen.has(first)) continue;
    const row = new Set([first]);
    for (const figure of row) {
      seen.add(figure);
      const near = figuresIn(padBox(figure.box, figure.size)).map((i) => small[i]);
      for (const next of near) if (next.hasLooseEnd || standInLine(figure, next)) row.add(next);
    }
    if (isText([...row])) { for (const { group } of row) lettering.add(group); }
  }
  return lettering;
}

/** Finds the groups whose loose ends are no gaps: arrows, and in a drawing with text, all specks. */
export function findMarks(
  groups: ReadonlyMap<Joint, Joint>,
  boxes: ReadonlyMap<Joint, Box>,
  hasText: boolean,
): Set<Joint> {
  const marks = new Set<Joint>();
  for (const [joint, group] of groups) {
    const isSpeck = hasText && longerSide(boxes.get(group)!) <= LARGEST_LETTER;
    if (isSpeck || isArrowTip(joint)) marks.add(group);
  }
  return marks;
}

function isArrowTip(tip: Joint): boolean {
  const barbs = tip.links.map(({ from, to }) => from === tip ? to : from)
    .filter((end) => end.links.length === 1 && distance(end, tip) <= LARGEST_LETTER);
  return barbs.some((a, i) =>
    barbs.slice(0, i).some((b) => distance(a, b) < 1.1 * distance(a, tip))
  );
}

// The sides of a cut-out that does not close reach no further together than the longest alone.
function isText(row: readonly Figure[]): boolean {
  const extent = longerSide(row.reduce((box, figure) => includeBox(box, figure.box), emptyBox()));
  return row.filter(({ hasLooseEnd }) => hasLooseEnd).length > 1 &&
    row.every(({ size }) => extent > 1.5 * size);
}

function standInLine({ box: a }: Figure, { box: b, size }: Figure): boolean {
  const shares = (a0: number, a1: number, b0: number, b1: number): boolean =>
    Math.min(Math.abs(a0 - b0), Math.abs(a1 - b1)) <= 0.1 * (a1 - a0) && size <= 1.6 * (a1 - a0);
  return shares(a.y0, a.y1, b.y0, b.y1) || shares(a.x0, a.x1, b.x0, b.x1);
}
