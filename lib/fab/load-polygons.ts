import type { Polygons } from "./polygons/polygons.ts";

/**
 * Gives the polygon operations, loading Clipper2 the first time.
 *
 * ```ts
 * import { Board, loadPolygons } from "pegboard";
 *
 * const polygons = await loadPolygons();
 * const plate = polygons.offset([[2, 2], [18, 2], [18, 8], [2, 8]], 1);
 * const slot = polygons.offset([[6, 5], [14, 5]], 1, { end: "round" });
 *
 * const board = new Board({ unit: "mm" });
 * polygons.draw(board, "S1", polygons.difference(plate, slot));
 * ```
 */
export async function loadPolygons(): Promise<Polygons> {
  // The import is computed, so that a script with no polygons does not wait for it.
  const { startPolygons }: typeof import("./polygons/polygons.ts") = await import(
    import.meta.resolve("./polygons/polygons.ts")
  );
  return await startPolygons();
}
