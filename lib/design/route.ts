import { PegboardError } from "../base/problem.ts";
import { checkChoice, checkList, checkOptions } from "../base/validate.ts";
import { Hole, type HoleForm, viaForm, type ViaOptions } from "./hole.ts";
import { type CopperLayerName, layerNumber } from "./layer-name.ts";
import { Peg } from "./peg.ts";
import { inReach, pegAt, pegOf, reaches, spotAt } from "./peg-at.ts";
import type { PenState } from "./pen.ts";
import { Pin } from "./pin.ts";
import { raw } from "./raw.ts";
import {
  type Bend,
  nameOf,
  planRoute,
  type RouteEnd,
  type Stop,
  type Waypoint,
} from "./route-plan.ts";
import { addPins, automaticSignal, findSignal, mergeSignals, type Signal } from "./signal.ts";
import { connect, signalAt, signalReaching } from "./signal-members.ts";
import type { Spot } from "./spots.ts";
import type { BoardState } from "./state.ts";
import { Trace } from "./trace.ts";

/** How to route. */
export interface RouteOptions {
  /** The places to pass, in order. */
  readonly through?: readonly Waypoint[];
  /** The layer to start on. By default it is the pen's, or else one that the pins are on. */
  readonly layer?: CopperLayerName;
  /** The width; the pen's by default. */
  readonly width?: number;
  /** The least room that other copper must leave it; the pen's by default. */
  readonly spacing?: number;
  /** `straight-first` by default. */
  readonly bend?: Bend;
  /** How to make its vias. */
  readonly via?: Omit<ViaOptions, "signal">;
  /** The signal to carry. By default it is that of its ends, or a new one if they have none. */
  readonly signal?: Signal | string;
}

/** What a route is made of. */
export interface Route {
  /** Its traces from start to end. */
  readonly traces: readonly Trace[];
  /** The vias that it made. */
  readonly vias: readonly Hole[];
}

const BENDS: readonly Bend[] = ["straight-first", "diagonal-first", "direct"];

/** Lays traces and vias. It checks everything first, so a refused route changes nothing. */
export function route(pen: PenState, from: RouteEnd, to: RouteEnd, options: RouteOptions): Route {
  const { board } = pen;
  const { through = [], layer, width, spacing, bend = "straight-first" } = checkOptions(
    options,
    ["through", "layer", "width", "spacing", "bend", "via", "signal"],
    "a route",
  );
  const style = {
    width: width === undefined ? pen.width : board.scale.size(width, "a route's width"),
    spacing: spacing === undefined ? pen.spacing : board.scale.length(spacing, "a route's spacing"),
    attributes: pen.attributes,
  };
  const waypoints = [from, ...checkList(through, "through"), to];
  const stops = planRoute(board, waypoints, checkChoice(bend, BENDS, "bend"), {
    asked: layer,
    pen: pen.layer,
  });
  const forms = stops.map((stop) => viaNeededAt(board, stop, options.via ?? {}));
  const spots = stops.flatMap(({ at, spot, arrive, leave }) =>
    spot ?? [spotAt(board, arrive, at) ?? [], spotAt(board, leave, at) ?? []].flat()
  );
  const signal = joinSignals(board, spots, options.signal);

  const traces: Trace[] = [];
  const vias: Hole[] = [];
  let previous: Peg | undefined;
  for (const [i, { at, spot, arrive, leave }] of stops.entries()) {
    // The route itself may have put a via here by now.
    if (forms[i] && !bridged(board, stops[i])) vias.push(placeHole(board, at, forms[i]));
    const peg = spot ? pegOf(spot, arrive) : pegAt(board, arrive, at);
    if (previous && previous !== peg) traces.push(new Trace(previous, peg, style));
    previous = leave === arrive ? peg : pegAt(board, leave, at);
  }
  if (signal) { for (const member of [...traces, ...vias]) connect(member, signal); }
  return { traces, vias };
}

/** Makes a hole, and gives it the pegs of the traces that already end exactly there. */
export function placeHole(board: BoardState, at: Stop["at"], form: HoleForm): Hole {
  const via = new Hole(board, at, form);
  for (const peg of board.spots.at(at)) {
    if (!(peg instanceof Peg) || !inReach(board, peg) || !reaches(via, peg.layer)) continue;
    if (via[raw].pegs.some((other) => other.layer === peg.layer)) continue;
    board.spots.delete(peg);
    peg[raw].owner = via[raw].owner;
    via[raw].pegs.push(peg);
  }
  return via;
}

function bridged(board: BoardState, { at, arrive, leave }: Stop): boolean {
  return board.spots.at(at).some((spot) =>
    !(spot instanceof Peg) && spot.plated && inReach(board, spot) && reaches(spot, arrive) &&
    reaches(spot, leave)
  );
}

// What the pen drew has no signal of its own, yet it carries the one that it is joined to.
function signalOn(spot: Spot): Signal | undefined {
  if (spot instanceof Peg) return signalReaching(spot);
  return spot.signal ?? spot[raw].pegs.map(signalReaching).find((signal) => signal);
}

function viaNeededAt(
  board: BoardState,
  stop: Stop,
  options: ViaOptions,
): HoleForm | undefined {
  const { at, arrive, leave } = stop;
  checkOptions(options, ["drill", "pad", "tented", "between"], "a route's via");
  if (arrive === leave || bridged(board, stop)) return undefined;
  const bare = board.spots.at(at).find((spot) =>
    !(spot instanceof Peg) && inReach(board, spot) && !spot.plated &&
    (spot instanceof Hole || spot.holeSize > 0)
  );
  if (bare) {
    throw new PegboardError(`${nameOf(bare)} is not plated, so a route cannot change layer there`);
  }
  const form = viaForm(board, options);
  const missed = [arrive, leave].find((layer) =>
    layerNumber(layer) < form.span[0] || layerNumber(layer) > form.span[1]
  );
  if (missed) {
    throw new PegboardError(
      `a via between ${options.between!.join(" and ")} does not reach ${missed}`,
    );
  }
  return form;
}

function joinSignals(
  board: BoardState,
  spots: readonly Spot[],
  asked?: Signal | string,
): Signal | undefined {
  const met = new Map<Signal, string>();
  if (asked !== undefined) met.set(findSignal(board, asked), "the signal option");
  // Going on from one loose end can short nothing, and a search each time would be quadratic.
  const extension = asked === undefined && new Set(spots).size === 1;
  for (const spot of spots) {
    const signal = extension && spot instanceof Peg && !spot.pin ? signalAt(spot) : signalOn(spot);
    if (signal && !met.has(signal)) met.set(signal, nameOf(spot));
  }
  const named = [...met.keys()].filter((signal) => !signal[raw].automatic);
  if (named.length > 1) {
    const [first, second] = named.map((signal) => `"${signal.name}" (${met.get(signal)})`);
    throw new PegboardError(`this route would short ${first} to ${second}`);
  }
  const holders = spots.map((spot) => spot instanceof Peg ? spot.pin ?? spot.hole : spot);
  const pins = holders.filter((holder) => holder instanceof Pin);
  const largest = [...met.keys()].sort((a, b) => b[raw].members.size - a[raw].members.size)[0];
  const signal = named[0] ?? largest ?? (pins[0] && automaticSignal(board, pins[0]));
  if (!signal) return undefined;
  for (const other of met.keys()) mergeSignals(signal, other);
  addPins(signal, pins);
  for (const holder of holders) if (holder instanceof Hole) connect(holder, signal);
  return signal;
}
