import { type Flash, region } from "../../../artwork/graphic.ts";
import { ringsToRegions } from "../../../artwork/polygons.ts";
import type { CopperLayerName } from "../../../design/layer-name.ts";
import type { PourState } from "../../../design/pour.ts";
import { boxAround, indexBoxes } from "../../../geometry/box-index.ts";
import type { Path } from "../../../geometry/path.ts";
import { ringsBox } from "../../../geometry/ring.ts";
import type { Sheets } from "../../../plot/sheets.ts";
import type { Writing } from "./writing.ts";

/** One connected piece of a zone's copper. */
export interface Patch {
  readonly layer: CopperLayerName;
  readonly path: Path;
}

/**
 * Gives the copper of a pour. Our spokes end just inside a pad, but KiCad 6 sees a join only at a
 * few points such as its middle, so the pads that they reach become part of the fill.
 */
export function patchesOf({ kit, maker }: Writing, sheets: Sheets, pour: PourState): Patch[] {
  const own = sheets.poured.filter((each) => each.pour === pour);
  return pour.layers.flatMap((layer): Patch[] => {
    const patches = own.filter((each) => each.layer === layer);
    const fromKicad = pour.opened?.saved.get(layer)?.paths[0] === patches[0]?.path;
    if (patches.length === 0 || fromKicad || !pour.thermals) return patches;
    const pads = (sheets.on(layer) as Flash[])
      .filter((pad) =>
        sheets.reliefs.has(pad) && pad.attributes.get(".N")?.[0] === pour.signal?.name
      )
      .map((pad) => maker.ringsOf(pad));
    if (pads.length === 0) return patches;

    const copper = patches.flatMap(({ path }) => maker.ringsOf(region(path)));
    const search = indexBoxes(pads.map((rings) => ringsBox(rings)));
    const reached = new Set(
      kit.intersection(copper, pads.flat()).flatMap(([x, y]) => search(boxAround({ x, y }, 1))),
    );
    const joined = kit.union(copper, [...reached].flatMap((index) => pads[index]));
    return ringsToRegions(kit, joined).map(({ path }) => ({ layer, path }));
  });
}
