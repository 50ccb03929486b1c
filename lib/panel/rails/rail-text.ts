import { type Graphic, stroke } from "../../artwork/graphic.ts";
import { emptyBox, includePath, padBox } from "../../geometry/box.ts";
import { transformPath } from "../../geometry/path.ts";
import { strokeText } from "../../geometry/stroke-text.ts";
import { compose, IDENTITY, MIRROR_X, rotation, translation } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { Layout, Substrate } from "../plan.ts";
import type { RailSettings } from "./options.ts";
import { mainRails } from "./place-marks.ts";
import { isLevel, pointOn, type RailRoom, sizeOf } from "./rail-room.ts";

/** The thinnest line that silkscreen prints well. */
const THINNEST = 0.15 * MM;
const MARGIN = 0.3 * MM;
const STEP = 0.5 * MM;

/** Names the boards of a panel and counts them, as in `4 x blinker`. */
export function contentsOf({ copies }: Layout): string {
  return [...Map.groupBy(copies, ({ design }) => design.stack.name)]
    .map(([name, { length }]) => `${length} x ${name}`).join(", ");
}

/** Sets text as near the middle of a rail as there is room, or gives nothing if there is none. */
export function setText(
  content: string,
  { size, side }: RailSettings["text"],
  substrate: Substrate,
  room: RailRoom,
): Graphic[] | undefined {
  const pen = Math.max(THINNEST, roundNm(size / 8));
  for (const rail of new Set([...mainRails(substrate).reverse(), ...substrate.rails])) {
    const transform = compose(
      side === "bottom" ? MIRROR_X : IDENTITY,
      rotation(isLevel(rail) ? 0 : 90),
    );
    const lines = strokeText(content, {
      size,
      align: "center",
      verticalAlign: "middle",
      transform,
    });
    const ink = lines.reduce((box, line) => includePath(box, line, pen / 2), emptyBox());
    const { length, width } = sizeOf(rail);
    for (let shift = 0; shift < length / 2; shift = shift > 0 ? -shift : STEP - shift) {
      const { x, y } = pointOn(rail, length / 2 + shift, width / 2);
      const box = { x0: ink.x0 + x, y0: ink.y0 + y, x1: ink.x1 + x, y1: ink.y1 + y };
      if (!room.isFree(padBox(box, MARGIN))) continue;
      room.take(box);
      return lines.map((line) => stroke(transformPath(line, translation(x, y)), pen));
    }
  }
  return undefined;
}
