import { required, type RuleBook } from "../../artwork/rules.ts";
import { type Feature, nearest, nearestEdges } from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import { type Drill, drillName } from "./drills.ts";
import { touch } from "./groups.ts";
import { landOf } from "./lands.ts";
import { copperName, isPad, ownerOf } from "./owner.ts";
import type { Sheet } from "./sheets.ts";
import { mm, type Shortfall, sizeFinding, worstOf } from "./shortfall.ts";
import { placeSlack } from "./slack.ts";

interface Neighbour extends Shortfall {
  readonly feature: Feature;
}

/** Finds the holes that are too near to copper which is not meant to join them. */
export function checkHoleClearance(drills: readonly Drill[], book: RuleBook): Finding[] {
  const reach = [...book.bySignal.keys()].reduce(
    (most, signal) => Math.max(most, required(book, "holeClearance", signal)),
    book.rules.holeClearance,
  );
  return drills.flatMap((drill) => {
    const near = [...drill.meets.keys()].flatMap((sheet) => tooNear(drill, sheet, book, reach));
    if (near.length === 0) return [];
    const worst = worstOf(near);
    const copper = `${copperName(worst.feature.graphic)} on ${worst.layer}`;
    const fact = worst.measured > 0
      ? `${drillName(drill)} is ${mm(worst.measured)} from ${copper}`
      : `${drillName(drill)} cuts into ${copper}`;
    return sizeFinding("holeClearance", fact, worst);
  });
}

function tooNear(drill: Drill, sheet: Sheet, book: RuleBook, reach: number): Neighbour[] {
  const { cut, owner } = drill;
  const land = landOf(drill, sheet);
  if (land.isPad && cut.plated !== false) return [];
  const pads = land.isPad ? land.left.filter(({ graphic }) => isPad(graphic)) : [];
  const gone = drill.meets.get(sheet)!.filter((feature) => !land.left.includes(feature));
  const slack = placeSlack(drill.layer, sheet.layer);
  return sheet.ink.near(drill.box, reach).flatMap((feature) => {
    if (sheet.drawing.has(feature) || gone.includes(feature)) return [];
    const other = ownerOf(feature.graphic);
    const isOwn = owner.signal !== undefined && other.signal === owner.signal;
    if (isOwn && (cut.plated !== false || land.isPad)) return [];
    const least = Math.max(
      ...(owner.signal === undefined ? [other] : [other, owner])
        .map(({ signal }) => required(book, "holeClearance", signal)),
    );
    const gap = (land.left.includes(feature) ? nearest : nearestEdges)(
      drill,
      feature,
      least - slack,
    );
    if (!gap || pads.some((pad) => touch(pad, feature))) return [];
    const size = { measured: gap.distance, required: least };
    return { ...size, layer: sheet.layer.name, ends: gap.ends, owners: [owner, other], feature };
  });
}
