import { forEachFlat } from "../../artwork/flatten.ts";
import type { Attributes, Flash, Graphic } from "../../artwork/graphic.ts";
import type { Placement } from "../../artwork/stack.ts";
import { isClosed, type Path } from "../../geometry/path.ts";
import { normalizeDegrees, type Point } from "../../geometry/transform.ts";

const MOUNTS: Readonly<Record<string, Placement["mount"]>> = {
  SMD: "smd",
  BGA: "smd",
  TH: "through",
  PRESSFIT: "through",
  FIDUCIAL: "none",
};
const FIELDS: Readonly<Record<string, string>> = {
  ".CMfr": "Manufacturer",
  ".CMPN": "MPN",
  ".CPgN": "Package",
  ".CPgD": "Package description",
  ".CHgt": "Height",
  ".CLbN": "Library",
  ".CLbD": "Library description",
  ".CSup": "Supplier",
};

interface Extras {
  body?: Path;
  courtyard?: Path;
  firstPin?: Point;
}

/** Gives the parts of a Gerber X3 component layer, and none for any other. */
export function readComponents(graphics: readonly Graphic[], file: Attributes): Placement[] {
  const [purpose, , face] = file.get(".FileFunction") ?? [];
  if (purpose?.toLowerCase() !== "component") return [];
  const parts: { main: Flash; name: string; extras: Extras }[] = [];
  // A panel repeats names, so outlines and pins go with the latest part of theirs.
  const latest = new Map<string, { extras: Extras; placed: boolean }>();
  forEachFlat(graphics, (graphic) => {
    const name = field(graphic.attributes, ".C") || field(graphic.attributes, ".P");
    if (name === "") return;
    const [use, kind] = graphic.apertureAttributes.get(".AperFunction") ?? [];
    let part = latest.get(name);
    if (!part || (part.placed && use === "ComponentMain")) {
      latest.set(name, part = { extras: {}, placed: false });
    }
    if (graphic.kind !== "flash") {
      if (use !== "ComponentOutline" || !isClosed(graphic.path)) return;
      if (kind === "Body") part.extras.body ??= graphic.path;
      if (kind === "Courtyard") part.extras.courtyard ??= graphic.path;
    } else if (use === "ComponentMain") {
      part.placed = true;
      parts.push({ main: graphic, name, extras: part.extras });
    } else if (use === "ComponentPin" && /^A?1$/.test(field(graphic.attributes, ".P", 1))) {
      part.extras.firstPin ??= { x: graphic.x, y: graphic.y };
    }
  });
  return parts.map(({ main: { x, y, attributes }, name, extras }) => ({
    name,
    x,
    y,
    value: field(attributes, ".CVal"),
    footprint: field(attributes, ".CFtp") || field(attributes, ".CPgN"),
    side: /^bot/i.test(face ?? "") ? "bottom" : "top",
    rotation: normalizeDegrees(Number(field(attributes, ".CRot"))) || 0,
    mount: MOUNTS[field(attributes, ".CMnt").toUpperCase()] ?? "unknown",
    populate: true,
    fields: new Map(
      Object.entries(FIELDS).filter(([key]) => attributes.has(key))
        .map(([key, title]) => [title, attributes.get(key)!.join(",")]),
    ),
    ...extras,
  }));
}

/** Some versions of KiCad put quotes around a field. */
function field(attributes: Attributes, name: string, index = 0): string {
  return (attributes.get(name)?.[index] ?? "").replace(/^"(.*)"$/, "$1");
}
