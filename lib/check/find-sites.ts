import { graphicsBox } from "../artwork/bounds.ts";
import type { FlatGraphic } from "../artwork/graphic.ts";
import type { Drawn, Origins } from "../artwork/origins.ts";
import type { RuleName } from "../artwork/rules.ts";
import type { Site } from "../base/call-site.ts";
import { boxAround, indexBoxes } from "../geometry/box-index.ts";
import { containsPoint, distanceToSegment } from "../geometry/measure.ts";
import { flattenPath } from "../geometry/path.ts";
import type { Point } from "../geometry/transform.ts";
import type { Finding } from "./finding.ts";

/** How far a finding's point may lie off its object, after rounding and flattening. */
const SLACK = 10_000;

const COPPER: readonly Drawn["kind"][] = ["hole", "trace", "fill", "text", "pour"];

/** What can break each rule, the likeliest to be at fault first. */
const SUSPECTS: Readonly<Partial<Record<RuleName, readonly Drawn["kind"][]>>> = {
  short: ["trace", "hole", "fill", "text", "pour"],
  clearance: COPPER,
  edgeClearance: COPPER,
  holeClearance: COPPER,
  trackWidth: ["trace", "text", "pour"],
  annularRing: ["hole"],
  holeSize: ["hole"],
  holeToHole: ["hole"],
  maskSliver: ["hole", "trace", "fill", "text"],
  silkOnPad: ["trace", "fill", "text"],
};

/** Makes a function that gives the lines behind a finding, the likeliest to be at fault first. */
export function siteFinder({ parts, signals, drawn }: Origins): (finding: Finding) => Site[] {
  const search = indexBoxes(drawn.map(({ graphic }) => graphicsBox([graphic])));

  function suspectsAt(point: Point, { rule, layer, signals }: Finding): Drawn[] {
    const kinds = SUSPECTS[rule] ?? [];
    const found = search(boxAround(point, SLACK)).map((i) => drawn[i]).filter((each) =>
      kinds.includes(each.kind) && (each.layer ?? layer) === layer &&
      onOneOf(signals, each.graphic) && (each.kind === "pour" || touches(each.graphic, point))
    );
    // Of several of a kind that meet there, the latest is the one that made the fault.
    return found.reverse();
  }

  return (finding) => {
    const named = (sites: Origins["parts"], names: readonly string[]): Site[] =>
      names.flatMap((name) => sites.get(name) ?? []);
    const ofParts = named(parts, finding.parts);
    if (finding.rule === "open") {
      return [...new Set([...named(signals, finding.signals), ...ofParts])];
    }
    const kinds = SUSPECTS[finding.rule] ?? [];
    const suspects = [finding.ends ?? [], finding.position ?? []].flat()
      .flatMap((point) => suspectsAt(point, finding))
      .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
    // A pour gives way to everything else, so it is the last to blame.
    const { pours = [], others = [] } = Object.groupBy(
      suspects,
      ({ kind }) => kind === "pour" ? "pours" : "others",
    );
    const siteOf = ({ site }: Drawn): Site => site;
    return [...new Set([...others.map(siteOf), ...ofParts, ...pours.map(siteOf)])];
  };
}

function onOneOf(signals: readonly string[], graphic: FlatGraphic): boolean {
  const net = graphic.attributes.get(".N")?.[0];
  return net === undefined || signals.length === 0 || signals.includes(net);
}

function touches(graphic: FlatGraphic, { x, y }: Point): boolean {
  if (graphic.kind === "flash") return true;
  const points = flattenPath(graphic.path, SLACK / 2);
  if (graphic.kind === "region" && containsPoint(points, x, y)) return true;
  const reach = SLACK + (graphic.kind === "stroke" ? graphic.width / 2 : 0);
  for (let i = 2; i < points.length; i += 2) {
    const distance = distanceToSegment(
      x,
      y,
      points[i - 2],
      points[i - 1],
      points[i],
      points[i + 1],
    );
    if (distance <= reach) return true;
  }
  return false;
}
