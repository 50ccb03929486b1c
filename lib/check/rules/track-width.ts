import type { Stroke } from "../../artwork/graphic.ts";
import { required, type RuleBook } from "../../artwork/rules.ts";
import { boxAround } from "../../geometry/box-index.ts";
import type { Point } from "../../geometry/transform.ts";
import { covers, type Feature, TOUCH } from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import { findAlong } from "./find-along.ts";
import { groupsOf, touch } from "./groups.ts";
import { functionOf, named, ownerOf } from "./owner.ts";
import type { Sheet } from "./sheets.ts";
import { mm, type Shortfall, sizeFinding, worstOf } from "./shortfall.ts";
import { placeSlack, sizeSlack } from "./slack.ts";

type Thin = Shortfall & Pick<Feature, "box"> & { readonly feature: Feature };

/** A pen this fine stands for one of no width, with which CAD tools draw borders. */
const HAIRLINE = 10_000;

/** Finds each run of track that is too narrow, and warns once of fine lettering. */
export function checkTrackWidth(sheet: Sheet, book: RuleBook): Finding[] {
  const { name } = sheet.layer;
  const thin = thinStrokes(sheet, book);
  const features = new Set(thin.map(({ feature }) => feature));
  const findings: Finding[] = [];
  const lettering: Thin[] = [];
  for (const run of groupsOf(thin, (a, b) => touch(a.feature, b.feature))) {
    const worst = worstOf(run);
    if (run.some(({ feature }) => conducts(feature, sheet, features))) {
      const fact = `${named("track", worst.owners[0])} on ${name} is ${mm(worst.measured)} wide`;
      findings.push(sizeFinding("trackWidth", fact, worst));
    } else lettering.push(worst);
  }
  if (lettering.length === 0) return findings;
  const worst = worstOf(lettering);
  const fact = `lettering or a drawing on ${name} has lines ${mm(worst.measured)} wide, ` +
    "which may not survive etching";
  return [...findings, sizeFinding("trackWidth", fact, worst, "warning")];
}

function thinStrokes(sheet: Sheet, book: RuleBook): Thin[] {
  const { layer, ink, drawing } = sheet;
  const slack = sizeSlack(layer);
  return ink.features.flatMap((feature): Thin[] => {
    const { graphic, box } = feature;
    if (graphic.kind !== "stroke" || drawing.has(feature)) return [];
    const owner = ownerOf(graphic);
    const least = required(book, "trackWidth", owner.signal);
    const at = graphic.width < least - slack && barePoint(feature, graphic, sheet, least);
    if (!at) return [];
    const size = { measured: graphic.width, required: least };
    return [{ ...size, layer: layer.name, ends: [at, at], owners: [owner], feature, box }];
  });
}

/** Finds where a stroke has no copper on either side, as one that paints or rims an area never has. */
function barePoint(
  feature: Feature,
  stroke: Stroke,
  sheet: Sheet,
  step: number,
): Point | undefined {
  const reach = stroke.width / 2 + placeSlack(sheet.layer);
  let last: Feature | undefined;
  return findAlong(stroke.path, step, (point, across) => {
    if (feature.cut && !covers(feature, point)) return false;
    const sides = [reach, -reach].map((d) => ({
      x: point.x + across.x * d,
      y: point.y + across.y * d,
    }));
    const widens = (other: Feature): boolean => covers(other, sides[0]) || covers(other, sides[1]);
    if (last && widens(last)) return false;
    last = sheet.ink.near(boxAround(point, reach)).find(widens);
    return last === undefined;
  });
}

/** Where the file does not say, a line conducts if it joins other copper. */
function conducts(feature: Feature, { ink, drawing }: Sheet, thin: ReadonlySet<Feature>): boolean {
  const use = functionOf(feature.graphic);
  if (use === "NonConductor") return false;
  if (use === "Conductor" || ownerOf(feature.graphic).signal !== undefined) return true;
  const { width } = feature.graphic as Stroke;
  if (width < HAIRLINE) return false;
  // The short strokes of a letter can lie hidden among its others, and so not count as thin.
  const isAlike = ({ graphic }: Feature): boolean =>
    graphic.kind === "stroke" && graphic.width === width;
  return ink.near(feature.box, TOUCH).some((other) =>
    !thin.has(other) && !drawing.has(other) && !isAlike(other) && touch(feature, other)
  );
}
