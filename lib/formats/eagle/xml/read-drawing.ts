import type { Report } from "../../../base/report.ts";
import { checkArcAngle } from "../../../design/vertices.ts";
import { isEagleCopper, LAYER, OUTER_COPPER } from "../layers.ts";
import {
  type EagleContact,
  type EagleDrawing,
  type EaglePackage,
  type EaglePolygon,
  type EagleText,
  type EagleWire,
  emptyPackage,
  PAD_SHAPES,
} from "../library/package.ts";
import type { Tag } from "./tag.ts";

// deno-fmt-ignore
const ALIGNS = [
  "bottom-left", "bottom-center", "bottom-right", "center-left", "center", "center-right",
  "top-left", "top-center", "top-right",
];
const STYLES = ["continuous", "longdash", "shortdash", "dashdot"] as const;

/** Reads a `<package>`. */
export function readPackage(tag: Tag, report: Report): EaglePackage {
  const found = { ...emptyPackage(tag.string("name")), line: tag.line };
  for (const item of tag.children) {
    if (item.name === "description") found.description ||= firstSentence(item.text);
    else if (item.name === "smd") {
      const layer = item.number("layer");
      if (!OUTER_COPPER.includes(layer)) throw item.wrong("layer", "1 or 16");
      found.smds.push({
        ...readContact(item),
        layer,
        dx: item.length("dx"),
        dy: item.length("dy"),
        roundness: Math.min(100, Math.max(0, item.number("roundness", 0))),
        cream: item.flag("cream", true),
      });
    } else if (item.name === "pad") {
      found.pads.push({
        ...readContact(item),
        drill: item.size("drill"),
        diameter: item.length("diameter", 0),
        shape: item.choice("shape", PAD_SHAPES, "round"),
        first: item.flag("first", false),
      });
    } else readItem(item, found, report);
  }
  return found;
}

/** Adds an item of a package or of a board's `<plain>` to a drawing. */
export function readItem(tag: Tag, into: EagleDrawing, report: Report): void {
  const { name, line } = tag;
  if (name === "wire") into.wires.push(readWire(tag));
  else if (name === "polygon") into.polygons.push(readPolygon(tag));
  else if (name === "text") into.texts.push(readText(tag, tag.text));
  else if (name === "hole") into.holes.push({ line, ...tag.point(), drill: tag.size("drill") });
  else if (name === "circle") {
    const [radius, width] = [tag.length("radius"), tag.length("width")];
    into.circles.push({ line, layer: tag.number("layer"), ...tag.point(), radius, width });
  } else if (name === "rectangle") {
    const [from, to, { rotation }] = [tag.point("1"), tag.point("2"), tag.orientation()];
    into.rectangles.push({ line, layer: tag.number("layer"), from, to, rotation });
  } else warnOfUnknown(tag, report);
}

/** Warns of an element that is left out, unless it lies on a layer that is never plotted. */
export function warnOfUnknown(tag: Tag, report: Report): void {
  const layer = tag.number("layer", LAYER.top);
  const matters = isEagleCopper(layer) || layer === LAYER.milling ||
    (layer >= LAYER.dimension && layer <= LAYER.tCream + 1) ||
    layer === LAYER.tRestrict || layer === LAYER.bRestrict;
  if (matters) report.warn(tag.line, `<${tag.name}> is not understood, and is left out`);
}

/** Reads a `<wire>`. */
export function readWire(tag: Tag): EagleWire {
  return {
    line: tag.line,
    layer: tag.number("layer"),
    from: tag.point("1"),
    to: tag.point("2"),
    width: tag.length("width"),
    curve: readCurve(tag),
    cap: tag.choice("cap", ["round", "flat"] as const),
    style: tag.choice("style", STYLES),
  };
}

/** Reads a `<polygon>`. */
export function readPolygon(tag: Tag): EaglePolygon {
  return {
    line: tag.line,
    layer: tag.number("layer"),
    width: tag.length("width"),
    vertices: tag.all("vertex").map((vertex) => ({ ...vertex.point(), curve: readCurve(vertex) })),
    pour: tag.choice("pour", ["solid", "hatch", "cutout"] as const),
  };
}

/** Reads the place and style of a `<text>`, or of an `<attribute>` that is shown as one. */
export function readText(tag: Tag, text: string): EagleText {
  const place = ALIGNS.indexOf(tag.choice("align", ALIGNS));
  return {
    line: tag.line,
    layer: tag.number("layer"),
    text,
    ...tag.point(),
    size: tag.length("size"),
    ratio: Math.min(31, Math.max(0, tag.number("ratio", 8))),
    ...tag.orientation(),
    align: (["left", "center", "right"] as const)[place % 3],
    verticalAlign: (["bottom", "middle", "top"] as const)[Math.floor(place / 3)],
  };
}

function readContact(tag: Tag): EagleContact {
  return {
    line: tag.line,
    name: tag.string("name"),
    ...tag.point(),
    rotation: tag.orientation().rotation,
    stop: tag.flag("stop", true),
    thermals: tag.flag("thermals", true),
  };
}

function readCurve(tag: Tag): number {
  const curve = tag.number("curve", 0);
  if (Math.abs(curve) >= 360) throw tag.wrong("curve", "less than 360°");
  return checkArcAngle(curve);
}

// A description is HTML, and its first line is the headline.
function firstSentence(html: string): string {
  const lines = html.slice(0, 2000).split(/\n|<(?:p|br)\b[^<>]*>/i);
  return lines.map((line) => line.replace(/<[^<>]*>/g, "").trim()).find(Boolean) ?? "";
}
