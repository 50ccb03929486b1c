import type { FlatGraphic, Graphic, Instance } from "../../artwork/graphic.ts";
import type { Shape } from "../../artwork/shape.ts";
import type { Placement, TestPoint } from "../../artwork/stack.ts";
import type { Path } from "../../geometry/path.ts";
import { toMm } from "../../geometry/units.ts";

/** A flash, stroke, region or instance as JSON, in millimetres. docs/reading.md has its keys. */
export interface ObjectDump {
  /** Tells the kinds of object apart. */
  readonly kind: Graphic["kind"];
  /** Whether it erases what came before it. */
  readonly clear: boolean;
  readonly [key: string]: unknown;
}

/** A `Placement` as JSON, in millimetres. */
export type PlacementDump = Omit<Placement, "fields" | "body" | "courtyard"> & {
  readonly fields: Readonly<Record<string, string>>;
  readonly body?: number[][];
  readonly courtyard?: number[][];
};

/** A `TestPoint` as JSON, in millimetres. */
export type TestPointDump = TestPoint;

/** Gives graphics as JSON data. Each block is given once, so a panel is no larger than its file. */
export function dumpGraphics(
  graphics: readonly Graphic[],
): { objects: ObjectDump[]; blocks: ObjectDump[][] } {
  const blocks: ObjectDump[][] = [];
  const numbers = new Map<readonly Graphic[], number>();
  const dumpInstance = ({ kind, clear, block, transform }: Instance): ObjectDump => {
    if (!numbers.has(block)) numbers.set(block, blocks.push(block.map(dump)) - 1);
    const matrix = transform.map((value, i) => i < 4 ? value + 0 : toMm(value));
    return { kind, clear, block: numbers.get(block), transform: matrix };
  };
  const dump = (graphic: Graphic): ObjectDump =>
    graphic.kind === "instance" ? dumpInstance(graphic) : dumpFlat(graphic);
  return { objects: graphics.map(dump), blocks };
}

/** Gives a placement as JSON data. */
export function dumpPlacement({ body, courtyard, firstPin, ...part }: Placement): PlacementDump {
  return {
    ...inMm(part, ["x", "y"]),
    fields: Object.fromEntries(part.fields),
    ...firstPin && { firstPin: inMm(firstPin, ["x", "y"]) },
    ...body && { body: dumpPath(body) },
    ...courtyard && { courtyard: dumpPath(courtyard) },
  };
}

/** Gives a test point as JSON data. */
export function dumpTestPoint(point: TestPoint): TestPointDump {
  const hole = point.hole && { hole: inMm(point.hole, ["diameter"]) };
  return { ...inMm(point, ["x", "y", "width", "height"]), ...hole };
}

function dumpFlat(graphic: FlatGraphic): ObjectDump {
  const { kind, clear, attributes, apertureAttributes } = graphic;
  const geometry = graphic.kind === "flash"
    ? { x: toMm(graphic.x), y: toMm(graphic.y), shape: dumpShape(graphic.shape) }
    : {
      ...graphic.kind === "stroke" && { width: toMm(graphic.width) },
      path: dumpPath(graphic.path),
    };
  return {
    kind,
    clear,
    ...geometry,
    ...attributes.size > 0 && { attributes: Object.fromEntries(attributes) },
    ...apertureAttributes.size > 0 &&
      { apertureAttributes: Object.fromEntries(apertureAttributes) },
  };
}

function dumpShape(shape: Shape): object {
  if (shape.kind !== "compound") return inMm(shape, ["diameter", "width", "height", "hole"]);
  const primitives = shape.primitives.map((piece) =>
    piece.kind === "disc"
      ? inMm(piece, ["x", "y", "diameter"])
      : { kind: piece.kind, clear: piece.clear, path: dumpPath(piece) }
  );
  return { kind: shape.kind, primitives };
}

function dumpPath({ points, arcs }: Path): number[][] {
  return Array.from({ length: points.length / 2 }, (_, i) => {
    const [x, y] = [toMm(points[2 * i]), toMm(points[2 * i + 1])];
    return arcs?.[3 * i + 2]
      ? [x, y, toMm(arcs[3 * i]), toMm(arcs[3 * i + 1]), arcs[3 * i + 2]]
      : [x, y];
  });
}

function inMm<T extends object>(record: T, lengths: readonly string[]): T {
  const entries = Object.entries(record).map(([key, value]) =>
    lengths.includes(key) && value !== undefined ? [key, toMm(value)] : [key, value]
  );
  return Object.fromEntries(entries);
}
