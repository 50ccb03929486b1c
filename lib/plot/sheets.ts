import {
  type Attributes,
  type FlatGraphic,
  type Graphic,
  type Ink,
  NO_ATTRIBUTES,
} from "../artwork/graphic.ts";
import type { DrillHole, DrillSlot } from "../artwork/layer.ts";
import type { Drawn } from "../artwork/origins.ts";
import type { OwnSpacing } from "../artwork/rules.ts";
import type { TestPoint } from "../artwork/stack.ts";
import type { Site } from "../base/call-site.ts";
import type { Problem } from "../base/problem.ts";
import type { HoleForm, HoleState } from "../design/hole.ts";
import { type CopperLayerName, copperLayerNames, type LayerName } from "../design/layer-name.ts";
import type { PadRelief } from "../design/pad-spec.ts";
import type { PourState } from "../design/pour.ts";
import { raw } from "../design/raw.ts";
import type { Signal } from "../design/signal.ts";
import type { BoardState } from "../design/state.ts";
import type { Path } from "../geometry/path.ts";
import { PathBuilder } from "../geometry/path-builder.ts";
import { PadShapes } from "./pad-shape.ts";

/** The holes that run between one pair of copper layers. */
export interface Drilling {
  readonly span: readonly [number, number];
  readonly holes: DrillHole[];
  readonly slots: DrillSlot[];
}

/** A via, a hole or a slot, with its place. */
export type PlacedHole = HoleForm & Pick<HoleState, "at" | "travel" | "site">;

/** How spokes meet a pad. */
export interface Relief extends PadRelief {
  /** The direction of the first, in degrees. */
  readonly angle: number;
  /** The pad's width or its height, whichever is less. */
  readonly narrowest: number;
  /** The diameter of its hole, if it has one. */
  readonly drill?: number;
}

/** All that has been plotted of a board so far. */
export class Sheets {
  readonly board: BoardState;
  readonly copper: readonly CopperLayerName[];
  readonly drillings = new Map<string, Drilling>();
  readonly testPoints: TestPoint[] = [];
  readonly problems: Problem[];
  readonly ownSpacings: OwnSpacing[] = [];
  /** The pads that pours join by spokes. */
  readonly reliefs = new Map<FlatGraphic, Relief>();
  readonly drawn: Drawn[] = [];
  /** Each piece of copper that a pour was given. */
  readonly poured: { pour: PourState; layer: CopperLayerName; path: Path }[] = [];
  /** The vias that stitch the pours. */
  readonly stitches: PlacedHole[] = [];
  readonly padShapes = new PadShapes();
  readonly paths = new PathBuilder();
  readonly #graphics = new Map<LayerName, Graphic[]>();
  readonly #functions = new Map<Attributes, Map<string, Attributes>>();
  readonly #nets = new Map<Signal, Attributes>();

  /** `wants` names the layers that will be looked at. The others may be left unfinished. */
  constructor(board: BoardState, readonly wants: (layer: LayerName) => boolean = () => true) {
    this.board = board;
    this.copper = copperLayerNames(board.copperCount);
    this.problems = [...board.problems];
  }

  /** Gives the graphics of a layer, to add to. */
  on(layer: LayerName): Graphic[] {
    let graphics = this.#graphics.get(layer);
    if (!graphics) this.#graphics.set(layer, graphics = []);
    return graphics;
  }

  /** Notes the room that a graphic asks for, if it is copper and asks for any. */
  keepRoom(layer: LayerName, graphic: FlatGraphic, spacing: number): void {
    const copperLayer = spacing > 0 ? this.copper.indexOf(layer as CopperLayerName) + 1 : 0;
    if (copperLayer > 0) this.ownSpacings.push({ copperLayer, graphic, spacing });
  }

  /** Notes which line made a graphic, if that is known. */
  credit(
    kind: Drawn["kind"],
    site: Site | undefined,
    graphic: FlatGraphic,
    layer?: LayerName,
  ): void {
    if (site) this.drawn.push({ kind, site, layer, graphic });
  }

  /** Gives the holes between two copper layers, by default the outer ones, to add to. */
  drilling(span: readonly [number, number] = [1, this.board.copperCount]): Drilling {
    const key = span.join();
    if (!this.drillings.has(key)) this.drillings.set(key, { span, holes: [], slots: [] });
    return this.drillings.get(key)!;
  }

  /** Makes dark ink whose aperture has a function such as `SMDPad,CuDef`, or "" for none. */
  ink(purpose: string, attributes = NO_ATTRIBUTES, ofAperture = NO_ATTRIBUTES): Ink {
    let known = this.#functions.get(ofAperture);
    if (!known) this.#functions.set(ofAperture, known = new Map([["", ofAperture]]));
    if (!known.has(purpose)) {
      known.set(purpose, new Map([[".AperFunction", purpose.split(",")], ...ofAperture]));
    }
    return { clear: false, apertureAttributes: known.get(purpose)!, attributes };
  }

  /** Gives the object attributes of copper on a signal. */
  net(signal: Signal | undefined): Attributes {
    if (!signal) return NO_ATTRIBUTES;
    if (!this.#nets.has(signal)) {
      this.#nets.set(signal, new Map([[".N", [signal.name]], ...signal[raw].attributes]));
    }
    return this.#nets.get(signal)!;
  }
}

/** Joins two sets of attributes, the second winning. */
export function joinAttributes(first: Attributes, second: Attributes): Attributes {
  if (second.size === 0) return first;
  return first.size === 0 ? second : new Map([...first, ...second]);
}
