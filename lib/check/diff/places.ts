import { type Box, emptyBox, includeBox, padBox } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { ringsArea, ringsBox } from "../../geometry/ring.ts";
import type { Island } from "../../geometry/ring-tree.ts";
import { MM } from "../../geometry/units.ts";
import type { LineChange } from "./centre-lines.ts";
import type { InkChange } from "./ink.ts";
import { segmentBox, segmentLength } from "./lines.ts";

/** Changes that lie together, in nanometres and square nanometres. */
export interface Place {
  readonly box: Box;
  readonly addedArea: number;
  readonly removedArea: number;
  readonly addedLength: number;
  readonly removedLength: number;
}

/** Changes whose boxes are nearer than this are at one place. */
const TOGETHER = 0.5 * MM;
const NOTHING = { addedArea: 0, removedArea: 0, addedLength: 0, removedLength: 0 };

/** Gathers a layer's changes into places, the largest first. */
export function placesOf(ink: InkChange, lines: LineChange): Place[] {
  const boxOf = ({ outline }: Island): Box => ringsBox([outline]);
  const areaOf = ({ outline, holes }: Island): number => ringsArea([outline, ...holes]);
  const parts: Place[] = [
    ...ink.added.map((it) => ({ ...NOTHING, box: boxOf(it), addedArea: areaOf(it) })),
    ...ink.removed.map((it) => ({ ...NOTHING, box: boxOf(it), removedArea: areaOf(it) })),
    ...lines.added.map((it) => ({
      ...NOTHING,
      box: segmentBox(it),
      addedLength: segmentLength(it),
    })),
    ...lines.removed.map((it) => ({
      ...NOTHING,
      box: segmentBox(it),
      removedLength: segmentLength(it),
    })),
  ];
  const search = indexBoxes(parts.map(({ box }) => box));
  const seen = new Uint8Array(parts.length);
  const places: Place[] = [];
  for (let first = 0; first < parts.length; first++) {
    if (seen[first]) continue;
    seen[first] = 1;
    const group = [parts[first]];
    for (const { box } of group) {
      for (const i of search(padBox(box, TOGETHER))) {
        if (!seen[i]) group.push(parts[i]);
        seen[i] = 1;
      }
    }
    places.push(total(group));
  }
  const area = (place: Place): number => place.addedArea + place.removedArea;
  const length = (place: Place): number => place.addedLength + place.removedLength;
  return places.sort((a, b) => area(b) - area(a) || length(b) - length(a));
}

/** Adds places up as one. */
export function total(places: readonly Place[]): Place {
  const sum = (key: keyof typeof NOTHING): number => places.reduce((all, it) => all + it[key], 0);
  return {
    box: places.reduce((all, { box }) => includeBox(all, box), emptyBox()),
    addedArea: sum("addedArea"),
    removedArea: sum("removedArea"),
    addedLength: sum("addedLength"),
    removedLength: sum("removedLength"),
  };
}
