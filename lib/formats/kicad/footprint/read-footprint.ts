import type { Aperture } from "../../../design/part-extras.ts";
import { type Mount, type PartType, partTypeOf, usualMount } from "../../../design/part-type.ts";
import type { PinSpec } from "../../../design/pin-spec.ts";
import { type Pose, poseTransform } from "../../../design/pose.ts";
import { containsPoint } from "../../../geometry/measure.ts";
import { flattenPath, type Path, transformPath } from "../../../geometry/path.ts";
import { isGraphic } from "../graphic.ts";
import { isFabricated, layersOf } from "../layers.ts";
import type { Node } from "../node.ts";
import { oneLine } from "../text.ts";
import { chain } from "./chains.ts";
import { readDrawing } from "./drawing.ts";
import { type FootprintContext, Frame } from "./frame.ts";
import { readPad } from "./pads.ts";
import { readTexts } from "./texts.ts";
import { readZones } from "./zones.ts";

export type { FootprintContext };

/** A footprint as a part type, with what its one part on a board needs. Y is KiCad's, negated. */
export interface KicadFootprint {
  /** Holds this instance's labels, texts, keep-outs and cut-outs too. */
  readonly type: PartType;
  readonly pose: Pose;
  /** May be empty, or the same as another's. */
  readonly reference: string;
  readonly value: string;
  readonly populate: boolean;
  /** Its other properties, for the BOM. */
  readonly fields: Record<string, string>;
  /** The `(pad …)` of each of the type's pins, in their order, for its net. */
  readonly pads: readonly Node[];
  /** What it adds to the board's own edge, in the board's coordinates. */
  readonly edges: readonly Path[];
  /** Its zones that pour copper, which are stored as a board's own are. */
  readonly zones: readonly Node[];
}

const READ = new Set(["layer", "pad", "zone", "property", "fp_text", "fp_text_box"]);
/** Properties that KiCad keeps for itself. */
const NOT_FIELDS = /^(Reference|Value|Footprint|Sheet ?(name|file)|ki_.*|dnp|exclude_from_.*)$/;
const TOLERANCE = 10_000;

/** Reads `(footprint …)` or the older `(module …)`. `name` replaces the name that it states. */
export function readFootprint(
  node: Node,
  context: FootprintContext,
  name?: string,
): KicadFootprint {
  const frame = new Frame(node, context);
  const id = node.atoms[0] ?? "";
  const [pins, pads, apertures] = [[] as PinSpec[], [] as Node[], [] as Aperture[]];
  for (const child of node.children) {
    if (child.name === "pad") {
      const pad = readPad(child, frame);
      apertures.push(...pad.apertures);
      if (!pad.pin) continue;
      pins.push(pad.pin);
      pads.push(child);
    } else if (!READ.has(child.name) && !isGraphic(child)) {
      const layer = layersOf(child).find(isFabricated);
      if (layer) context.warn(child, `a footprint's (${child.name} …) on ${layer} is left out`);
    }
  }
  const { properties, ...texts } = readTexts(frame, id);
  const { figures, edges: lines, ...outlines } = readDrawing(frame);
  const zones = readZones(frame);
  const { cutouts, edges } = sortEdges(lines, pins);
  const attributes = node.child("attr")?.atoms ?? [];
  const type = partTypeOf({
    name: oneLine(name ?? id.slice(id.indexOf(":") + 1)) || "footprint",
    description: node.child("descr")?.atoms[0] ?? "",
    pins,
    figures: [...figures, ...zones.figures],
    center: { x: 0, y: 0 },
    ...outlines,
    ...texts,
    ...listing(attributes, pins),
    apertures,
    keepouts: zones.keepouts,
    cutouts,
    edges: context.board ? [] : edges,
    ties: node.child("net_tie_pad_groups")?.atoms.map((group) => group.split(",").map(oneLine)),
  });
  const fields = [...properties].map(([key, text]) => [oneLine(key), text])
    .filter(([key, text]) => key !== "" && text !== "" && text !== "~" && !NOT_FIELDS.test(key));
  return {
    type,
    pose: frame.pose,
    reference: oneLine(properties.get("Reference") ?? ""),
    value: properties.get("Value") ?? "",
    // KiCad 7 has no attribute for this, and copies the schematic's mark as a property.
    populate: !attributes.includes("dnp") && properties.get("dnp") !== "",
    fields: Object.fromEntries(fields),
    pads,
    edges: edges.map((path) => transformPath(path, poseTransform(frame.pose))),
    zones: zones.pours,
  };
}

/** A loop beside a part's pads is an opening for it. One around them is the shape of a board. */
function sortEdges(lines: Path[], pins: readonly PinSpec[]): { cutouts: Path[]; edges: Path[] } {
  if (pins.length === 0) return { cutouts: [], edges: lines };
  const { loops, rest } = chain(lines);
  const cutouts = loops.filter((loop) => {
    const points = flattenPath(loop, TOLERANCE);
    return !pins.some(({ x, y }) => containsPoint(points, x, y));
  });
  return { cutouts, edges: [...loops.filter((loop) => !cutouts.includes(loop)), ...rest] };
}

function listing(
  attributes: readonly string[],
  pins: readonly PinSpec[],
): { mount: Mount; unlisted?: "bom" | "placement" } {
  const has = (name: string): boolean => attributes.includes(name);
  const [noBom, noPlace] = [has("exclude_from_bom"), has("exclude_from_pos_files")];
  if (has("virtual") || noBom && noPlace) return { mount: "none" };
  const mount = has("smd") ? "smd" : has("through_hole") ? "through" : usualMount(pins);
  return { mount, unlisted: noBom ? "bom" : noPlace ? "placement" : undefined };
}
