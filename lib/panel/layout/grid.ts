import { PegboardError } from "../../base/problem.ts";
import type { Box } from "../../geometry/box.ts";
import type { Design } from "../plan.ts";
import { checkCopyCount, type LayoutSettings, type Pair } from "./options.ts";
import { type Spot, spotsBox, turn, type Turned } from "./spot.ts";

/** Rows and columns of one board, from the origin. */
export interface Grid {
  readonly spots: Spot[];
  readonly backbones: Box[];
}

/** Lays out the given grid, or else the fullest that fits `room`. */
export function layGrid(
  design: Design,
  degrees: number | undefined,
  settings: LayoutSettings,
  gap: Pair,
  room: Pair | undefined,
): Grid {
  const bones = [0, 1].map((axis) => {
    const { backbones } = settings;
    return backbones?.between === (axis === 0 ? "rows" : "columns") ? undefined : backbones;
  });
  /** Where the board with this index starts along an axis. */
  const start = ({ size }: Turned, axis: number, index: number): number => {
    const bone = bones[axis];
    const extra = bone ? Math.floor(index / bone.every) * (bone.width + gap[axis]) : 0;
    return index * (size[axis] + gap[axis]) + extra;
  };
  const fitting = (turned: Turned, axis: number): number => {
    let count = 0;
    while (start(turned, axis, count) + turned.size[axis] <= room![axis]) count++;
    return count;
  };
  const capacity = (turned: Turned): number => {
    const [across, up] = [fitting(turned, 0), fitting(turned, 1)];
    return settings.grid
      ? Number(across >= settings.grid[0] && up >= settings.grid[1])
      : across * up;
  };

  let upright = turn(design, degrees ?? 0);
  if (room && degrees === undefined) {
    const sideways = turn(design, 90);
    if (capacity(sideways) > capacity(upright)) upright = sideways;
  }
  const counts = settings.grid ?? [0, 1].map((axis) => fitting(upright, axis));
  const [columns, rows] = counts;
  // The caller then tells how much room one board needs.
  if (columns * rows === 0) return { spots: [{ turned: upright, x: 0, y: 0 }], backbones: [] };
  checkCopyCount(columns * rows);
  const inverted = turn(design, upright.degrees + 180);
  const spots = Array.from({ length: columns * rows }, (_, i): Spot => {
    const [column, row] = [i % columns, Math.floor(i / columns)];
    const steps = { none: 0, rows: row, columns: column, both: row + column };
    const turned = steps[settings.alternate ?? "none"] % 2 ? inverted : upright;
    return { turned, x: start(upright, 0, column), y: start(upright, 1, row) };
  });

  const all = spotsBox(spots);
  const backbones = bones.flatMap((bone, axis) => {
    if (!bone) return [];
    const length = Math.floor(((axis === 0 ? columns : rows) - 1) / bone.every);
    return Array.from({ length }, (_, i): Box => {
      const to = start(upright, axis, (i + 1) * bone.every) - gap[axis];
      const from = to - bone.width;
      return axis === 0 ? { ...all, x0: from, x1: to } : { ...all, y0: from, y1: to };
    });
  });
  if (settings.backbones && backbones.length === 0) {
    const { between, every } = settings.backbones;
    const what = between === "both" ? "rows or columns" : between;
    throw new PegboardError(
      `a grid of ${columns} × ${rows} has no place for a backbone, which needs ${
        every + 1
      } ${what} ` +
        "or more; leave backbones out, or let them run the other way",
    );
  }
  return { spots, backbones };
}
