import { poseTransform } from "../../../design/pose.ts";
import { raw } from "../../../design/raw.ts";
import { type Lettering, strokeWidthOf, Text } from "../../../design/text.ts";
import { padBox } from "../../../geometry/box.ts";
import { cutInContour } from "../../../geometry/cut-in.ts";
import { flattenPath, transformPoints } from "../../../geometry/path.ts";
import { CHORD_TOLERANCE, type PolygonKit } from "../../../geometry/polygon-kit.ts";
import { boxRing, type Ring, ringsBox } from "../../../geometry/ring.ts";
import { strokeText } from "../../../geometry/stroke-text.ts";
import { invert } from "../../../geometry/transform.ts";
import { readPolygon } from "../graphic.ts";
import type { Node } from "../node.ts";
import { expandVariables, readTextStyle, withoutMarkup } from "../text.ts";
import { addDrawing } from "./add-drawing.ts";
import { artworkLayers, type Reading } from "./reading.ts";

/** Adds a text or a text box. */
export function addText(reading: Reading, node: Node): void {
  const { state, setup, report, kit } = reading;
  const [layer] = artworkLayers(reading, node);
  if (!layer) return;
  const { visible, ...style } = readTextStyle(node);
  if (!visible) return;
  const written = node.text(node.atoms[0] === "locked" && !node.isQuoted(0) ? 1 : 0);
  const says = expandVariables(
    written,
    (name) => name === "LAYER" ? node.need("layer").text() : setup.variable(name),
  );
  const unknown = /\$\{[^{}]*\}/.exec(says)?.[0];
  if (unknown) report.warn(node.line, `${unknown} has no value here, and is printed as it stands`);
  const lettering = new Text(state, withoutMarkup(says), style.pose, { layer })[raw];
  Object.assign(lettering, style);

  const cached = cachedGlyphs(kit, node, lettering);
  const knockout = node.need("layer").atoms.includes("knockout") || node.flag("knockout") === true;
  if (cached || knockout) Object.assign(lettering, { outlines: outliner(kit, cached, knockout) });
  if (!cached) {
    report.note(node.line, "text is drawn in Pegboard's font, which differs a little from KiCad's");
  }
  if (node.name !== "gr_text_box") return;
  if (!cached) report.warn(node.line, "the lines of a text box are not wrapped");
  if (node.flag("border") ?? node.child("stroke")) {
    addDrawing(reading, node, node.child("pts") ? "gr_poly" : "gr_rect");
  }
}

/** Gives the letters of a text about its own origin, unless it has changed since they were saved. */
type Glyphs = (lettering: Lettering) => Ring[] | undefined;

// KiCad saves the outlines of text in any font but its own.
function cachedGlyphs(
  kit: PolygonKit,
  node: Node,
  { text, size, pose }: Lettering,
): Glyphs | undefined {
  const polygons = node.child("render_cache")?.all("polygon") ?? [];
  if (polygons.length === 0) return undefined;
  const toOwn = invert(poseTransform(pose));
  const rings = polygons.flatMap((polygon) => {
    const contours = polygon.all("pts").flatMap((points) => readPolygon(points) ?? [])
      .map((path) => transformPoints(flattenPath(path, CHORD_TOLERANCE), toOwn).subarray(0, -2));
    return kit.simplify(contours, "even-odd");
  });
  return (now) => now.text === text && now.size === size ? kit.union(rings) : undefined;
}

function outliner(
  kit: PolygonKit,
  cached: Glyphs | undefined,
  knockout: boolean,
): Lettering["outlines"] {
  return (lettering) => {
    const saved = cached?.(lettering);
    const rings = knockout ? knockedOut(kit, lettering, saved) : saved;
    return rings && kit.toTree(rings).map((island) => ({ points: cutInContour(island) }));
  };
}

function knockedOut(kit: PolygonKit, lettering: Lettering, saved: Ring[] | undefined): Ring[] {
  const width = strokeWidthOf(lettering);
  const letters = saved ??
    kit.thicken(strokeText(lettering.text, lettering).map(({ points }) => points), width / 2);
  if (letters.length === 0) return [];
  const margin = Math.round(Math.max(width / 2, lettering.size / 9));
  return kit.difference([boxRing(padBox(ringsBox(letters), margin))], letters);
}
