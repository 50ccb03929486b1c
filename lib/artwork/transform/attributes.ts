import { type Attributes, flash, type Graphic, region, stroke } from "../graphic.ts";
import type { Layer } from "../layer.ts";

/** For some attributes, by name, what becomes of their fields. */
export type AttributeChanges = Readonly<
  Record<string, (fields: readonly string[]) => readonly string[]>
>;

/** Changes aperture and object attributes. Blocks that hold none to change are not copied. */
export function mapAttributes(
  graphics: readonly Graphic[],
  changes: AttributeChanges,
): readonly Graphic[] {
  const entries = Object.entries(changes);
  const maps = new Map<Attributes, Attributes>();
  const blocks = new Map<readonly Graphic[], readonly Graphic[]>();

  function change(attributes: Attributes): Attributes {
    if (attributes.size === 0) return attributes;
    let result = maps.get(attributes);
    if (result) return result;
    result = attributes;
    for (const [name, map] of entries) {
      const before = attributes.get(name);
      const after = before && map(before);
      if (after?.some((field, i) => field !== before![i])) {
        result = new Map(result).set(name, after);
      }
    }
    maps.set(attributes, result);
    return result;
  }

  function mapOne(graphic: Graphic): Graphic {
    if (graphic.kind === "instance") {
      const block = mapBlock(graphic.block);
      return block === graphic.block ? graphic : { ...graphic, block };
    }
    const apertureAttributes = change(graphic.apertureAttributes);
    const attributes = change(graphic.attributes);
    if (apertureAttributes === graphic.apertureAttributes && attributes === graphic.attributes) {
      return graphic;
    }
    const ink = { clear: graphic.clear, apertureAttributes, attributes };
    if (graphic.kind === "flash") return flash(graphic.shape, graphic.x, graphic.y, ink);
    return graphic.kind === "stroke"
      ? stroke(graphic.path, graphic.width, ink)
      : region(graphic.path, ink);
  }

  function mapBlock(block: readonly Graphic[]): readonly Graphic[] {
    if (!blocks.has(block)) {
      const same = block.every((graphic) => mapOne(graphic) === graphic);
      blocks.set(block, same ? block : block.map(mapOne));
    }
    return blocks.get(block)!;
  }

  return mapBlock(graphics);
}

/** Gives a job file's layer without its design rules, for artwork whose sizes have changed. */
export function withoutDesignRules(layer: Layer): Layer {
  if (!layer.source?.job) return layer;
  return {
    ...layer,
    source: { ...layer.source, job: { ...layer.source.job, DesignRules: undefined } },
  };
}
