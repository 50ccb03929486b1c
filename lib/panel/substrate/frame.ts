// The material that is not board: rails, frame and backbones.
import { type Box, emptyBox, includeBox, overlap } from "../../geometry/box.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import { boxRing, type Ring, ringsBox } from "../../geometry/ring.ts";
import { MM } from "../../geometry/units.ts";
import type { Layout, Substrate } from "../plan.ts";
import { type Board, FLATNESS } from "./bodies.ts";
import { type Circle, circlesAround, cornersOf } from "./circles.ts";
import { frameMargins, type SubstrateSettings } from "./options.ts";

export interface Frame {
  readonly rings: readonly Ring[];
  readonly rails: Substrate["rails"];
  /** The circles that its curves lie on. */
  readonly circles: readonly Circle[];
}

/** A tight frame keeps no web narrower than twice this, since it would snap. */
const WEB_RADIUS = 0.9 * MM;

/** Draws the frame around the boards, joined with the backbones. */
export function makeFrame(
  kit: PolygonKit,
  layout: Layout,
  boards: readonly Board[],
  settings: SubstrateSettings,
): Frame {
  const { left, right, top, bottom } = frameMargins(settings);
  const { type, gap } = settings.frame;
  const held = layout.copies.reduce((box, copy) => includeBox(box, copy.box), emptyBox());
  const outer = (type !== "none" && layout.sheet) ||
    { x0: held.x0 - left, y0: held.y0 - bottom, x1: held.x1 + right, y1: held.y1 + top };
  const [y0, y1] = top > 0 ? [held.y0 - gap, held.y1 + gap] : [outer.y0, outer.y1];
  const rails: Substrate["rails"][number][] = [];
  if (top > 0) {
    rails.push({ side: "top", box: { ...outer, y0: y1 } });
    rails.push({ side: "bottom", box: { ...outer, y1: y0 } });
  }
  if (left > 0) {
    rails.push({ side: "left", box: { x0: outer.x0, y0, x1: held.x0 - gap, y1 } });
    rails.push({ side: "right", box: { x0: held.x1 + gap, y0, x1: outer.x1, y1 } });
  }
  const reach = {
    ...(left > 0 ? outer : held),
    ...(top > 0 ? { y0: outer.y0, y1: outer.y1 } : { y0: held.y0, y1: held.y1 }),
  };
  const strips = [
    ...rails.map(({ box }) => box),
    ...layout.backbones.map((box) => lengthen(box, held, reach)),
  ];
  const rings = kit.union(strips.map(boxRing));
  if (type !== "tight") return { rings, rails, circles: [] };

  const slots = kit.offset(kit.union(boards.flatMap(({ rings }) => rings)), gap, FLATNESS);
  const cores = kit.offset(kit.difference([boxRing(outer)], slots), -WEB_RADIUS, FLATNESS);
  // The frame proper is the one island that reaches the rails; the others would fall out.
  const filled = kit.toTree(kit.union(rings, kit.offset(cores, WEB_RADIUS, FLATNESS)))
    .filter(({ outline }) => overlap(ringsBox([outline]), rails[0].box));
  return {
    rings: filled.flatMap(({ outline, holes }) => [outline, ...holes]),
    rails,
    circles: [
      ...boards.flatMap(({ path }) => circlesAround(path, gap)),
      ...cornersOf(cores, 1).map((centre) => ({ ...centre, radius: WEB_RADIUS, turn: 1 })),
    ],
  };
}

function lengthen(box: Box, held: Box, to: Box): Box {
  // A backbone between columns has boards to its left, however short and wide it is.
  return box.x0 > held.x0
    ? { ...box, y0: Math.min(box.y0, to.y0), y1: Math.max(box.y1, to.y1) }
    : { ...box, x0: Math.min(box.x0, to.x0), x1: Math.max(box.x1, to.x1) };
}
