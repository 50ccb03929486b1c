import type { Problem } from "../../base/problem.ts";
import { type Box, emptyBox, includeBox, overlap } from "../../geometry/box.ts";
import { loadPolygonKit } from "../../geometry/polygon-kit.ts";
import { graphicsBox } from "../bounds.ts";
import { flatGraphics, forEachFlat } from "../flatten.ts";
import type { FlatGraphic, Graphic } from "../graphic.ts";
import type { Layer } from "../layer.ts";
import { boxOf, Cover, withoutClears } from "../transform/clears.ts";

/** Lays images over each other, so that the clear objects of each erase only its own ink. */
export async function joinImages(
  layers: readonly Layer[],
  problems: Problem[],
): Promise<Graphic[]> {
  const images: (readonly Graphic[])[] = [];
  const boxes: Box[] = [];
  const imagesNear = (box: Box): (readonly Graphic[])[] =>
    images.filter((image, i) => overlap(box, boxes[i] ??= graphicsBox(image)));

  for (const { name, graphics } of layers) {
    const under = images.length > 0 && hasClears(graphics) ? imagesNear(clearsBox(graphics)) : [];
    const harmless = under.length > 0 ? await madeHarmless(graphics, under.flat()) : graphics;
    if (harmless !== graphics) {
      const message = "some of its clear objects lie over an earlier input's ink, so they were " +
        "cut out of the objects that they cover, which became regions";
      problems.push({ severity: "note", file: name, message });
    }
    images.push(harmless);
  }
  return images.flat();
}

async function madeHarmless(
  graphics: readonly Graphic[],
  under: readonly Graphic[],
): Promise<readonly Graphic[]> {
  const kit = await loadPolygonKit();
  const flat = flatGraphics(graphics);
  const clears = flat.filter(({ clear }) => clear);
  const cover = new Cover(kit, clears);
  const harmful = new Set<FlatGraphic>();
  forEachFlat(under, (graphic) => {
    if (graphic.clear) return;
    for (const i of cover.overlapping(graphic, (i) => !harmful.has(clears[i]))) {
      harmful.add(clears[i]);
    }
  });
  return harmful.size === 0 ? graphics : withoutClears(kit, flat, (clear) => harmful.has(clear));
}

function hasClears(graphics: readonly Graphic[]): boolean {
  return graphics.some((each) => each.clear || (each.kind === "instance" && hasClears(each.block)));
}

function clearsBox(graphics: readonly Graphic[]): Box {
  const box = emptyBox();
  forEachFlat(graphics, (graphic) => graphic.clear && includeBox(box, boxOf(graphic)));
  return box;
}
