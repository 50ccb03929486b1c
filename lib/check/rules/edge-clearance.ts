import { required, type RuleBook } from "../../artwork/rules.ts";
import { listNames } from "../../base/suggest.ts";
import { type Box, padBox } from "../../geometry/box.ts";
import { boxAround } from "../../geometry/box-index.ts";
import { approaches, covers, type Feature, nearest } from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import type { BoardEdge, Rim } from "./board-edge.ts";
import { drawnHoles, type Exemption } from "./drawn-holes.ts";
import type { Drill } from "./drills.ts";
import { groupsOf, touch } from "./groups.ts";
import { landOf } from "./lands.ts";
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

/** Finds the copper that is too near to the board's edge, or beyond it. */
export function checkEdgeClearance(
  sheets: readonly Sheet[],
  edge: BoardEdge,
  drills: readonly Drill[],
  book: RuleBook,
): Finding[] {
  const isHole = drawnHoles(edge, drills, sheets);
  const onEdge = drills.filter((drill) => edge.rimsIn(drill.box).some((rim) => touch(rim, drill)));
  return sheets.flatMap((sheet) =>
    groupsOf(intrusionsOn(sheet, edge, onEdge, isHole, book), isSamePlace).map((place) => {
      const worst = worstOf(place);
      const fact = `${copperName(worst.feature.graphic)} on ${worst.layer} ${whereIs(worst, edge)}`;
      const owners = place.flatMap(({ owners }) => owners);
      return sizeFinding("edgeClearance", fact, { ...worst, owners });
    })
  );
}

function intrusionsOn(
  sheet: Sheet,
  edge: BoardEdge,
  onEdge: readonly Drill[],
  isHole: Exemption,
  book: RuleBook,
): Intrusion[] {
  const { layer, ink, drawing } = sheet;
  const slack = placeSlack(layer, edge.layer);
  // At a hole in the edge, the pad is a castellation's, or goes with the drilling of a mouse bite.
  const halved = new Set(
    onEdge.filter(({ meets }) => meets.has(sheet)).flatMap((drill) => {
      const { left } = landOf(drill, sheet);
      return drill.meets.get(sheet)!
        .filter((pad) => isPad(pad.graphic) && (drill.isCastellated || !left.includes(pad)));
    }),
  );
  const isEdgePad = (pad: Feature): boolean =>
    halved.has(pad) || EDGE_PAD.test(functionOf(pad.graphic));
  return ink.features.flatMap((feature): Intrusion[] => {
    if (drawing.has(feature)) return [];
    const owner = ownerOf(feature.graphic);
    const least = required(book, "edgeClearance", owner.signal);
    const limit = Math.max(least - slack, 1);
    const rims = edge.rimsIn(padBox(feature.box, limit))
      .filter((rim) => nearest(rim, feature, limit));
    const at = pointOf(feature);
    const common = { feature, required: least, layer: layer.name, owners: [owner] };
    if (rims.length === 0) {
      return edge.holds(at) ? [] : [{ ...common, measured: 0, ends: [at, at], box: feature.box }];
    }
    if (least === 0 || isEdgePad(feature)) return [];
    return rims.filter((rim) => !isHole(rim, feature, sheet)).flatMap((rim) => {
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

function isSamePlace(a: Intrusion, b: Intrusion): boolean {
  const [[p], [q]] = [a.owners, b.owners];
  return a.rim === b.rim && (p.signal === q.signal || (p.part !== undefined && p.part === q.part));
}

function whereIs({ rim, measured, feature }: Intrusion, edge: BoardEdge): string {
  if (!rim || (measured > 0 && !edge.holds(pointOf(feature)))) return "lies outside the board";
  const what = rim.isCutout ? "a cut-out" : "the board's edge";
  return measured > 0 ? `is ${mm(measured)} from ${what}` : `reaches ${what}`;
}
