// A pour is worked out as the places where the centre of a pen of the minimum width may go, its
// core, and is then drawn with that pen. So what is too narrow never appears, and spokes that are
// cut to the room that the pen has keep their clearance without a second pass.
import { type Box, overlap, padBox } from "../../geometry/box.ts";
import { boxAround } from "../../geometry/box-index.ts";
import { boxRing, type Ring, ringsBox } from "../../geometry/ring.ts";
import { EdgeIndex } from "./edge-index.ts";
import { type Obstacle, obstaclesOf } from "./obstacles.ts";
import { boundsOf, type Filling, type Plan } from "./plan.ts";
import { chooseSpokes, longestSpoke, type Spoke, spokesOf } from "./spokes.ts";
import { SLACK, type Surroundings, type Thing, TOLERANCE } from "./surroundings.ts";
import { LAP, type Piece, splitIntoTiles, type Tile } from "./tiles.ts";

interface OpenTile {
  readonly box: Box;
  /** Where the pen may go, across thermal gaps too. */
  readonly room: Ring[];
  readonly core: Ring[];
  readonly pads: readonly Thing[];
}

/** Fills a plan around all that is plotted, and around the pours that were filled before it. */
export function fillPlan(around: Surroundings, plan: Plan, earlier: readonly Filling[]): Filling {
  const inset = plan.minWidth / 2;
  const bounds = boundsOf(around, plan, inset);
  if (bounds.length === 0) return { plan, pieces: [] };
  const box = padBox(ringsBox(bounds), Math.ceil(inset) + SLACK);
  const obstacles = obstaclesOf(around, plan, earlier, box, inset);
  const halo = SLACK + obstacles.reduce(
    (most, { pad }) => pad ? Math.max(most, longestSpoke(plan, pad.relief)) : most,
    plan.minWidth,
  );
  const tiles = splitIntoTiles(box, obstacles, halo)
    .map((tile) => openTile(around, bounds, tile, halo));
  const spokes = landSpokes(around, plan, tiles);
  const pieces = tiles.map((tile) => drawTile(around, tile, spokes, inset));
  return { plan, pieces: pieces.filter(({ rings }) => rings.length > 0) };
}

function openTile(
  { kit }: Surroundings,
  bounds: readonly Ring[],
  { box, items }: Tile<Obstacle>,
  halo: number,
): OpenTile {
  const window = padBox(box, halo);
  const without = (rings: Ring[], obstacles: readonly Obstacle[]): Ring[] =>
    rings.length === 0 || obstacles.length === 0
      ? rings
      : kit.difference(rings, obstacles.flatMap((obstacle) => obstacle.rings(window)));
  const gaps = items.filter(({ pad }) => pad);
  const room = without(
    kit.intersection(bounds, [boxRing(window)]),
    items.filter(({ pad }) => !pad),
  );
  return { box, room, core: without(room, gaps), pads: gaps.map(({ pad }) => pad!) };
}

// Each spoke is judged by the one tile that holds its tip, so that tiles cannot disagree.
function landSpokes(
  around: Surroundings,
  plan: Plan,
  tiles: readonly OpenTile[],
): Map<Thing, Spoke[]> {
  const tried = new Map<Thing, Spoke[]>();
  const landed = new Set<Spoke>();
  for (const { box, room, core, pads } of tiles) {
    if (pads.length === 0) continue;
    const [inRoom, inCore] = [new EdgeIndex(room), new EdgeIndex(core)];
    for (const pad of pads) {
      if (!tried.has(pad)) tried.set(pad, spokesOf(around, plan, pad));
      for (const spoke of tried.get(pad)!) {
        const { x, y } = spoke.tip;
        if (x < box.x0 || x >= box.x1 || y < box.y0 || y >= box.y1) continue;
        // EAGLE draws any spoke that has room, and so joins pads that stand side by side.
        const ground = plan.pour.penned ? inRoom : inCore;
        const lands = ground.ringAround(spoke.tip) !== undefined ||
          plan.pour.opened && !spoke.spare && inRoom.ringAround(spoke.tip) !== undefined &&
            (inCore.nears(spoke.tip, plan.minWidth / 2) || endsOnPad(around, spoke, pads));
        if (lands && !inRoom.cuts(spoke.line)) landed.add(spoke);
      }
    }
  }
  return new Map(
    [...tried].map(([pad, spokes]) => [pad, chooseSpokes(spokes.filter((s) => landed.has(s)))]),
  );
}

// Boards made in KiCad rely on spokes that graze the pour, or that run from pad to pad.
function endsOnPad(around: Surroundings, { tip }: Spoke, pads: readonly Thing[]): boolean {
  return pads.some(({ box, graphic }) =>
    overlap(box, boxAround(tip, 1)) && around.reaches(graphic, tip, 0)
  );
}

function drawTile(
  { kit }: Surroundings,
  { box, room, core, pads }: OpenTile,
  spokes: ReadonlyMap<Thing, readonly Spoke[]>,
  inset: number,
): Piece {
  const bars = pads.flatMap((pad) => spokes.get(pad)!.map(({ ring }) => ring));
  // Offsetting is the dearest step, so the halo goes first. Overlaps are joined on the way.
  const whole = kit.intersection(
    core.concat(kit.intersection(bars, room)),
    [boxRing(padBox(box, inset + SLACK))],
  );
  const drawn = whole.length === 0 ? [] : kit.offset(whole, inset, TOLERANCE);
  return { box, rings: kit.intersection(drawn, [boxRing(padBox(box, LAP))]) };
}
