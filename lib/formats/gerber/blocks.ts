import { type Attributes, type Graphic, instance } from "../../artwork/graphic.ts";
import { type Shape, shapeBox } from "../../artwork/shape.ts";
import {
  type Box,
  emptyBox,
  includeBox,
  includePath,
  includePoint,
  isEmptyBox,
} from "../../geometry/box.ts";
import { type Transform, transformPoint, translation } from "../../geometry/transform.ts";
import { MAX_COPIES, MAX_NESTING, MAX_UNFOLDED_POINTS } from "./limits.ts";
import type { Reporter, Spot } from "./reporter.ts";

/** A step-and-repeat grid, with its steps in nanometres. */
export interface Repeat {
  readonly columns: number;
  readonly rows: number;
  readonly dx: number;
  readonly dy: number;
}

/** The block aperture that an AB command opens. */
export interface BlockHead {
  readonly code: number;
  readonly attributes: Attributes;
}

/** What graphics come to when unfolded. The box holds clear objects too. */
interface Size {
  readonly box: Box;
  points: number;
}

interface OpenBlock {
  readonly head: Repeat | BlockHead;
  readonly spot: Spot;
  readonly outside: Graphic[];
}

/** Collects graphics into the image, or into the block aperture or repeat that is open. */
export class Blocks {
  /** The image. */
  readonly root: Graphic[] = [];
  /** Where new graphics go. */
  current = this.root;
  readonly #open: OpenBlock[] = [];
  readonly #sizes = new Map<readonly Graphic[], Size & { depth: number }>();
  readonly #shapeBoxes = new Map<Shape, Box>();
  readonly #report: Reporter;
  #copies = 0;
  #unfolded = 0;

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** Starts a block aperture or a repeat. */
  open(head: Repeat | BlockHead): void {
    this.#checkDepth(this.#open.length + 1);
    if ("rows" in head && (this.#copies += head.rows * head.columns) > MAX_COPIES) {
      this.#report.fail(`step-and-repeat makes over ${MAX_COPIES} copies, which is the limit`);
    }
    this.#open.push({ head, spot: this.#report.spot(), outside: this.current });
    this.current = [];
  }

  /** Ends the repeat that is open, if one is. Copies go up each column, from the left. */
  closeRepeat(): void {
    const top = this.#open.at(-1);
    if (!top || !("rows" in top.head)) return;
    const { columns, rows, dx, dy } = top.head;
    const block = this.#pop();
    if (block.length === 0) return;
    this.#report.at(top.spot, () => {
      this.#admit(block, translation((columns - 1) * dx, (rows - 1) * dy), columns * rows);
    });
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < rows; row++) {
        this.current.push(instance(block, translation(column * dx + 0, row * dy + 0)));
      }
    }
  }

  /** Ends the block aperture that is open, and gives it. */
  closeAperture(): BlockHead & { block: Graphic[] } {
    this.closeRepeat();
    const head = this.#open.at(-1)?.head;
    if (!head || "rows" in head) this.#report.fail("%AB*% ends a block aperture, but none is open");
    return { ...head, block: this.#pop() };
  }

  /** Adds a flash of a block aperture. */
  place(block: readonly Graphic[], transform: Transform, clear: boolean): void {
    this.#admit(block, transform, 1);
    this.current.push(instance(block, transform, clear));
  }

  /** Ends the image. Older files never close their last repeat. */
  finish(): void {
    this.closeRepeat();
    const top = this.#open.at(-1);
    if (!top) return;
    this.#report.at(top.spot, () => {
      this.#report.fail("this block aperture is never closed; the file may be cut short");
    });
  }

  /** Gives a box around graphics of either polarity, without unfolding them. */
  boxOf(graphics: readonly Graphic[]): Box {
    return this.#measure(graphics).box;
  }

  #pop(): Graphic[] {
    const block = this.current;
    this.current = this.#open.pop()!.outside;
    return block;
  }

  #admit(block: readonly Graphic[], farthest: Transform, copies: number): void {
    if (!this.#sizes.has(block)) this.#sizes.set(block, this.#measure(block));
    const { box, points, depth } = this.#sizes.get(block)!;
    this.#checkDepth(depth + 1);
    const added = (points + 1) * copies;
    if (this.#unfolded + added > MAX_UNFOLDED_POINTS) {
      this.#report.fail(
        `repeats and block apertures unfold to over ${MAX_UNFOLDED_POINTS} points, ` +
          "which is the limit",
      );
    }
    if (this.current === this.root) this.#unfolded += added;
    if (isEmptyBox(box)) return;
    for (const edge of Object.values(includeMapped(emptyBox(), box, farthest))) {
      this.#report.length(edge, "a copy of the block");
    }
  }

  #checkDepth(depth: number): void {
    if (depth <= MAX_NESTING) return;
    this.#report.fail(`blocks are nested deeper than ${MAX_NESTING}, which is the limit`);
  }

  #measure(graphics: readonly Graphic[]): Size & { depth: number } {
    const size = { box: emptyBox(), points: graphics.length, depth: 0 };
    for (const graphic of graphics) {
      if (graphic.kind === "instance") {
        const inner = this.#sizes.get(graphic.block) ?? this.#measure(graphic.block);
        includeMapped(size.box, inner.box, graphic.transform);
        size.points += inner.points;
        size.depth = Math.max(size.depth, inner.depth + 1);
      } else if (graphic.kind === "flash") {
        let around = this.#shapeBoxes.get(graphic.shape);
        if (!around) this.#shapeBoxes.set(graphic.shape, around = shapeBox(graphic.shape));
        includeBox(size.box, around, graphic.x, graphic.y);
      } else {
        includePath(size.box, graphic.path, graphic.kind === "stroke" ? graphic.width / 2 : 0);
        size.points += graphic.path.points.length / 2 - 1;
      }
    }
    return size;
  }
}

function includeMapped(box: Box, other: Box, transform: Transform): Box {
  if (isEmptyBox(other)) return box;
  for (let corner = 0; corner < 4; corner++) {
    const [x, y] = [corner & 1 ? other.x1 : other.x0, corner & 2 ? other.y1 : other.y0];
    const point = transformPoint(transform, x, y);
    includePoint(box, point.x, point.y);
  }
  return box;
}
