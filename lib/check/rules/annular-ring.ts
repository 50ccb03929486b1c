import { required, type RuleBook } from "../../artwork/rules.ts";
import { padBox } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { distanceToSegment } from "../../geometry/measure.ts";
import { flattenPath } from "../../geometry/path.ts";
import { closeRing } from "../../geometry/ring.ts";
import {
  covers,
  type Feature,
  figureOf,
  lineFigure,
  nearestEdges,
  TOUCH,
} from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import { type Drill, drillName } from "./drills.ts";
import { touch } from "./groups.ts";
import { landOf } from "./lands.ts";
import { CHORD_ERROR, loadInk } from "./load-ink.ts";
import { isPad } from "./owner.ts";
import type { Sheet } from "./sheets.ts";
import { mm, type Shortfall, sizeFinding, worstOf } from "./shortfall.ts";
import { placeSlack } from "./slack.ts";

interface Ring extends Shortfall {
  readonly drill: Drill;
}

/** The chord error of the ground that is searched, whose own edge is never measured. */
const ROUGH = 20_000;

/** Finds the plated holes with too little copper around them, each on its worst layer. */
export async function checkAnnularRing(
  drills: readonly Drill[],
  sheets: readonly Sheet[],
  book: RuleBook,
): Promise<Finding[]> {
  const plated = drills.filter(({ cut, isCastellated }) => cut.plated !== false && !isCastellated);
  const rings: Ring[][] = [];
  for (const sheet of sheets) rings.push(await thinRings(plated, sheet, book));
  return Array.from(Map.groupBy(rings.flat(), ({ drill }) => drill), ([drill, thin]) => {
    const worst = worstOf(thin);
    const fact = worst.measured > 0
      ? `the ring around ${drillName(drill)} on ${worst.layer} is ${mm(worst.measured)} wide`
      : `${drillName(drill)} breaks out of its pad on ${worst.layer}, which leaves a ring of 0 mm`;
    return sizeFinding("annularRing", fact, worst);
  });
}

async function thinRings(drills: readonly Drill[], sheet: Sheet, book: RuleBook): Promise<Ring[]> {
  const doubtful = drills.filter(({ meets }) => meets.has(sheet)).flatMap((drill) => {
    const least = required(book, "annularRing", drill.owner.signal);
    const limit = least - placeSlack(drill.layer, sheet.layer);
    const { left, isPad } = landOf(drill, sheet);
    const isSound = !isPad || limit <= 0 || left.some((pad) => surrounds(pad, drill, limit)) ||
      (sheet.layer.role === "inner copper" && isUnused(left, sheet));
    return isSound ? [] : [{ drill, least, limit }];
  });
  if (doubtful.length === 0) return [];

  // Several objects may make up the ring, so what they leave bare around each hole is worked out.
  const { kit, ringsOf } = await loadInk();
  const around = doubtful.map(({ drill: { path, cut }, least }) =>
    kit.thicken([flattenPath(path, CHORD_ERROR)], cut.diameter / 2 + least + 2 * ROUGH, ROUGH)
  );
  const copper = doubtful.flatMap(({ drill, least }) => sheet.ink.near(drill.box, least));
  // A clear spot that the drill takes away, or that opens no further than its wall, does no harm.
  const holes = doubtful.flatMap(({ drill: { path, cut } }) =>
    kit.thicken([flattenPath(path, CHORD_ERROR)], cut.diameter / 2 + 2 * CHORD_ERROR, CHORD_ERROR)
  );
  const bare = kit.difference(kit.unionAll(around), [...ringsOf(copper), ...holes])
    .map((ring) => lineFigure({ points: closeRing(ring) }));
  const bareIn = indexBoxes(bare.map(({ box }) => box));
  return doubtful.flatMap(({ drill, least, limit }) => {
    const found = bareIn(padBox(drill.box, limit))
      .flatMap((i) => nearestEdges(drill, bare[i], limit) ?? [])
      .map(({ distance, ends }) => ({
        drill,
        measured: distance <= 2 * CHORD_ERROR + 1 ? 0 : distance,
        required: least,
        layer: sheet.layer.name,
        ends,
        owners: [drill.owner],
      }));
    return found.length > 0 ? [worstOf(found)] : [];
  });
}

/** Tells whether one feature alone surely has copper for `width` all around a hole. */
function surrounds(pad: Feature, drill: Drill, width: number): boolean {
  const isOneArea = pad.contours.slice(1).every(({ fill }) => fill < 0);
  return (isOneArea ? [pad] : pad.contours.map((contour) => figureOf([contour]))).some((piece) => {
    const [{ path, radius, fill }] = piece.contours;
    if (fill !== 0) return covers(piece, drill.center) && !nearestEdges(piece, drill, width);
    if (path.arcs || path.points.length > 4 || drill.path.arcs) return false;
    const room = radius - drill.cut.diameter / 2 - width;
    const [[x0, y0, x1, y1], points] = [path.points, drill.path.points];
    return points.every((x, i) =>
      i % 2 === 1 || distanceToSegment(x, points[i + 1], x0, y0, x1, y1) <= room
    );
  });
}

/** An inner pad that leads nowhere may break out, and board houses often remove it. */
function isUnused(land: readonly Feature[], { ink }: Sheet): boolean {
  return land.every((pad) =>
    isPad(pad.graphic) &&
    ink.near(pad.box, TOUCH).every((other) => land.includes(other) || !touch(pad, other))
  );
}
