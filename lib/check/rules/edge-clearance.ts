import { required, type RuleBook } from "../../artwork/rules.ts";
import { listNames } from "../../base/suggest.ts";
import { type Box, padBox } from "../../geometry/box.ts";
import { boxAround } from "../../geometry/box-index.ts";
import { approaches, covers, type Feature, nearest } from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import type { BoardEdge, Rim } from "./board-edge.ts";
import type { Drill } from "./drills.ts";
import { groupsOf, touch } from "./groups.ts";
import { copperName, functionOf, isPad, ownerOf } from "./owner.ts";
import { pointOf, type Sheet } from "./sheets.ts";
import { mm, type Shortfall, sizeFinding, worstOf } from "./shortfall.ts";
import { placeSlack } from "./slack.ts";

interface Intrusion extends Shortfall {
  readonly feature: Feature;
  readonly box: Box;
  /** What it is too near to. Copper that lies off the board has none. */
  readonly rim?: Rim;
}

/** Pads that are meant to run out to the edge. */
const EDGE_PAD = /^(Connector|Castellated)Pad$/;

/** Finds the copper of a layer that is too near to the board's edge, or beyond it. */
export function checkEdgeClearance(
  sheet: Sheet,
  edge: BoardEdge,
  drills: readonly Drill[],
  book: RuleBook,
): Finding[] {
  const { layer, ink, drawing } = sheet;
  const slack = placeSlack(layer, edge.layer);
  const castellated = new Set(
    drills.filter((drill) => drill.isCastellated).flatMap((drill) =>
      ink.near(drill.box).filter((pad) => isPad(pad.graphic) && touch(pad, drill))
    ),
  );
  const isEdgePad = (pad: Feature): boolean =>
    castellated.has(pad) || EDGE_PAD.test(functionOf(pad.graphic));
  const intrusions = ink.features.flatMap((feature): Intrusion[] => {
    if (drawing.has(feature)) return [];
    const owner = ownerOf(feature.graphic);
    const least = required(book, "edgeClearance", owner.signal);
    // Even where no clearance is asked, copper may not cross the edge.
    const limit = Math.max(least - slack, 1);
    const rims = edge.rimsIn(padBox(feature.box, limit))
      .filter((rim) => nearest(rim, feature, limit));
    const at = pointOf(feature);
    const common = { feature, required: least, layer: layer.name, owners: [owner] };
    if (rims.length === 0) {
      return edge.holds(at) ? [] : [{ ...common, measured: 0, ends: [at, at], box: feature.box }];
    }
    if (least === 0 || isEdgePad(feature)) return [];
    return rims.filter((rim) => !isPlatedSlot(rim, sheet)).flatMap((rim) => {
      const near = approaches(feature, rim, limit);
      return (near.length > 0 ? near : [{ ...nearest(feature, rim)!, box: rim.box }])
        .filter(({ ends: [point] }) =>
          feature.graphic.kind !== "stroke" ||
          !ink.near(boxAround(point, 0))
            .some((pad) => isEdgePad(pad) && covers(pad, point))
        )
        .map(({ distance, ends, box }) => ({ ...common, measured: distance, ends, box, rim }));
    });
  });
  return groupsOf(intrusions, isSamePlace).map((place) => {
    const worst = worstOf(place);
    const fact = `${copperName(worst.feature.graphic)} on ${layer.name} ${whereIs(worst, edge)}`;
    return sizeFinding("edgeClearance", fact, { ...worst, owners: place.flatMap((p) => p.owners) });
  });
}

/** Warns once of all that is merely drawn on copper layers, along the edge or beyond it. */
export function checkDrawings(sheets: readonly Sheet[], book: RuleBook): Finding[] {
  const drawn = sheets.filter(({ drawing }) => drawing.size > 0);
  if (drawn.length === 0) return [];
  const [first] = drawn[0].drawing;
  const names = listNames(drawn.map(({ layer }) => layer.name));
  return [{
    rule: "edgeClearance",
    severity: "warning",
    message: `copper of no signal lies along the board's edge or outside it on ${names}, and is ` +
      "taken for a drawn outline, a frame or a title; the board house may ask to remove it",
    measured: 0,
    required: book.rules.edgeClearance,
    layer: drawn[0].layer.name,
    position: pointOf(first),
    parts: [],
    signals: [],
  }];
}

/** EAGLE has no slots, so its users draw a plated one as a cut-out inside a pad. */
function isPlatedSlot(rim: Rim, { ink }: Sheet): boolean {
  return rim.isCutout &&
    ink.near(rim.box).some((pad) =>
      isPad(pad.graphic) && covers(pad, pointOf(rim)) && approaches(pad, rim, 1).length === 0
    );
}

function isSamePlace(a: Intrusion, b: Intrusion): boolean {
  const [[p], [q]] = [a.owners, b.owners];
  return a.rim === b.rim && (p.signal === q.signal || (p.part !== undefined && p.part === q.part));
}

function whereIs({ rim, measured, feature }: Intrusion, edge: BoardEdge): string {
  if (!rim || (measured > 0 && !edge.holds(pointOf(feature)))) return "lies outside the board";
  const what = rim.isCutout ? "a cut-out" : "the board's edge";
  return measured > 0 ? `is ${mm(measured)} from ${what}` : `reaches ${what}`;
}
