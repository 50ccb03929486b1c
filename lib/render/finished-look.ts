import { type Graphic, region, stroke } from "../artwork/graphic.ts";
import type { Layer, Side } from "../artwork/layer.ts";
import { GROOVE, panelBox, scoreLines } from "../artwork/scores.ts";
import type { PanelFacts, Specification, Stack } from "../artwork/stack.ts";
import { parseColor, type Rgb } from "../base/color.ts";
import { PegboardError, type Problem } from "../base/problem.ts";
import { padBox } from "../geometry/box.ts";
import { rectanglePath } from "../geometry/path.ts";
import { type BoardBody, boardBody } from "./board-body.ts";
import type { Scene, SceneLayer } from "./scene.ts";

/** The colours of a board's materials. Those that are absent come from its specification. */
export interface BoardColors {
  readonly mask?: Rgb;
  readonly silk?: Rgb;
  /** Copper in an opening of the mask. */
  readonly copper?: Rgb;
}

const LAMINATE: Rgb = [0.62, 0.56, 0.36];
const GOLD: Rgb = [0.91, 0.75, 0.36];
const SILVER: Rgb = [0.8, 0.81, 0.83];
const COPPER: Rgb = [0.85, 0.53, 0.33];

/** Works out what one side of the finished board shows, and tells what had to be assumed. */
export function finishedScene(
  stack: Stack,
  side: Side,
  chosen: BoardColors = {},
  body: BoardBody = boardBody(stack),
): { scene: Scene; problems: Problem[] } {
  const [copper, openings, legend] = ["copper", "mask", "silk"].map((kind) =>
    stack.layers.filter(({ role }) => role === `${side} ${kind}`)
  );
  const { window, shape, assumption, problems } = body;
  const notes = [
    ...assumption ? [assumption] : [],
    ...copper.length === 0 ? [`there is no ${side} copper layer, so none is drawn`] : [],
    ...copper.length > 1 ? [`${copper.length} layers are ${side} copper, and all are drawn`] : [],
    ...openings.length === 0 ? [`there is no ${side} mask layer, so the board is drawn bare`] : [],
  ];
  const { mask, silk, copper: finish } = boardColors(stack.specification, chosen, notes);
  const { x0, y0, x1, y1 } = padBox(window, Math.max(window.x1 - window.x0, window.y1 - window.y0));
  const sheet = { name: "board", graphics: [region(rectanglePath(x0, y0, x1, y1))], opacity: 1 };
  const coats = (layers: Layer[], color: Rgb, within?: readonly Graphic[]): SceneLayer[] =>
    layers.map(({ name, graphics }) => ({ name, graphics, color, opacity: 1, within }));
  const layers: SceneLayer[] = openings.length === 0
    ? [{ ...sheet, color: LAMINATE }, ...coats(copper, finish), ...coats(legend, silk)]
    : [
      { ...sheet, color: mask },
      ...coats(copper, overCopper(mask)),
      // Board houses print no legend in the openings, so those come last.
      ...coats(legend, silk),
      ...coats(openings, LAMINATE),
      ...openings.flatMap(({ graphics }) => coats(copper, finish, graphics)),
    ];
  if (stack.panel?.scores.length) layers.push(grooves(stack.panel));
  const title = `${stack.name}, ${side}`;
  return {
    scene: { title, window, scale: 1, mirrored: side === "bottom", within: shape, layers },
    problems: [...problems, ...notes.map((message): Problem => ({ severity: "note", message }))],
  };
}

function grooves(panel: PanelFacts): SceneLayer {
  const graphics = scoreLines(panel.scores, panelBox(panel)).map((line) => stroke(line, GROOVE));
  return { name: "V-cuts", graphics, color: LAMINATE, opacity: 1 };
}

function boardColors(
  specification: Specification,
  chosen: BoardColors,
  notes: string[],
): Required<BoardColors> {
  // A job file may name any colour, and that is no reason to refuse a picture.
  function stated(name: string | undefined, usual: string, what: string): Rgb {
    try {
      return parseColor(name ?? usual, what);
    } catch (error) {
      if (!(error instanceof PegboardError)) throw error;
      notes.push(`${what} "${name}" is not one that Pegboard knows, so it is drawn ${usual}`);
      return parseColor(usual, what);
    }
  }
  const mask = chosen.mask ?? stated(specification.maskColor, "green", "the mask colour");
  const ink = isPale(mask) ? "black" : "white";
  return {
    mask,
    silk: chosen.silk ?? stated(specification.silkColor, ink, "the silk colour"),
    copper: chosen.copper ?? finishColor(specification.finish ?? "ENIG"),
  };
}

function isPale([red, green, blue]: Rgb): boolean {
  return 0.3 * red + 0.6 * green + 0.1 * blue > 0.65;
}

/** Copper reflects light back through a dark mask, and shadows a pale one. */
function overCopper(mask: Rgb): Rgb {
  const lit = (part: number): number =>
    isPale(mask) ? part * 0.88 : Math.min(1, part * 1.25 + 0.06);
  return [lit(mask[0]), lit(mask[1]), lit(mask[2])];
}

function finishColor(finish: string): Rgb {
  if (/ENE?P?IG|gold|\bAu\b/i.test(finish)) return GOLD;
  return /OSP|none|bare|copper/i.test(finish) ? COPPER : SILVER;
}
