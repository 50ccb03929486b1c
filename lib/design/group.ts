import { PegboardError } from "../base/problem.ts";
import { checkBoolean, checkNumber, checkOptions, describe } from "../base/validate.ts";
import {
  about,
  MIRROR_X,
  normalizeDegrees,
  type Point,
  rotation,
  type Transform,
  transformPoint,
  translation,
} from "../geometry/transform.ts";
import { snapIfOn } from "./grid.ts";
import { Part } from "./part.ts";
import type { PenState } from "./pen.ts";
import { type Pose, poseTransform, transformPose } from "./pose.ts";
import { raw } from "./raw.ts";
import { checkCanFlip, relocate } from "./relocate.ts";
import type { BoardState, Item } from "./state.ts";
import { Strict } from "./strict.ts";

/** Where a group's origin goes. */
export interface GroupPlace {
  /** Its position on the board. */
  readonly x: number;
  /** Its position on the board. */
  readonly y: number;
  /** Degrees anticlockwise, seen from the top. */
  readonly rotation?: number;
  /** False turns the whole group over onto the back. */
  readonly front?: boolean;
}

/** The state of a group. */
export interface GroupState {
  readonly board: BoardState;
  readonly items: readonly Item[];
  /** The places of the groups inside it, which move with it. */
  readonly inner: readonly { pose: Pose }[];
  pose: Pose;
}

/** Parts, traces, vias and text that a function drew together, and that move as one. */
export class Group<Result = void> extends Strict {
  /** @internal */
  readonly [raw]: GroupState;
  /** What the function returned, such as the pins to connect from outside. */
  readonly result: Result;

  /** @internal */
  constructor(pen: PenState, place: GroupPlace, draw: () => Result) {
    super();
    const { board } = pen;
    checkOptions(place, ["x", "y", "rotation", "front"], "a group");
    if (typeof draw !== "function") {
      throw new PegboardError(`a group needs a function that draws it, not ${describe(draw)}`);
    }
    const pose = {
      ...snapIfOn(board, board.scale.xy(place.x, place.y)),
      rotation: normalizeDegrees(checkNumber(place.rotation ?? 0, "the rotation")),
      mirrored: !checkBoolean(place.front ?? true, "front"),
    };
    if (pose.mirrored) checkCanFlip(board);
    const [outer, penBefore, firstFrame] = [board.group, { ...pen }, board.frames.length];
    const items: Item[] = [];
    board.group = { items, firstId: board.nextId };
    pen.at = { x: 0, y: 0 };
    try {
      this.result = draw();
      if (this.result instanceof Promise) {
        throw new PegboardError(
          "a group's function cannot be async; await what it needs beforehand",
        );
      }
    } catch (error) {
      // Half a group would otherwise stay behind at the board's origin.
      for (const item of items) if ("remove" in item) item.remove();
      throw error;
    } finally {
      board.group = outer;
      Object.assign(pen, penBefore);
    }
    const origin = { x: 0, y: 0, rotation: 0, mirrored: false };
    this[raw] = { board, items, inner: board.frames.slice(firstFrame), pose: origin };
    board.frames.push(this[raw]);
    apply(this, poseTransform(pose));
    for (const item of items) outer?.items.push(item);
  }

  /** Its parts, in the order that they were made. */
  get parts(): readonly Part[] {
    return this[raw].items.filter((item) => item instanceof Part);
  }

  /** Gives the position on the board of a point in the group's own coordinates. */
  point(x: number, y: number): Point {
    const { board: { scale }, pose } = this[raw];
    const local = scale.xy(x, y);
    return scale.showPoint(transformPoint(poseTransform(pose), local.x, local.y));
  }

  /** Moves it by an offset, dragging the traces that join it to the rest. */
  move(dx: number, dy: number): this {
    const { x, y } = this[raw].board.scale.offset(dx, dy);
    return apply(this, translation(x, y));
  }

  /** Turns it anticlockwise about its origin. */
  rotate(degrees: number): this {
    return apply(this, about(this[raw].pose, rotation(checkNumber(degrees, "the angle"))));
  }

  /** Turns it over, left to right, onto the other side. */
  flip(): this {
    return apply(this, about(this[raw].pose, MIRROR_X));
  }
}

function apply<T extends Group<unknown>>(group: T, t: Transform): T {
  relocate(group[raw].board, group[raw].items, t);
  for (const frame of [group[raw], ...group[raw].inner]) frame.pose = transformPose(frame.pose, t);
  return group;
}
