import { NO_NAMES } from "../../artwork/copy-names.ts";
import type { Attributes, Graphic } from "../../artwork/graphic.ts";
import { type Primitive, primitivesOf, type Shape } from "../../artwork/shape.ts";
import {
  type Block,
  type BlockCopy,
  CLEAR,
  FLASH,
  INSTANCE,
  NO_ARCS,
  REGION,
  STROKE,
  type Tag,
} from "../picture.ts";

const KINDS = { flash: FLASH, stroke: STROKE, region: REGION, instance: INSTANCE };

/** Reads an object's part, pin and signal from its X2 attributes. */
export function tagOf(attributes: Attributes): Tag {
  const named = (name?: string): string | undefined => NO_NAMES.includes(name!) ? undefined : name;
  const [owner, pin] = attributes.get(".P") ?? [];
  const part = named(owner) ?? named(attributes.get(".C")?.[0]);
  const signal = named(attributes.get(".N")?.[0]);
  return { ...part && { part }, ...part && pin && { pin }, ...signal && { signal } };
}

/** Fills a picture's tables, in which each block, shape and tag stands once. */
export class Encoder {
  readonly blocks: Block[] = [];
  readonly shapes: (readonly Primitive[])[] = [];
  readonly tags: Tag[] = [{}];
  readonly #blocks = new Map<readonly Graphic[], number>();
  readonly #shapes = new Map<Shape, number>();
  readonly #tags = new Map<Attributes | string, number>([["{}", 0]]);

  /** Gives the index of the block that holds these graphics. */
  block(graphics: readonly Graphic[]): number {
    if (!this.#blocks.has(graphics)) {
      const block = this.#encode(graphics);
      this.#blocks.set(graphics, this.blocks.push(block) - 1);
    }
    return this.#blocks.get(graphics)!;
  }

  #encode(graphics: readonly Graphic[]): Block {
    const block = emptyBlock(graphics);
    const { kinds, values, tags, starts, points, arcStarts, arcs, instances } = block;
    let [at, arcAt] = [0, 0];
    for (let i = 0; i < graphics.length; i++) {
      const graphic = graphics[i];
      kinds[i] = KINDS[graphic.kind] + (graphic.clear ? CLEAR : 0);
      if (graphic.kind === "instance") {
        const { transform, suffix = "" } = graphic;
        values[i] = instances.push({ block: this.block(graphic.block), transform, suffix }) - 1;
      } else if (graphic.kind === "flash") {
        values[i] = this.#shape(graphic.shape);
        points[at++] = graphic.x;
        points[at++] = graphic.y;
      } else {
        const { path } = graphic;
        if (graphic.kind === "stroke") values[i] = graphic.width;
        for (let n = 0; n < path.points.length; n++) points[at++] = path.points[n];
        if (path.arcs) {
          arcs.set(path.arcs, arcStarts[i] = arcAt);
          arcAt += path.arcs.length;
        }
      }
      if (graphic.kind !== "instance" && graphic.attributes.size > 0) {
        tags[i] = this.#tag(graphic.attributes);
      }
      starts[i + 1] = at;
    }
    return block;
  }

  #shape(shape: Shape): number {
    let index = this.#shapes.get(shape);
    if (index === undefined) {
      this.#shapes.set(shape, index = this.shapes.push(primitivesOf(shape)) - 1);
    }
    return index;
  }

  #tag(attributes: Attributes): number {
    let index = this.#tags.get(attributes);
    if (index === undefined) {
      const tag = tagOf(attributes);
      const key = JSON.stringify(tag);
      index = this.#tags.get(key) ?? this.tags.push(tag) - 1;
      this.#tags.set(key, index).set(attributes, index);
    }
    return index;
  }
}

/** Makes a block with room for these graphics. */
export function emptyBlock(graphics: readonly Graphic[]): Block & { instances: BlockCopy[] } {
  let [points, arcs] = [0, 0];
  for (const graphic of graphics) {
    if (graphic.kind === "flash") points += 2;
    else if (graphic.kind !== "instance") {
      points += graphic.path.points.length;
      arcs += graphic.path.arcs?.length ?? 0;
    }
  }
  const { length } = graphics;
  return {
    kinds: new Uint8Array(length),
    values: new Float64Array(length),
    tags: new Uint32Array(length),
    starts: new Uint32Array(length + 1),
    points: new Float64Array(points),
    arcStarts: new Int32Array(length).fill(NO_ARCS),
    arcs: new Float64Array(arcs),
    instances: [],
  };
}
