import { emptyBox, includePath, isEmptyBox } from "../geometry/box.ts";
import { transformPath } from "../geometry/path.ts";
import { about, MIRROR_X } from "../geometry/transform.ts";
import { transformPose } from "./pose.ts";
import { relocate } from "./relocate.ts";
import type { BoardState } from "./state.ts";

/** Turns a board over left to right about the middle of its edge, or about x = 0 if it has none. */
export function flipOver(board: BoardState): void {
  const { outline, parts, traces, holes, fills, pours, keepouts, texts } = board;
  const box = outline.edges.reduce((box, edge) => includePath(box, edge), emptyBox());
  const mirror = about(
    { x: isEmptyBox(box) ? 0 : Math.round(box.x0 + box.x1) / 2, y: 0 },
    MIRROR_X,
  );
  const drawn = [...traces, ...holes, ...fills, ...pours, ...keepouts, ...texts];
  relocate(board, [...parts.values(), ...drawn], mirror);
  for (const frame of board.frames) frame.pose = transformPose(frame.pose, mirror);
  outline.edges = outline.edges.map((edge) => transformPath(edge, mirror));
  outline.lines &&= outline.lines.map((line) => transformPath(line, mirror));
  outline.cutouts = outline.cutouts.map((cutout) => transformPath(cutout, mirror));
}
