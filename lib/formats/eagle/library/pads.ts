import { type PadSpec, toPadSpec } from "../../../design/pad-spec.ts";
import type { PinSpec } from "../../../design/pin-spec.ts";
import { Scale } from "../../../design/scale.ts";
import { type Path, polyline } from "../../../geometry/path.ts";
import { rotation, transformPoint } from "../../../geometry/transform.ts";
import { roundNm } from "../../../geometry/units.ts";
import { LAYER } from "../layers.ts";
import { type EagleRules, ringDiameter, shareOf } from "./design-rules.ts";
import type { EagleHole, EaglePad, EaglePadShape, EagleSmd } from "./package.ts";
import { HAIRLINE } from "./shapes.ts";

// EAGLE's spokes run along the axes of round pads too.
const PLAIN: PadSpec = { ...toPadSpec({ width: 1 }, new Scale("mm"), true), relief: { angle: 0 } };
const NO_PADS = { near: undefined, inner: undefined, far: undefined, purpose: undefined };

/** Gives the pin of an SMD. */
export function smdPin(smd: EagleSmd, rules: EagleRules): PinSpec {
  // Libraries give an SMD no size where a polygon or a drawing is the real pad.
  const [width, height] = [Math.max(smd.dx, HAIRLINE), Math.max(smd.dy, HAIRLINE)];
  const side = Math.min(width, height);
  const roundness = Math.min(
    100,
    Math.max(smd.roundness, 200 * shareOf(side / 2, rules.roundness) / side),
  );
  const frame = shareOf(side, rules.creamFrame);
  const pad: PadSpec = {
    ...PLAIN,
    shape: roundness === 0 ? "rectangular" : roundness === 100 ? "oval" : "rounded",
    width,
    height,
    roundness,
    rotation: smd.rotation,
    mask: smd.stop,
    maskMargin: shareOf(side, rules.stopFrame),
    paste: smd.cream && side > 2 * frame,
    pasteMargin: 0 - frame,
    thermals: smd.thermals,
  };
  const { name, x, y } = smd;
  return {
    ...NO_PADS,
    name,
    x,
    y,
    hole: undefined,
    [smd.layer === LAYER.top ? "near" : "far"]: pad,
  };
}

/** Gives the pin of a drilled pad. The rules for top and bottom swap on a part that is `mirrored`. */
export function padPin(pad: EaglePad, rules: EagleRules, mirrored: boolean): PinSpec {
  const on = (side: "top" | "inner" | "bottom"): PadSpec => {
    const drawn = rules.usesDiameter[side] ? pad.diameter : 0;
    const diameter = ringDiameter(pad.drill, drawn, rules.restring[side]);
    return {
      ...landOf(
        side === "inner" ? "round" : shapeOn(side, pad, rules),
        diameter,
        pad.rotation,
        rules,
      ),
      mask: pad.stop,
      maskMargin: shareOf(diameter, rules.stopFrame),
      thermals: pad.thermals,
    };
  };
  return {
    name: pad.name,
    x: pad.x,
    y: pad.y,
    near: on(mirrored ? "bottom" : "top"),
    inner: on("inner"),
    far: on(mirrored ? "top" : "bottom"),
    hole: { diameter: pad.drill, travel: 0, rotation: 0, plated: true },
    purpose: undefined,
  };
}

/** Gives the nameless pin of a bare hole. */
export function holePin({ x, y, drill }: EagleHole): PinSpec {
  const hole = { diameter: drill, travel: 0, rotation: 0, plated: false };
  return { ...NO_PADS, name: "", x, y, hole };
}

/** Gives the copper of a pad or a via that is `diameter` across. */
export function landOf(
  shape: EaglePadShape,
  diameter: number,
  angle: number,
  rules: EagleRules,
): PadSpec {
  const square = { ...PLAIN, width: diameter, height: diameter, rotation: angle };
  if (shape === "square") return square;
  if (shape === "octagon") return { ...square, shape: "polygon", polygon: octagon(diameter) };
  const extra = shape === "round" ? 0 : roundNm(diameter * rules.elongation[shape] / 100);
  const offset = transformPoint(rotation(angle), shape === "offset" ? extra / 2 : 0, 0);
  return { ...square, shape: "oval", roundness: 100, width: diameter + extra, offset };
}

function octagon(diameter: number): Path {
  const [a, b] = [roundNm(diameter / 2), roundNm(diameter / 2 * Math.tan(Math.PI / 8))];
  return polyline([a, b, b, a, -b, a, -a, b, -a, -b, -b, -a, b, -a, a, -b, a, b]);
}

// The rules' shapes for a side leave long and offset pads as they are.
function shapeOn(side: "top" | "bottom", pad: EaglePad, { shapes }: EagleRules): EaglePadShape {
  if (pad.first && shapes.first) return shapes.first;
  return pad.shape === "long" || pad.shape === "offset" ? pad.shape : shapes[side] ?? pad.shape;
}
