import { graphicsBox } from "../../artwork/bounds.ts";
import { fileFunction } from "../../artwork/file-function.ts";
import { flatGraphics } from "../../artwork/flatten.ts";
import { isDrillFile, type Layer, ROLES } from "../../artwork/layer.ts";
import { copperLayers, type Stack } from "../../artwork/stack.ts";
import type { Box } from "../../geometry/box.ts";
import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import { MM } from "../../geometry/units.ts";
import { drillingsOf } from "./drillings.ts";

/** Two layers to compare, or a layer that only one side has. */
export interface LayerPair {
  readonly before?: Layer;
  readonly after?: Layer;
}

type Key = (layer: Layer, stack: Stack) => string | undefined;

/** Extensions that tell nothing of what a file holds. */
const PLAIN_EXTENSION = /^(gbr|gbx|ger|gerber|pho|art|gdo)$/;
/** Two files place one thing no farther apart than this, given the coarsest number format. */
const SAME_PLACE = 0.03 * MM;

const byName: Key = ({ name }) => name.toLowerCase().split(/[\\/]/).at(-1);
const NAMES: readonly Key[] = [
  ({ name }) => name,
  byName,
  // Revisions are often told apart by the start of their names.
  (layer, stack) => byName(layer, stack)!.replace(stack.name.toLowerCase(), ""),
  // A script's layer and the file that was built from it share this.
  (layer, stack) => fileFunction(layer, stack).join(),
  (layer, stack) => {
    const extension = /\.([^.]+)$/.exec(byName(layer, stack)!)?.[1];
    return extension && !PLAIN_EXTENSION.test(extension) ? extension : undefined;
  },
];

/** Pairs the layers that hold images, from the top of the board down. */
export function pairLayers(a: Stack, b: Stack): LayerPair[] {
  if (a.layers.length === 1 && b.layers.length === 1) {
    const [[before], [after]] = [a.layers, b.layers];
    return holdsImage(before, a) || holdsImage(after, b) ? [{ before, after }] : [];
  }
  const [ours, theirs] = [imagesOf(a), imagesOf(b)];
  const rank = new Map([ours, theirs].flatMap((all) => [...all].map((it, i) => [it, i] as const)));
  const pairs: LayerPair[] = [];
  const take = (before: Layer, after: Layer): void => {
    pairs.push({ before, after });
    ours.delete(before);
    theirs.delete(after);
  };
  const pairBy = (key: Key, fits: (before: Layer, after: Layer) => boolean): void => {
    const others = Map.groupBy(theirs, (layer) => key(layer, b));
    for (const [name, [layer, twin]] of Map.groupBy(ours, (layer) => key(layer, a))) {
      const [other, otherTwin] = others.get(name) ?? [];
      if (name && other && !twin && !otherTwin && fits(layer, other)) take(layer, other);
    }
  };

  for (const key of NAMES) {
    const withRole: Key = (layer, stack) => key(layer, stack)?.concat(" ", layer.role);
    pairBy(withRole, ({ role }) => role !== "inner copper");
  }
  // A file that was only renamed still has its bounds, and often its old name within the new.
  const boxes = new Map([...ours, ...theirs].map((it) => [it, graphicsBox(it.graphics)]));
  for (const named of [true, false]) {
    for (const layer of ours) {
      const other = layer.role !== "inner copper" &&
        [...theirs].find((other) =>
          other.role === layer.role && sameBox(boxes.get(layer)!, boxes.get(other)!) &&
          (!named || shareName(layer, other))
        );
      if (other) take(layer, other);
    }
  }
  for (const layer of ours) {
    const other = layer.role !== "other" && [...theirs].find(({ role }) => role === layer.role);
    if (other) take(layer, other);
  }
  // A file may have lost the attribute that gave it its role.
  pairBy(byName, (before, after) => before.role === "other" || after.role === "other");

  pairs.push(
    ...[...ours].map((before) => ({ before })),
    ...[...theirs].map((after) => ({ after })),
  );
  const either = ({ before, after }: LayerPair): Layer => (before ?? after)!;
  return pairs.sort((p, q) =>
    ROLES.indexOf(either(p).role) - ROLES.indexOf(either(q).role) ||
    rank.get(either(p))! - rank.get(either(q))!
  );
}

function sameBox(a: Box, b: Box): boolean {
  return Math.hypot(a.x0 - b.x0, a.y0 - b.y0, a.x1 - b.x1, a.y1 - b.y1) <= SAME_PLACE;
}

function shareName(a: Layer, b: Layer): boolean {
  const [ours, theirs] = [a, b].map(({ name }) =>
    name.toLowerCase().replace(/\.gbr$|[^\p{L}\p{N}]/gu, "")
  );
  return ours.includes(theirs) || theirs.includes(ours);
}

function imagesOf(stack: Stack): Set<Layer> {
  return new Set([...copperLayers(stack), ...stack.layers.filter((it) => holdsImage(it, stack))]);
}

function holdsImage(layer: Layer, stack: Stack): boolean {
  if (layer.role === "drill") return layer.graphics.length > 0 && !repeatsHoles(layer, stack);
  const isData = ["netlist", "placement", "other"].includes(layer.role) || isDrillFile(layer);
  return layer.graphics.length > 0 || !isData;
}

/** Tells whether a Gerber drill layer only pictures holes that are compared as holes. */
function repeatsHoles(layer: Layer, stack: Stack): boolean {
  const ends = drillingsOf(stack).flatMap(({ path: { points } }) =>
    [0, points.length - 2].map((i) => ({ x: points[i], y: points[i + 1] }))
  );
  const search = indexPoints(ends);
  const isCut = (x: number, y: number): boolean =>
    search(boxAround({ x, y }, SAME_PLACE)).length > 0;
  return flatGraphics(layer.graphics).every((graphic) =>
    graphic.kind === "flash"
      ? graphic.shape.kind === "circle" && isCut(graphic.x, graphic.y)
      : graphic.kind === "stroke" && isCut(graphic.path.points[0], graphic.path.points[1])
  );
}
