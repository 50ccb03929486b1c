import { layersBox } from "../../artwork/bounds.ts";
import { type Graphic, stroke } from "../../artwork/graphic.ts";
import { isCopper } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Rgb } from "../../base/color.ts";
import type { CheckFinding, PointMm } from "../../check/check-report.ts";
import { type Box, includePoint, isEmptyBox, longerSide, padBox } from "../../geometry/box.ts";
import { circlePath, polyline } from "../../geometry/path.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import { dpiForSide } from "../../render/raster/frame.ts";
import { type PictureFormat, renderScene } from "../../render/render-scene.ts";
import type { SceneLabel, SceneLayer } from "../../render/scene.ts";
import { chosenLayers, styledLayers } from "../render/layers.ts";

const LONG_SIDE = 2000;
/** More numbers than this would hide the board. The rest of the findings are only ringed. */
const MOST_NUMBERED = 300;
/** How much of its usual opacity the artwork keeps, so that the marks stand out. */
const FADE = 0.45;
const WHITE: Rgb = [1, 1, 1];
const COLORS = {
  waived: [0.45, 0.45, 0.45],
  warnings: [0.85, 0.45, 0],
  errors: [0.8, 0, 0.55],
} as const satisfies Record<string, Rgb>;

/** Draws a board with a numbered ring on each finding, and an airwire for each open. */
export function markedPicture(
  stack: Stack,
  findings: readonly CheckFinding[],
  format: PictureFormat,
): Promise<Uint8Array> {
  const named = new Set(findings.map(({ layer }) => layer));
  const shown = chosenLayers(stack, undefined).filter((layer) =>
    isCopper(layer) || ["outline", "drill"].includes(layer.role) || named.has(layer.name)
  );
  const placed = findings.filter(({ positionMm }) => positionMm);
  const box = layersBox(shown);
  for (const { x, y } of placed.map(positionOf)) includePoint(box, x, y);
  const bounds: Box = isEmptyBox(box) ? { x0: 0, y0: 0, x1: 10 * MM, y1: 10 * MM } : box;
  const radius = roundNm(Math.max(longerSide(bounds), 10 * MM) / 110);
  const window = padBox(bounds, 5 * radius);
  const artwork = styledLayers(stack, shown, { colors: [], opacity: [] })
    .map((layer) => ({ ...layer, opacity: layer.opacity * FADE }));
  const marks = Object.entries(COLORS).map(([name, color]): SceneLayer => ({
    name,
    color,
    opacity: 1,
    graphics: placed.filter((each) => groupOf(each) === name).flatMap((each) => mark(each, radius)),
  }));
  return renderScene(
    {
      title: `${stack.name}: findings`,
      window,
      scale: 1,
      background: WHITE,
      layers: [...artwork, ...marks.filter(({ graphics }) => graphics.length > 0)],
      labels: numbers(placed.slice(0, MOST_NUMBERED), radius),
    },
    format,
    Math.max(1, Math.floor(dpiForSide(window, LONG_SIDE))),
  );
}

function mark(finding: CheckFinding, radius: number): Graphic[] {
  const { x, y } = positionOf(finding);
  const width = roundNm(radius / 6);
  const ring = stroke(circlePath(x, y, radius), width);
  if (finding.rule !== "open" || !finding.endsMm) return [ring];
  const [from, to] = finding.endsMm.map(toPoint);
  return [ring, stroke(polyline([from.x, from.y, to.x, to.y]), width)];
}

// A number whose place is taken moves down, so that findings at one spot form a column.
function numbers(findings: readonly CheckFinding[], radius: number): SceneLabel[] {
  const size = roundNm(radius * 1.1);
  const labels: SceneLabel[] = [];
  for (const finding of findings) {
    const text = String(finding.number);
    const at = positionOf(finding);
    const x = at.x + roundNm(radius * 1.3);
    let y = at.y + radius;
    const collides = (other: SceneLabel): boolean =>
      Math.abs(other.y - y) < 1.25 * size && x < other.x + other.text.length * size &&
      other.x < x + text.length * size;
    for (let tries = 0; tries < 3 && labels.some(collides); tries++) y -= roundNm(1.3 * size);
    const color = COLORS[groupOf(finding)];
    const style = { rotation: 0, mirrored: false, align: "left", verticalAlign: "middle" } as const;
    labels.push({ text, x, y, size, color, ...style });
  }
  return labels;
}

function groupOf({ waived, severity }: CheckFinding): keyof typeof COLORS {
  return waived !== undefined ? "waived" : severity === "error" ? "errors" : "warnings";
}

function positionOf({ positionMm }: CheckFinding): Point {
  return toPoint(positionMm!);
}

function toPoint([x, y]: PointMm): Point {
  return { x: roundNm(x * MM), y: roundNm(y * MM) };
}
