// What lies near a design's edge, in its own coordinates: worked out once for all its copies.
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import type { Design } from "../plan.ts";
import type { Area } from "./area.ts";
import { EdgeInk } from "./edge-ink.ts";

/** Breaking a tab cracks the board this far around it. */
const OPENING_ROOM = 1 * MM;
const OVERHANG_ROOM = 0.5 * MM;
const PAD_ROOM = 0.5 * MM;
/** Surface pads carry parts that crack, or are the fingers of a card edge, set back for its bevel. */
const SURFACE_PAD_ROOM = 1.5 * MM;
/** The least room from openings and pads, for a board that has no better place. */
const CRAMPED = { opening: 0.5 * MM, pad: 0.15 * MM };
/** Copper beyond this has no say in where a tab goes. */
const COPPER_ROOM = 1 * MM;

/** What is near one point of the edge. */
export interface Spot {
  readonly isOverhung: boolean;
  /** What breaking a tab here would harm. */
  readonly obstacle?: string;
  /** Whether that is too near even for a board with no better place. */
  readonly isBlocked: boolean;
  /** How near copper is, from 0 when it is far to 1 when it is there. */
  readonly crowding: number;
}

/** The things along a design's edge that tabs and cuts must mind. */
export class FreeEdge {
  /** The copper of every layer. */
  readonly copper: Area;
  readonly #ink: EdgeInk;
  readonly #openings: Area;
  readonly #pads: { through: Area; surface: Area };
  readonly #overhangs: Area;
  readonly #spots = new Map<number, Map<number, Spot>>();
  #circuit?: Area;

  constructor(kit: PolygonKit, design: Design) {
    this.#ink = new EdgeInk(kit, design);
    this.copper = this.#ink.copper();
    this.#openings = this.#ink.openings();
    this.#pads = this.#ink.pads(this.#openings);
    this.#overhangs = this.#ink.overhangs();
  }

  /** The copper without any that only repeats the outline. */
  get circuit(): Area {
    return this.#circuit ??= this.#ink.circuit();
  }

  /** Tells what is near a point. Every copy asks about the same ones. */
  spotAt(point: Point): Spot {
    let column = this.#spots.get(point.x);
    if (!column) this.#spots.set(point.x, column = new Map());
    if (!column.has(point.y)) column.set(point.y, this.#survey(point));
    return column.get(point.y)!;
  }

  #survey(point: Point): Spot {
    const opening = this.#openings.distanceTo(point, OPENING_ROOM);
    const pad = this.#pads.through.distanceTo(point, PAD_ROOM);
    const surfacePad = this.#pads.surface.distanceTo(point, SURFACE_PAD_ROOM);
    const isByPad = pad < PAD_ROOM || surfacePad < SURFACE_PAD_ROOM;
    return {
      isOverhung: this.#overhangs.distanceTo(point, OVERHANG_ROOM) < OVERHANG_ROOM,
      obstacle: opening < OPENING_ROOM ? "a hole or cut-out" : isByPad ? "a pad" : undefined,
      isBlocked: opening < CRAMPED.opening || Math.min(pad, surfacePad) < CRAMPED.pad,
      crowding: 1 - this.copper.distanceTo(point, COPPER_ROOM) / COPPER_ROOM,
    };
  }
}
