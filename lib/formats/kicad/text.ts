import type { Lettering } from "../../design/text.ts";
import {
  normalizeDegrees,
  type Point,
  rotation,
  transformPoint,
} from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { Node } from "./node.ts";

/** How and where text is written, in the coordinates of the list that holds it, with Y up. */
export type TextStyle = Omit<Lettering, "text" | "layer" | "site"> & { readonly visible: boolean };

/** Variables may name each other this many times over. */
const DEEPEST_VARIABLE = 8;
const LONGEST_TEXT = 65_536;

/** Reads the place and the effects of a text, a property or a text box. */
export function readTextStyle(node: Node): TextStyle {
  const effects = node.child("effects");
  const [font, justify] = [effects?.child("font"), effects?.child("justify")?.atoms ?? []];
  const size = Math.max(1000, font?.child("size")?.length() ?? 1.524 * MM);
  const thickness = font?.child("thickness")?.length() ?? 0;
  const usual = size / (font?.flag("bold") ? 5 : 8);
  const style = {
    size,
    stretch: (font?.child("size")?.length(1) ?? size) / size,
    // KiCad's letters stand one unit of its font above their line.
    rise: 1 / 21,
    slant: font?.flag("italic") ? 1 / 8 : 0,
    width: roundNm(Math.min(thickness > 1 ? thickness : usual, size / 4)),
    align: (["left", "right"] as const).find((each) => justify.includes(each)) ?? "center",
    verticalAlign: (["top", "bottom"] as const).find((each) => justify.includes(each)) ?? "middle",
    visible: !isHidden(node) && !effects?.flag("hide"),
  } as const;
  const mirrored = justify.includes("mirror");
  if (node.name.endsWith("text_box")) {
    const angle = normalizeDegrees(node.child("angle")?.number() ?? 0);
    return {
      ...style,
      pose: { ...anchorInBox(node, style, angle, mirrored), rotation: angle, mirrored },
    };
  }
  const at = node.child("at");
  return { ...style, pose: { ...at?.point() ?? { x: 0, y: 0 }, rotation: angleOf(at), mirrored } };
}

/** Reads the angle of `(at x y angle)`, which is left out when it is 0. */
export function angleOf(at: Node | undefined): number {
  return at?.atoms[2] === undefined || at.atoms[2] === "unlocked"
    ? 0
    : normalizeDegrees(at.number(2));
}

/** Fills in `${NAME}`. A variable that `lookUp` does not know stays as it is, as in KiCad. */
export function expandVariables(
  text: string,
  lookUp: (name: string) => string | undefined,
): string {
  for (let round = 0; round < DEEPEST_VARIABLE && text.includes("${"); round++) {
    let room = LONGEST_TEXT - text.length;
    text = text.replace(/\$\{([^{}]*)\}/g, (all, name) => {
      const value = lookUp(name) ?? all;
      return (room -= value.length) < 0 ? all : value;
    });
  }
  return text;
}

/** Drops the marks for overbars, superscripts and subscripts, which our font does not draw. */
export function withoutMarkup(text: string): string {
  return text.replace(/[~^_]\{([^{}]*)\}/g, "$1").replaceAll("\t", "    ").replace(/\n$/, "");
}

/** Makes text fit to be a name. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, " ").trim();
}

// Old files leave the text unquoted, and it may itself be the word "hide".
function isHidden(node: Node): boolean {
  const first = node.name === "gr_text" ? 1 : 2;
  return node.child("hide")
    ? node.flag("hide")!
    : node.atoms.some((atom, i) => atom === "hide" && i >= first && !node.isQuoted(i));
}

function anchorInBox(
  node: Node,
  { size, align, verticalAlign }: Omit<TextStyle, "pose">,
  angle: number,
  mirrored: boolean,
): Point {
  const corners = (node.child("pts")?.children ?? [node.need("start"), node.need("end")])
    .map((each) => each.point()).map(({ x, y }) => transformPoint(rotation(-angle), x, y));
  if (corners.length === 0) node.fail("a text box has no corners");
  const margin = node.child("margins")?.length() ?? 0.75 * size;
  const between = (axis: "x" | "y", share: number): number => {
    const values = corners.map((corner) => corner[axis]).sort((a, b) => a - b);
    return (values[0] + margin) * (1 - share) + (values.at(-1)! - margin) * share;
  };
  const across = { left: 0, center: 0.5, right: 1 }[align];
  const up = { bottom: 0, middle: 0.5, top: 1 }[verticalAlign];
  return transformPoint(
    rotation(angle),
    between("x", mirrored ? 1 - across : across),
    between("y", up),
  );
}
