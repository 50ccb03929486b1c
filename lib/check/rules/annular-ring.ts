import { required, type RuleBook } from "../../artwork/rules.ts";
import { type Feature, TOUCH } from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import { type Drill, drillName } from "./drills.ts";
import { touch } from "./groups.ts";
import { landOf } from "./lands.ts";
import { isPad } from "./owner.ts";
import { measuredWidth, provenWidth, sureWidth } from "./ring-width.ts";
import type { Sheet } from "./sheets.ts";
import { mm, type Shortfall, sizeFinding, worstOf } from "./shortfall.ts";
import { placeSlack } from "./slack.ts";

/** Finds the plated holes with too little copper around them, each on its worst layer. */
export async function checkAnnularRing(
  drills: readonly Drill[],
  book: RuleBook,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const drill of drills) {
    if (drill.cut.plated === false || drill.isCastellated) continue;
    const thin: Shortfall[] = [];
    for (const sheet of drill.meets.keys()) {
      const ring = await thinRing(drill, sheet, book, thin.at(-1)?.measured);
      if (ring) thin.push(ring);
    }
    if (thin.length === 0) continue;
    const worst = worstOf(thin);
    const fact = worst.measured > 0
      ? `the ring around ${drillName(drill)} on ${worst.layer} is ${mm(worst.measured)} wide`
      : `${drillName(drill)} breaks out of its pad on ${worst.layer}, which leaves a ring of 0 mm`;
    findings.push(sizeFinding("annularRing", fact, worst));
  }
  return findings;
}

/** Measures a hole's ring on one layer, if it is below the rule and the thinnest so far. */
async function thinRing(
  drill: Drill,
  sheet: Sheet,
  book: RuleBook,
  thinnest = Infinity,
): Promise<Shortfall | undefined> {
  const { layer, ink } = sheet;
  const least = required(book, "annularRing", drill.owner.signal);
  const slack = placeSlack(drill.layer, layer);
  const limit = Math.min(least, thinnest) - slack;
  const { left, isPad } = landOf(drill, sheet);
  if (!isPad) return undefined;
  let best = { pad: left[0], width: 0 };
  // Pads are drawn last, and are cheaper to measure than pours.
  for (const pad of left.toReversed()) {
    const width = sureWidth(pad, drill, limit);
    if (width >= limit) return undefined;
    if (width > best.width) best = { pad, width };
  }
  if (layer.role === "inner copper" && isUnused(left, sheet)) return undefined;
  const copper = ink.near(drill.box, least);
  const gap = provenWidth(drill, copper, best, slack) ?? await measuredWidth(drill, copper, limit);
  return gap && {
    measured: gap.distance,
    required: least,
    layer: layer.name,
    ends: gap.ends,
    owners: [drill.owner],
  };
}

/** An inner pad that leads nowhere may break out, and board houses often remove it. */
function isUnused(land: readonly Feature[], { ink }: Sheet): boolean {
  return land.every((pad) =>
    isPad(pad.graphic) &&
    ink.near(pad.box, TOUCH).every((other) => land.includes(other) || !touch(pad, other))
  );
}
