import { type Box, emptyBox, includePath, longerSide } from "../../geometry/box.ts";
import { type Path, transformPath } from "../../geometry/path.ts";
import { loadPolygonKit } from "../../geometry/polygon-kit.ts";
import { boxRing, type Ring, ringArea, ringsBox } from "../../geometry/ring.ts";
import { roundNm } from "../../geometry/units.ts";
import type { Layout, Substrate } from "../plan.ts";
import { boardBodies, FLATNESS, frameBodies, indexWalls } from "./bodies.ts";
import { checkBites, checkScores } from "./checks/cut-paths.ts";
import { checkHolding } from "./checks/holding.ts";
import {
  checkCusps,
  checkCutouts,
  checkGaps,
  checkTouches,
  PLAY,
  tightGaps,
} from "./checks/mill-fit.ts";
import { circlesOf, recoverArcs } from "./circles.ts";
import { makeBites } from "./cuts/bites.ts";
import { contactFinder } from "./cuts/contacts.ts";
import { makeScores } from "./cuts/scores.ts";
import { makeFillets } from "./fillets.ts";
import { makeFrame } from "./frame.ts";
import type { SubstrateSettings } from "./options.ts";
import { placeTabs } from "./tabs/place-tabs.ts";

/** Makes the material that holds a layout's boards, with the cuts that free them, and checks it. */
export async function makeSubstrate(
  layout: Layout,
  settings: SubstrateSettings,
): Promise<Substrate> {
  const { cuts, millRadius } = settings;
  const kit = await loadPolygonKit();
  const boards = boardBodies(kit, layout.copies);
  const frame = makeFrame(kit, layout, boards, settings);
  const bodies = [...boards, ...frameBodies(kit, frame.rings)];
  const walls = indexWalls(bodies);

  const gaps = tightGaps(boards, walls, millRadius);
  const misfits = checkGaps(gaps, settings);
  const { joints, problems } = placeTabs(bodies, walls, settings);
  const tabs = joints.tabs.map(({ box }) => box);
  const plain = kit.union(bodies.flatMap(({ rings }) => rings), tabs.map(boxRing));
  // A slot of just the mill's width stays open only for a mill that is a hair smaller.
  const isSnug = gaps.some(({ width }) => width > millRadius);
  const radius = misfits.length > 0 ? 0 : millRadius - (isSnug ? PLAY : 0);
  const fillets = makeFillets(kit, plain, joints.tabs, walls, radius);
  const material = kit.union(plain, fillets.rings).filter(isMoreThanDust);

  const isScored = cuts.type === "vcuts";
  const scores = isScored ? makeScores(joints.tabs, cuts.frameEnd) : [];
  const bites = isScored ? [] : makeBites(
    cuts.frameEnd ? bodies : boards,
    contactFinder(kit, tabs, fillets.rings),
    cuts,
  );
  const circles = [
    ...boards.flatMap(({ path }) => circlesOf(path)),
    ...frame.circles,
    ...fillets.circles,
  ];
  const outline = recoverArcs(material, circles);
  const cutouts = layout.copies.flatMap(({ design, transform }) =>
    design.piece.cutouts.map((path) => transformPath(path, transform))
  );
  return {
    box: roundedBox(outline),
    contours: [...outline, ...cutouts],
    bites,
    scores,
    rails: frame.rails,
    // With no room to mill, the other checks would only report what follows from that.
    problems: misfits.length > 0 ? misfits : [
      ...problems,
      ...checkHolding(bodies, joints, settings),
      ...checkScores(scores, boards),
      ...checkTouches(gaps, scores),
      ...checkBites(bites, boards, cuts),
      ...checkCusps(fillets.cusps),
      ...checkCutouts(kit, boards, millRadius),
    ],
  };
}

function roundedBox(paths: readonly Path[]): Box {
  const { x0, y0, x1, y1 } = paths.reduce((box, path) => includePath(box, path), emptyBox());
  return { x0: roundNm(x0), y0: roundNm(y0), x1: roundNm(x1), y1: roundNm(y1) };
}

/** Rounding leaves hairline rings where a fillet lies against a slanted edge. */
function isMoreThanDust(ring: Ring): boolean {
  return Math.abs(ringArea(ring)) > longerSide(ringsBox([ring])) * 2 * FLATNESS;
}
