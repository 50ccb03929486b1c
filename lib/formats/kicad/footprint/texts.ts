import type { PartText } from "../../../design/part-extras.ts";
import type { LabelSpec } from "../../../design/part-type.ts";
import { transformPose } from "../../../design/pose.ts";
import { normalizeDegrees } from "../../../geometry/transform.ts";
import { isFabricated, layersOf } from "../layers.ts";
import type { Node } from "../node.ts";
import { expandVariables, readTextStyle, withoutMarkup } from "../text.ts";
import type { Frame } from "./frame.ts";

/** What a footprint says, and where. */
export interface Texts {
  /** Its properties by name, `Reference` and `Value` among them, with variables filled in. */
  readonly properties: Map<string, string>;
  readonly texts: PartText[];
  readonly nameLabel: LabelSpec | undefined;
  readonly valueLabel: LabelSpec | undefined;
}

interface Entry {
  readonly node: Node;
  /** Undefined for free text. */
  readonly property: string | undefined;
  readonly text: string;
}

const OLD_KINDS = new Map([["reference", "Reference"], ["value", "Value"]]);

/** Reads a footprint's properties and text. `id` is its name with its library's. */
export function readTexts(frame: Frame, id: string): Texts {
  const entries = frame.node.children.flatMap(entryOf);
  const stated = new Map(
    entries.flatMap(({ property, text }) => property ? [[property, text]] : []),
  );
  const lookUp = (name: string): string | undefined => {
    if (name === "FOOTPRINT_NAME") return id.slice(id.indexOf(":") + 1);
    if (name === "FOOTPRINT_LIBRARY") return id.slice(0, Math.max(0, id.indexOf(":")));
    if (name === "LAYER") return frame.back ? "B.Cu" : "F.Cu";
    const property = OLD_KINDS.get(name.toLowerCase()) ?? name;
    return stated.get(property) ?? frame.context.board?.variable(name);
  };
  // These two stay in the text, to follow the part when a script renames it.
  const lookUpFixed = (name: string): string | undefined =>
    name === "REFERENCE" || name === "VALUE" ? undefined : lookUp(name);

  const texts: PartText[] = [];
  const labels = new Map<string | undefined, LabelSpec>();
  for (const { node, property, text } of entries) {
    const [name] = layersOf(node);
    if (name === undefined) continue;
    const isLabel = property === "Reference" || property === "Value";
    if (!isLabel && !isFabricated(name)) continue;
    const { visible, upright, ...style } = styleInType(node, frame);
    const layer = frame.layer(name);
    const asLabel = layer === "S1" && !style.pose.mirrored;
    if (isLabel) {
      const { pose: { x, y, rotation }, ...rest } = style;
      labels.set(property, { ...rest, x, y, rotation, upright, visible: visible && asLabel });
    }
    if (!visible || !isFabricated(name)) continue;
    if (node.child("layer")?.atoms.includes("knockout")) {
      frame.context.warn(node, "knockout text is drawn as plain text");
    }
    if (isLabel && asLabel) continue;
    const says = isLabel ? `\${${property.toUpperCase()}}` : expandVariables(text, lookUpFixed);
    if (layer) texts.push({ ...style, layer, text: withoutMarkup(says) });
    else frame.context.warn(node, `a footprint's text on ${name} is left out`);
  }
  return {
    properties: new Map([...stated].map(([name, text]) => [name, expandVariables(text, lookUp)])),
    texts,
    nameLabel: labels.get("Reference"),
    valueLabel: labels.get("Value"),
  };
}

function entryOf(node: Node): Entry[] {
  // KiCad 6 and 7 put a bare "locked" before the text.
  const after = (index: number): string =>
    node.text(
      node.atoms[index] === "locked" && !node.isQuoted(index) && node.atoms.length > index + 1
        ? index + 1
        : index,
    );
  if (node.name === "property") {
    return [{ node, property: node.text(0), text: node.atoms[1] ?? "" }];
  }
  if (node.name === "fp_text_box") return [{ node, property: undefined, text: after(0) }];
  if (node.name !== "fp_text") return [];
  const text = after(1).replace(/^%R$/, "${REFERENCE}").replace(/^%V$/, "${VALUE}");
  return [{ node, property: OLD_KINDS.get(node.text(0)), text }];
}

function styleInType(
  node: Node,
  frame: Frame,
): ReturnType<typeof readTextStyle> & { upright: boolean } {
  const style = readTextStyle(node);
  const upright = node.name !== "fp_text_box" && !node.flag("unlocked") &&
    !node.child("at")?.flag("unlocked");
  const { rotation } = style.pose;
  const drawn = upright && rotation > 90 && rotation <= 270 ? rotation + 180 : rotation;
  const turn = normalizeDegrees(node.name === "fp_text_box" ? drawn : drawn - frame.angle);
  return {
    ...style,
    upright,
    pose: transformPose({ ...style.pose, rotation: turn }, frame.toType),
  };
}
