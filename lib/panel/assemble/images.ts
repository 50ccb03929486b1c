import { isNegative } from "../../artwork/file-function.ts";
import { type Graphic, instance, PLAIN_INK, region } from "../../artwork/graphic.ts";
import { createLayer, type Layer, type Role, ROLES } from "../../artwork/layer.ts";
import { commonAttributes } from "../../artwork/merge/join.ts";
import { matchLayers } from "../../artwork/merge/match.ts";
import { ringsToRegions } from "../../artwork/polygons.ts";
import { EDGE_TOLERANCE } from "../../artwork/transform/clears.ts";
import type { Problem } from "../../base/problem.ts";
import type { Box } from "../../geometry/box.ts";
import { flattenPath, transformPath } from "../../geometry/path.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import { boxRing } from "../../geometry/ring.ts";
import { IDENTITY } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import { isImage } from "../design/make-design.ts";
import type { Copy, Design } from "../plan.ts";
import { suffixOf } from "./records.ts";

/** What is added to the layers of each role, as positive ink. */
type Extras = ReadonlyMap<Role, readonly Graphic[]>;

/** Makes the copper, mask, silk and paste of a panel: an instance for each copy, then the extras. */
export function panelImages(
  kit: PolygonKit,
  copies: readonly Copy[],
  box: Box,
  extras: Extras,
  problems: Problem[],
): Layer[] {
  const designs = [...new Set(copies.map(({ design }) => design))];
  const groups = matchLayers(designs.map(({ stack }) => stack), false, problems)
    .filter(([first]) => isImage(first));
  const layers = groups.map((group, order): Layer => {
    const [{ name, role }] = group;
    const isFirst = groups.findIndex(([first]) => first.role === role) === order;
    const extra = isFirst || role === "inner copper" ? extras.get(role) ?? [] : [];
    const staysNegative = group.every(isNegative);
    const blocks = new Map(designs.map((design) => {
      const own = group.find((layer) => design.stack.layers.includes(layer));
      return [
        design,
        own && isNegative(own) && !staysNegative ? positive(own, design) : own?.graphics,
      ];
    }));
    const boards = copies.flatMap((copy) => {
      const block = blocks.get(copy.design);
      return block?.length ? [instance(block, copy.transform, false, suffixOf(copy))] : [];
    });
    const attributes = new Map(commonAttributes(group));
    attributes.delete(".SameCoordinates");
    if (!staysNegative) attributes.delete(".FilePolarity");
    // A negative is copper wherever nothing is drawn, which would be on every tab and rail.
    const graphics = staysNegative
      ? [...aroundBoards(kit, copies, box), ...boards, instance(extra, IDENTITY, true)]
      : [...boards, ...extra];
    const copperOrder = role === "inner copper" ? order : undefined;
    return createLayer(name, role, { graphics, attributes, copperOrder });
  });
  for (const [role, graphics] of extras) {
    if (!layers.some((layer) => layer.role === role)) {
      layers.push(createLayer(role, role, { graphics }));
    }
  }
  return layers.sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
}

function positive({ graphics }: Layer, { piece }: Design): Graphic[] {
  return [
    region(piece.outer),
    ...piece.cutouts.map((path) => region(path, { ...PLAIN_INK, clear: true })),
    instance(graphics, IDENTITY, true),
  ];
}

function aroundBoards(kit: PolygonKit, copies: readonly Copy[], box: Box): Graphic[] {
  const boards = copies.map(({ design, transform }) =>
    flattenPath(transformPath(design.piece.outer, transform), EDGE_TOLERANCE).map(roundNm)
  );
  return ringsToRegions(kit, kit.difference([boxRing(box)], boards));
}
