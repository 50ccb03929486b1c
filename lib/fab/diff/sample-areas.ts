import { graphicsBox } from "../../artwork/bounds.ts";
import { instance } from "../../artwork/graphic.ts";
import { imageOf } from "../../check/diff/compare-stacks.ts";
import type { LayerPair } from "../../check/diff/pair-layers.ts";
import type { Place } from "../../check/diff/places.ts";
import { compose, rotation, scaling, translation } from "../../geometry/transform.ts";
import { Painter } from "../../render/raster/painter.ts";
import { SampleMask } from "../../render/raster/sample-mask.ts";

/** About how many points are tried on a layer. */
const SAMPLE_COUNT = 64e6;
/** The grid is turned by these degrees, so that upright and level edges err neither way. */
const TILT = 7.3;

/** Estimates what a layer that differs all over has gained and lost, as one place. */
export function sampleAreas(pair: LayerPair): Place {
  const images = [pair.before, pair.after].map((layer) => imageOf(layer, pair));
  const both = images.flat();
  const tilted = graphicsBox([instance(both, rotation(TILT))]);
  const [width, height] = [tilted.x1 - tilted.x0, tilted.y1 - tilted.y0];
  const pitch = Math.sqrt(width * height / SAMPLE_COUNT);
  const toSamples = compose(
    rotation(TILT),
    translation(-tilted.x0, -tilted.y0),
    scaling(1 / pitch, 1 / pitch),
  );
  const [before, after] = images.map((image) => {
    const mask = new SampleMask(Math.ceil(width / pitch), Math.ceil(height / pitch));
    new Painter(mask, Infinity).paint(image, toSamples);
    return mask.words;
  });
  return {
    box: graphicsBox(both),
    addedArea: countOnlyIn(after, before) * pitch ** 2,
    removedArea: countOnlyIn(before, after) * pitch ** 2,
    addedLength: 0,
    removedLength: 0,
  };
}

function countOnlyIn(ours: Int32Array, theirs: Int32Array): number {
  let count = 0;
  for (let i = 0; i < ours.length; i++) {
    for (let bits = ours[i] & ~theirs[i]; bits !== 0; bits &= bits - 1) count++;
  }
  return count;
}
