import type { PadDefinition } from "../../design/pad-spec.ts";
import { type FigureDefinition, type LabelSpec, PartType } from "../../design/part-type.ts";
import type { PinDefinition } from "../../design/pin-spec.ts";
import { type Pose, poseTransform, transformPose } from "../../design/pose.ts";
import { invert, type Point, transformPoint } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { Footprint, OsmondLabel, OsmondPad, OsmondPath, Segment } from "./design.ts";
import type { Report } from "../../base/report.ts";

/** What all the types of one text are made with. */
export interface TypeStyle {
  /** In nanometres; undefined follows the board's default. */
  readonly maskMargin: number | undefined;
  readonly shown: { readonly name: boolean; readonly value: boolean };
}

const UNMOVED: Pose = { x: 0, y: 0, rotation: 0, mirrored: false };

/** Gives the height of capitals and the width of strokes for one of Osmond's text sizes. */
export function letterSizes(size: number): { size: number; width: number } {
  // Its glyphs are 12 units high, drawn with a pen of 2, and the size spans both.
  return { size: Math.max(1, roundNm(size * 12 / 14)), width: Math.max(1, roundNm(size / 7)) };
}

/** Converts a label, given where `pose` puts its part, to the part's own coordinates. */
export function toLabelSpec(label: OsmondLabel, shown: boolean, pose: Pose): LabelSpec {
  const onBoard = { x: label.x, y: label.y, rotation: label.rotation, mirrored: pose.mirrored };
  const { x, y, rotation } = transformPose(onBoard, invert(poseTransform(pose)));
  return {
    x,
    y,
    rotation,
    size: label.size > 0 ? letterSizes(label.size).size : MM,
    align: label.centered ? "center" : "left",
    verticalAlign: "bottom",
    visible: shown && label.size > 0,
  };
}

function angleInPart(pad: OsmondPad, pose: Pose): number {
  return pose.mirrored ? pose.rotation - pad.rotation : pad.rotation - pose.rotation;
}

/** Makes a part type of a footprint. `pose` is where one in board coordinates lies. */
export function makeType(
  name: string,
  footprint: Footprint,
  style: TypeStyle,
  report: Report,
  pose = UNMOVED,
): PartType {
  const toPart = invert(poseTransform(pose));
  const place = ({ x, y }: Point): Point => inMm(transformPoint(toPart, x, y));
  const pads = new Map<OsmondPad | undefined, PadDefinition | null>([[undefined, null]]);
  const pins: PinDefinition[] = [];
  for (const pin of footprint.pins) {
    if (pin.hole === 0 && pin.pads.every((pad) => !pad)) {
      const message = `pin ${pin.name} of ${name} has neither a pad nor a hole, and is left out`;
      report.warn(pin.line, message, "empty pin");
      continue;
    }
    const [pad, innerPad, farPad] = pin.pads.map((each) => {
      if (!pads.has(each)) pads.set(each, toPadDefinition(each!, style, pose));
      return pads.get(each);
    });
    const hole = pin.hole > 0 ? { hole: pin.hole / MM, plated: pin.plated } : {};
    pins.push({ name: pin.name, ...place(pin), pad, innerPad, farPad, ...hole, shared: true });
  }
  const label = (of: "name" | "value"): LabelSpec | undefined => {
    const given = footprint.labels[of];
    const spec = given && toLabelSpec(given, style.shown[of], pose);
    return spec && { ...spec, ...inMm(spec), size: spec.size / MM };
  };
  const mean = (axis: "x" | "y"): number =>
    pins.reduce((sum, pin) => sum + pin[axis], 0) / Math.max(1, pins.length);
  return report.at(footprint.line, () =>
    new PartType({
      name,
      unit: "mm",
      description: footprint.note,
      pins,
      figures: footprint.paths.flatMap((path) => toFigures(path, place)),
      // Osmond's placement file takes the mean of the pins, and leaves out vias and wire pads.
      center: [mean("x"), mean("y")],
      mount: pins.length < 2 ? "none" : undefined,
      nameLabel: label("name"),
      valueLabel: label("value"),
    }));
}

/** Converts a pad of a part that lies at `pose` to a definition in millimetres. */
export function toPadDefinition(pad: OsmondPad, style: TypeStyle, pose: Pose): PadDefinition {
  const round = pad.shape === "oval" && pad.width === pad.height;
  return {
    shape: pad.shape,
    width: pad.width / MM,
    height: pad.height / MM,
    rotation: round ? 0 : angleInPart(pad, pose),
    spacing: pad.spacing / MM,
    maskMargin: style.maskMargin === undefined ? undefined : style.maskMargin / MM,
  };
}

function toFigures(path: OsmondPath, place: (point: Point) => Point): FigureDefinition[] {
  const layer = `${path.layer.kind}${path.layer.number}` as FigureDefinition["layer"];
  const runs: { points: Point[]; width: number }[] = [];
  let last: Segment | undefined;
  for (const segment of path.segments) {
    if (segment.from !== last?.to || segment.width !== last.width) {
      runs.push({ points: [place(segment.from)], width: segment.width / MM });
    }
    runs.at(-1)!.points.push(place(segment.to));
    last = segment;
  }
  return runs.map((run) => ({ layer, ...run }));
}

function inMm({ x, y }: Point): Point {
  return { x: x / MM, y: y / MM };
}
