// KiCad joins a track that ends anywhere on a pad. Such an end is given to the pad where it lies,
// so the copper stays as it was drawn, and the end goes to the pad's centre once the pad moves.
import { Hole, holeReaches } from "../../../design/hole.ts";
import { type CopperLayerName, isCopperName } from "../../../design/layer-name.ts";
import { ownedPeg, type Peg } from "../../../design/peg.ts";
import { Pin } from "../../../design/pin.ts";
import { depthOf, padOn } from "../../../design/pin-pads.ts";
import { raw } from "../../../design/raw.ts";
import type { BoardState } from "../../../design/state.ts";
import { invert, type Point, rotation, transformPoint } from "../../../geometry/transform.ts";

/** Hands the free track ends that lie on a pad or a via of their signal over to it. */
export function attachEnds(state: BoardState): void {
  const ends = new Set<Peg>();
  for (const trace of state.traces) {
    for (const peg of trace[raw].ends) {
      if (!peg[raw].owner && isCopperName(peg[raw].layer)) ends.add(peg);
    }
  }
  // The ends of one signal are few, so searching them costs less than indexing them all.
  const bySignal = Map.groupBy(ends, (peg) => peg[raw].traces[0][raw].signal);
  const searches = new Map([...bySignal].map(([signal, pegs]) => [signal, searchAlongX(pegs)]));
  const pins = [...state.parts.values()].flatMap((part) => part[raw].pins);
  for (const holder of [...pins, ...state.holes]) {
    const { at, owner, signal } = holder[raw];
    for (const peg of searches.get(signal)?.(at, reachOf(holder)) ?? []) {
      const { traces, layer } = peg[raw];
      if (traces.some((trace) => trace[raw].ends.some((end) => end[raw].owner === owner))) continue;
      if (peg[raw].owner || !covers(holder, peg)) continue;
      // The peg at the centre must come first, since it is the one that scripts draw from.
      ownedPeg(holder, layer);
      state.spots.delete(peg);
      peg[raw].owner = owner;
      holder[raw].pegs.push(peg);
    }
  }
}

function searchAlongX(pegs: Peg[]): (centre: Point, reach: number) => Peg[] {
  const places = pegs.sort((a, b) => a[raw].at.x - b[raw].at.x).map((peg) => peg[raw].at);
  return ({ x, y }, reach) => {
    let first = 0;
    for (let last = places.length; first < last;) {
      const middle = first + last >> 1;
      if (places[middle].x < x - reach) first = middle + 1;
      else last = middle;
    }
    const found: Peg[] = [];
    for (let i = first; i < places.length && places[i].x <= x + reach; i++) {
      if (Math.abs(places[i].y - y) <= reach) found.push(pegs[i]);
    }
    return found;
  };
}

function reachOf(holder: Pin | Hole): number {
  if (holder instanceof Hole) return holder[raw].pad / 2;
  const pad = holder[raw].spec.near ?? holder[raw].spec.far;
  return pad ? Math.hypot(pad.width, pad.height) / 2 + Math.hypot(pad.offset.x, pad.offset.y) : 0;
}

function covers(holder: Pin | Hole, peg: Peg): boolean {
  const { at } = peg[raw];
  const layer = peg.layer as CopperLayerName;
  if (!(holder instanceof Pin)) {
    const { at: centre, pad } = holder[raw];
    return holeReaches(holder, layer) && Math.hypot(at.x - centre.x, at.y - centre.y) <= pad / 2;
  }
  const pad = padOn(holder, depthOf(holder, layer));
  if (!pad) return false;
  const { spec, part } = holder[raw];
  const own = transformPoint(invert(part[raw].transform), at.x, at.y);
  const { x, y } = transformPoint(
    rotation(-pad.rotation),
    own.x - spec.x - pad.offset.x,
    own.y - spec.y - pad.offset.y,
  );
  return Math.abs(x) <= pad.width / 2 && Math.abs(y) <= pad.height / 2;
}
