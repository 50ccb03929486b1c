import type { Box } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import type { Ring } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import { EdgeIndex } from "./edge-index.ts";
import type { Filling, Plan } from "./plan.ts";
import { joinPieces } from "./tiles.ts";

/** One connected area of a pour. */
export interface Patch {
  readonly outline: Ring;
  readonly holes: Ring[];
  /** The patches that it overlaps, or that a stitching via ties it to. */
  readonly links: Set<Patch>;
  /** Whether it reaches a pad, a trace, a via or a fill of its signal. */
  joined: boolean;
}

/** The copper of a plan, as connected patches that can be found by place. */
export class Poured {
  readonly plan: Plan;
  readonly patches: readonly Patch[];
  #owners: Patch[] = [];
  #edges: EdgeIndex | undefined;

  constructor(kit: PolygonKit, { plan, pieces }: Filling) {
    this.plan = plan;
    this.patches = kit.toTree(joinPieces(kit, pieces)).map(({ outline, holes }) => (
      { outline, holes: [...holes], links: new Set(), joined: false }
    ));
  }

  /** The edges of all patches. */
  get edges(): EdgeIndex {
    if (!this.#edges) {
      this.#owners = this.patches.flatMap((patch) => [patch, ...patch.holes.map(() => patch)]);
      this.#edges = new EdgeIndex(
        this.patches.flatMap(({ outline, holes }) => [outline, ...holes]),
      );
    }
    return this.#edges;
  }

  /** The box around all patches. */
  get box(): Box {
    return this.edges.box;
  }

  /** Gives the patch that covers a point. */
  patchAt(point: Point): Patch | undefined {
    const ring = this.edges.ringAround(point);
    return ring === undefined ? undefined : this.#owners[ring];
  }

  /** Visits the `wanted` patches that the edge of a ring enters. */
  forEachTouched(
    ring: Ring,
    wanted: (patch: Patch) => boolean,
    visit: (patch: Patch) => void,
  ): void {
    const first = this.patchAt({ x: ring[0], y: ring[1] });
    if (first) visit(first);
    this.edges.forEachMet(ring, (i) => wanted(this.#owners[i]), (i) => visit(this.#owners[i]));
  }

  /** Cuts clockwise rings out of patches that hold them wholly. */
  cutOut(holes: readonly (readonly [Patch, Ring])[]): void {
    for (const [patch, ring] of holes) patch.holes.push(ring);
    if (holes.length > 0) this.#edges = undefined;
  }
}

/** Gives the pours, on any layer, that may touch a box. */
export type PouredNear = (box: Box) => Poured[];

/** Indexes pours for searching. */
export function indexPoured(all: readonly Poured[]): PouredNear {
  const filled = all.filter(({ patches }) => patches.length > 0);
  const search = indexBoxes(filled.map(({ box }) => box));
  return (box) => search(box).map((i) => filled[i]);
}
