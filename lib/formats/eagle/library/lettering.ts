import type { LayerName } from "../../../design/layer-name.ts";
import type { PartText } from "../../../design/part-extras.ts";
import type { LabelSpec } from "../../../design/part-type.ts";
import { type Pose, poseTransform } from "../../../design/pose.ts";
import { turnedInPlace } from "../../../design/text.ts";
import { normalizeDegrees, transformPoint } from "../../../geometry/transform.ts";
import { MM, roundNm } from "../../../geometry/units.ts";
import { LAYER, ourLayer, OUTER_COPPER } from "../layers.ts";
import type { EagleText } from "./package.ts";
import { HAIRLINE } from "./shapes.ts";

/** The texts of a part type. */
export interface PartLettering {
  readonly nameLabel: LabelSpec;
  readonly valueLabel: LabelSpec;
  readonly texts: readonly PartText[];
}

const INWARD = { bottom: 1, middle: 0, top: -1 };
const LABEL_LAYERS: readonly number[] = [LAYER.tPlace, LAYER.tNames, LAYER.tValues];

/** Gives the pose of something that EAGLE turns and then mirrors. */
export function eaglePose({ x, y, rotation, mirrored }: Pose): Pose {
  return { x, y, rotation: normalizeDegrees(mirrored ? -rotation : rotation), mirrored };
}

/** Lays out a text as EAGLE does. `carried` is EAGLE's angle of the part that it is in. */
export function toLettering(given: EagleText, layer: LayerName, carried = 0): PartText {
  const { text, size, ratio, rotation, mirrored, spin, align, verticalAlign } = given;
  const width = Math.max(HAIRLINE, roundNm(size * ratio / 100));
  const pose = eaglePose(given);
  // EAGLE's size and anchor are those of the ink, and ours those of the centre lines.
  const anchor = transformPoint(poseTransform(pose), 0, INWARD[verticalAlign] * width / 2);
  const style = { size: Math.max(HAIRLINE, size - width), width, align, verticalAlign };
  const lettering = { text, layer, pose: { ...pose, ...anchor }, ...style };
  // Unless it may spin, text reads from below or from the right.
  const onBoard = normalizeDegrees(rotation + (mirrored ? -carried : carried));
  return !spin && onBoard > 90 && onBoard <= 270 ? turnedInPlace(lettering) : lettering;
}

/** Gives the name in a placeholder such as `>NAME`, in capitals. */
export function placeholderOf({ text }: EagleText): string | undefined {
  return /^>(\S+)\s*$/.exec(text)?.[1].toUpperCase();
}

/** Sorts a package's texts into labels and the rest, for a part that is turned by `carried`. */
export function partLettering(given: readonly EagleText[], carried = 0): PartLettering {
  const labels = new Map<string, LabelSpec>();
  const texts: PartText[] = [];
  for (const text of given.filter(({ size }) => size > 0)) {
    const [name, layer] = [placeholderOf(text), ourLayer(text.layer, OUTER_COPPER)];
    const follows = name === "NAME" ? "${REFERENCE}" : name === "VALUE" ? "${VALUE}" : undefined;
    if (
      follows && LABEL_LAYERS.includes(text.layer) && !text.mirrored && !labels.get(name!)?.visible
    ) {
      const { pose, size, width, align, verticalAlign } = toLettering(text, "S1", carried);
      const { x, y, rotation } = pose;
      const style = { size, width, align, verticalAlign, turnsInPlace: !text.spin };
      labels.set(name!, { x, y, rotation, ...style, visible: layer !== undefined });
    } else if (layer) {
      texts.push({ ...toLettering(text, layer, carried), text: follows ?? text.text });
    }
  }
  return {
    nameLabel: labels.get("NAME") ?? HIDDEN,
    valueLabel: labels.get("VALUE") ?? HIDDEN,
    texts,
  };
}

const HIDDEN: LabelSpec = {
  x: 0,
  y: 0,
  size: MM,
  rotation: 0,
  align: "center",
  verticalAlign: "middle",
  visible: false,
};
