import type { Part } from "../../../design/part.ts";
import { layerOnBoard, linesOf } from "../../../design/part-lines.ts";
import { raw } from "../../../design/raw.ts";
import { type Path, transformPath } from "../../../geometry/path.ts";
import { compose, type Point, rotation, translation } from "../../../geometry/transform.ts";
import { MM } from "../../../geometry/units.ts";
import { drawRegion, drawStroke } from "./drawings.ts";
import { writeExtras } from "./footprint-extras.ts";
import { writePin } from "./pads.ts";
import { at, block, Ids, quote } from "./syntax.ts";
import { writeLabel } from "./texts.ts";
import { pathOfTrace } from "./tracks.ts";
import type { Holder, Writing } from "./writing.ts";

const EXCLUSIONS = { placement: "exclude_from_pos_files", bom: "exclude_from_bom" };
const MOUNTS = { smd: ["smd"], through: ["through_hole"], none: [] } as const;

/** The attributes that keep a footprint out of KiCad's BOM and placement files. */
export const UNLISTED: readonly string[] = Object.values(EXCLUSIONS);

/** Gives the holder of a footprint's items. */
export function inFootprint(scope: string, origin: Point, angle: number): Holder {
  const inward = compose(translation(-origin.x, -origin.y), rotation(-angle));
  return { prefix: "fp", inward, ids: new Ids(scope) };
}

/** Writes a placed part. If it stands in for a deferred one, the signals are `original`'s. */
export function writeFootprint(writing: Writing, part: Part, original: Part = part): string {
  const { pose, pins, fields, populate } = part[raw];
  const { name, description, mount, unlisted, ties = [] } = part.type[raw];
  // Parts flip about Y here and about X in KiCad, and the two differ by a half turn.
  const angle = pose.rotation + (pose.mirrored ? 180 : 0);
  const holder = inFootprint(`part ${part.name}`, pose, angle);
  const tables = unlisted ? [EXCLUSIONS[unlisted]] : [];
  const attributes = [...MOUNTS[mount], ...populate && mount !== "none" ? tables : UNLISTED];
  // KiCad 6 has no mark for do-not-populate; this property is the one that its successor reads.
  const properties = new Map([...fields, ...populate ? [] : [["dnp", ""] as const]]);
  const side = pose.mirrored ? "B" : "F";
  return block(`footprint ${quote(libraryName(name))} (layer "${side}.Cu")`, [
    `(tedit 0) ${holder.ids.stamp()}`,
    at(pose, angle),
    ...description === "" ? [] : [`(descr ${quote(description)})`],
    ...ties.length > 0 ? ['(tags "net tie")'] : [],
    ...[...properties].map(([key, value]) => `(property ${quote(key)} ${quote(value)})`),
    `(attr ${attributes.join(" ")})`,
    ...writeLabel(writing, holder, part.nameLabel),
    ...writeLabel(writing, holder, part.valueLabel),
    ...writeFigures(writing, holder, part),
    ...writeBounds(holder, part, side),
    ...pins.flatMap((pin, i) =>
      writePin(writing, holder, pin, writing.signalOf(original[raw].pins[i]))
    ),
    ...writeExtras(writing, holder, part),
  ]);
}

// One colon parts the library from the footprint, and KiCad refuses the other signs.
function libraryName(name: string): string {
  return name.replace(/[\p{Cc}\\<>"]|(?<=:.*):|^:|:$/gsu, "_");
}

function writeFigures(writing: Writing, holder: Holder, part: Part): string[] {
  const { type, transform, lines } = part[raw];
  const figures = type[raw].figures.flatMap(({ layer: own, path, width }) => {
    const [layer, placed] = [
      writing.layer(layerOnBoard(part, own)),
      transformPath(path, transform),
    ];
    if (width === undefined) return drawRegion(holder, placed, layer);
    return lines ? [] : drawStroke(holder, placed, width, layer);
  });
  const edited = [...lines ? linesOf(part) : []].flatMap((trace) =>
    drawStroke(holder, pathOfTrace(writing, trace), trace[raw].width, writing.layer(trace.layer))
  );
  return [...figures, ...edited];
}

function writeBounds(holder: Holder, part: Part, side: string): string[] {
  const { type, transform } = part[raw];
  const draw = (path: Path | undefined, width: number, layer: string): string[] =>
    path ? drawStroke(holder, transformPath(path, transform), width, `"${side}.${layer}"`) : [];
  return [
    ...draw(type[raw].body, 0.1 * MM, "Fab"),
    ...draw(type[raw].courtyard, 0.05 * MM, "CrtYd"),
  ];
}
