import { stroke } from "../../artwork/graphic.ts";
import { createLayer, type Layer } from "../../artwork/layer.ts";
import { scoreLines } from "../../artwork/scores.ts";
import { padBox } from "../../geometry/box.ts";
import { strokeText } from "../../geometry/stroke-text.ts";
import { compose, rotation, translation } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import type { Score, Substrate } from "../plan.ts";

const PEN = 0.15 * MM;
/** Lines run on past the panel, so that nobody takes them for its outline. */
const OVERRUN = 3 * MM;
const LABEL_SIZE = 1.5 * MM;

/** Draws each V-cut as a line right across the panel, with a label beyond its end. */
export function scoreLayer({ box, scores }: Substrate): Layer {
  const lines = scoreLines(scores, padBox(box, OVERRUN));
  const labelled: Score[] = [];
  const labels = scores.flatMap((score) => {
    const { axis, at } = score;
    // Of two close scores, the second is labelled at its other end.
    const crowded = labelled.some((other) =>
      other.axis === axis && Math.abs(other.at - at) < 1.5 * LABEL_SIZE
    );
    if (!crowded) labelled.push(score);
    const [low, high] = axis === "x" ? [box.y0, box.y1] : [box.x0, box.x1];
    const end = crowded ? low - OVERRUN - MM : high + OVERRUN + MM;
    return strokeText("V-CUT", {
      size: LABEL_SIZE,
      align: crowded ? "right" : "left",
      verticalAlign: "middle",
      transform: axis === "x" ? compose(rotation(90), translation(at, end)) : translation(end, at),
    });
  });
  return createLayer("vcut", "other", {
    graphics: [...lines, ...labels].map((path) => stroke(path, PEN)),
    attributes: new Map([[".FileFunction", ["Vcut"]]]),
  });
}
