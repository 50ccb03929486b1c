import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import type { Ring } from "../../geometry/ring.ts";
import type { Feature } from "../copper/feature.ts";

/** How far the chords of these polygons fall inside their arcs: half of the least slack. */
export const CHORD_ERROR = 500;

/** Polygon operations, for the few places that distances alone cannot settle. */
export interface InkKit {
  readonly kit: PolygonKit;
  /** Gives what features cover, as rings to fill by the non-zero rule. */
  ringsOf(features: Iterable<Feature>): Ring[];
}

/** Loads the polygon library, which a plain board that keeps the rules never needs. */
export async function loadInk(): Promise<InkKit> {
  const { loadPolygonKit }: typeof import("../../geometry/polygon-kit.ts") = await import(
    import.meta.resolve("../../geometry/polygon-kit.ts")
  );
  const { RingMaker }: typeof import("../../artwork/polygons.ts") = await import(
    import.meta.resolve("../../artwork/polygons.ts")
  );
  const kit = await loadPolygonKit();
  const maker = new RingMaker(kit, CHORD_ERROR);
  const ringsOf = (features: Iterable<Feature>): Ring[] =>
    kit.unionAll(
      Array.from(new Set(features), ({ cut, contours, graphic }) =>
        cut
          ? contours.map(({ path }) => path.points)
          : maker.ringsOf(graphic)),
    );
  return { kit, ringsOf };
}
