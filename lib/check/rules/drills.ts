import type { DrillHole, DrillSlot, Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import { type Path, polyline } from "../../geometry/path.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { covers, cutFigure, type Feature, type Figure } from "../copper/feature.ts";
import type { BoardEdge } from "./board-edge.ts";
import { findAlong } from "./find-along.ts";
import { touch } from "./groups.ts";
import { functionOf, isPad, named, type Owner, ownerOf } from "./owner.ts";
import type { Sheet } from "./sheets.ts";

/** A hole or a slot, with what the copper tells of it. */
export interface Drill extends Figure {
  readonly cut: DrillHole | DrillSlot;
  readonly layer: Layer;
  /** The way that the tool's centre takes, which for a hole has no length. */
  readonly path: Path;
  /** A point on that way. */
  readonly center: Point;
  /** The first and the last copper layer that it goes through. */
  readonly span: readonly [number, number];
  /** The copper that it meets on each of those layers. */
  readonly meets: ReadonlyMap<Sheet, readonly Feature[]>;
  readonly owner: Owner;
  /** Whether it is a plated hole that the board's edge cuts through. */
  readonly isCastellated: boolean;
}

/** A netlist puts a hole within this of where the drill file does. */
const SAME_PLACE = 0.03 * MM;

/** Lists the holes and slots of a stack. */
export function drillsOf(stack: Stack, sheets: readonly Sheet[], edge?: BoardEdge): Drill[] {
  const listed = stack.testPoints.filter(({ hole }) => hole);
  const listedIn = indexPoints(listed);
  return stack.layers.filter(({ role }) => role === "drill").flatMap((layer) => {
    const span = layer.span ?? [1, Infinity];
    const passed = sheets.filter(({ number }) => number >= span[0] && number <= span[1]);
    return [...layer.holes, ...layer.slots].map((cut) => {
      const figure = cutFigure(cut);
      const path = "path" in cut ? cut.path : polyline([cut.x, cut.y, cut.x, cut.y]);
      const center = findAlong(path, Infinity, () => true)!;
      const meets = new Map(passed.map((sheet) => [
        sheet,
        sheet.ink.near(figure.box).filter((met) => !sheet.drawing.has(met) && touch(met, figure)),
      ]));
      const pads = [...meets.values()].flat()
        .filter((pad) => isPad(pad.graphic) && covers(pad, center));
      const known = [
        ...pads.map(({ graphic }) => ownerOf(graphic)),
        ...listedIn(boxAround(center, SAME_PLACE)).map((i) => listed[i]),
      ];
      const owner = known.find(({ signal }) => signal) ?? known.find(({ part }) => part) ?? {};
      const isCastellated = cut.plated !== false && pads.length > 0 &&
        (pads.some(({ graphic }) => functionOf(graphic) === "CastellatedPad") ||
          !!edge?.rimsIn(figure.box).some((rim) => !rim.isCutout && touch(rim, figure)));
      return { ...figure, cut, layer, path, center, span, meets, owner, isCastellated };
    });
  });
}

/** Names a hole or a slot. */
export function drillName({ cut, owner }: Drill): string {
  const thing = "path" in cut ? "slot" : cut.purpose === "via" ? "via hole" : "hole";
  return named(cut.plated === false ? `unplated ${thing}` : thing, owner);
}
