import type { FillPattern } from "../../../artwork/view-spec.ts";
import { PATTERNS } from "../../../render/fill-pattern.ts";
import type { View } from "./camera.ts";
import { type Context, createContext } from "./pen.ts";

/** A multiple of every pitch, so that the tiles join. */
const TILE = 120;

/** Gives the ink of a fill pattern, which keeps its size on the screen and moves with the board. */
export function patternOf(context: Context, fill: FillPattern, view: View): CanvasPattern | string {
  if (fill === "solid" || fill === "empty") return fill === "solid" ? "#000" : "transparent";
  const tile = createContext(TILE, TILE);
  for (const rulings of PATTERNS[fill]) {
    for (const [degrees, pitch, width, shift = 0] of rulings ?? []) {
      // Whole steps make a slanted ruling a little coarser, and let it repeat with the tile.
      const [dx, dy] = [Math.cos, Math.sin].map((of) => Math.round(of(degrees * Math.PI / 180)));
      tile.setTransform(dx, -dy, dy, dx, 0, 0);
      for (let aside = -TILE; aside <= TILE; aside += pitch) {
        tile.fillRect(-2 * TILE, aside + shift, 4 * TILE, width);
      }
    }
    tile.globalCompositeOperation = "destination-out";
  }
  const pattern = context.createPattern(tile.canvas, "repeat")!;
  const size = Math.ceil(view.density);
  const [x, y] = view.transform.slice(4).map((offset) => offset % (TILE * size));
  pattern.setTransform({ a: size, d: size, e: x, f: y });
  return pattern;
}
