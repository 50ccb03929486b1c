import { type Box, emptyBox } from "../../../geometry/box.ts";

const RUN = 16;

/**
 * A tree of boxes over runs of objects. Unlike an R-tree it sorts nothing: it is built in one pass,
 * and gives objects in drawing order, which clear polarity needs. CAD tools write neighbours
 * together, so the runs are compact.
 */
export class RunIndex {
  /** The box around everything. */
  readonly box: Box;
  /** Four numbers a box. The first level is the objects, and the last is one box. */
  readonly #levels: Float64Array[] = [];

  /** `measure` grows an empty box to hold one object. */
  constructor(count: number, measure: (i: number, box: Box) => void) {
    let level = new Float64Array(count * 4);
    const box = emptyBox();
    for (let i = 0; i < count; i++) {
      box.x0 = box.y0 = Infinity;
      box.x1 = box.y1 = -Infinity;
      measure(i, box);
      level[i * 4] = box.x0;
      level[i * 4 + 1] = box.y0;
      level[i * 4 + 2] = box.x1;
      level[i * 4 + 3] = box.y1;
    }
    this.#levels.push(level);
    while (level.length > 4) this.#levels.push(level = joinRuns(level));
    this.box = count === 0 ? box : { x0: level[0], y0: level[1], x1: level[2], y1: level[3] };
  }

  boxOf(i: number): Box {
    const [boxes] = this.#levels;
    return { x0: boxes[i * 4], y0: boxes[i * 4 + 1], x1: boxes[i * 4 + 2], y1: boxes[i * 4 + 3] };
  }

  /** Gives the objects whose boxes touch a box, in order. */
  search({ x0, y0, x1, y1 }: Box): number[] {
    const found: number[] = [];
    const visit = (depth: number, first: number): void => {
      const boxes = this.#levels[depth];
      const end = Math.min(first + RUN, boxes.length / 4);
      for (let i = first, at = first * 4; i < end; i++, at += 4) {
        if (boxes[at] > x1 || boxes[at + 1] > y1 || boxes[at + 2] < x0 || boxes[at + 3] < y0) {
          continue;
        }
        if (depth === 0) found.push(i);
        else visit(depth - 1, i * RUN);
      }
    };
    visit(this.#levels.length - 1, 0);
    return found;
  }
}

function joinRuns(boxes: Float64Array): Float64Array<ArrayBuffer> {
  const joined = new Float64Array(Math.ceil(boxes.length / 4 / RUN) * 4);
  for (let i = 0; i < boxes.length / 4; i++) {
    const to = Math.floor(i / RUN) * 4;
    for (let side = 0; side < 4; side++) {
      const value = boxes[i * 4 + side];
      const beyond = side < 2 ? value < joined[to + side] : value > joined[to + side];
      if (beyond || i % RUN === 0) joined[to + side] = value;
    }
  }
  return joined;
}
