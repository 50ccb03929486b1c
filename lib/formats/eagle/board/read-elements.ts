import type { Pose } from "../../../design/pose.ts";
import { poseTransform } from "../../../design/pose.ts";
import { invert, normalizeDegrees, transformPoint } from "../../../geometry/transform.ts";
import { mirroredLayer } from "../layers.ts";
import { eaglePose, placeholderOf } from "../library/lettering.ts";
import type { EaglePackage, EagleText } from "../library/package.ts";
import { readPackage, readText } from "../xml/read-drawing.ts";
import type { Tag } from "../xml/tag.ts";
import type { Loading } from "./loading.ts";
import { fillPlaceholder } from "./placeholders.ts";

/** A part as the file has it. */
export interface Element {
  readonly line: number;
  readonly name: string;
  readonly value: string;
  readonly populate: boolean;
  readonly package: EaglePackage;
  readonly pose: Pose;
  /** EAGLE's own angle, which is applied before mirroring. */
  readonly angle: number;
  readonly fields: ReadonlyMap<string, string>;
  /** All the text that it shows, in its package's coordinates. */
  readonly texts: readonly EagleText[];
}

/** Reads a board's elements with their packages, as its current assembly variant has them. */
export function readElements(loading: Loading, board: Tag): Element[] {
  const packages = readPackages(loading, board);
  const variant = currentVariant(loading, board);
  return board.all("elements", "element").map((tag) => {
    const [name, library, wanted] = ["name", "library", "package"].map((key) => tag.string(key));
    const found = packages.get(JSON.stringify([library, tag.string("library_urn", ""), wanted])) ??
      packages.get(JSON.stringify([library, wanted]));
    if (!found) {
      throw tag.error(`${name} needs the package ${wanted} of ${library}, which the file lacks`);
    }
    const orientation = tag.orientation();
    const chosen = tag.all("variant").find((each) => each.string("name") === variant) ?? tag;
    const fields = new Map(
      tag.all("attribute").map((
        each,
      ) => [each.string("name").toUpperCase(), each.string("value", "")]),
    );
    fields.delete("NAME");
    fields.delete("VALUE");
    const element = {
      line: tag.line,
      name,
      value: chosen.string("value", tag.string("value", "")),
      populate: chosen.flag("populate", tag.flag("populate", true)),
      package: found,
      pose: eaglePose({ ...tag.point(), ...orientation }),
      angle: orientation.rotation,
      fields,
    };
    return { ...element, texts: textsOf(loading, tag, element) };
  });
}

// Since EAGLE 8 two libraries may share a name, and differ in their URN.
function readPackages({ report }: Loading, board: Tag): Map<string, EaglePackage> {
  const packages = new Map<string, EaglePackage>();
  for (const library of board.all("libraries", "library")) {
    const [name, urn] = [library.string("name", ""), library.string("urn", "")];
    for (const tag of library.all("packages", "package")) {
      const found = readPackage(tag, report);
      packages.set(JSON.stringify([name, urn, found.name]), found);
      packages.set(JSON.stringify([name, found.name]), found);
    }
  }
  return packages;
}

function currentVariant({ report }: Loading, board: Tag): string | undefined {
  const variants = board.all("variantdefs", "variantdef");
  const current = variants.find((tag) => tag.flag("current", false))?.string("name");
  if (board.all("elements", "element", "variant").length > 0) {
    const which = current === undefined ? "the default one" : `"${current}", the current one`;
    report.note(
      variants[0]?.line ?? 1,
      `of the assembly variants, parts are fitted as in ${which}`,
    );
  }
  return current;
}

// A smashed part shows its attributes where they were put, instead of its package's placeholders.
function textsOf(loading: Loading, tag: Tag, element: Omit<Element, "texts">): EagleText[] {
  const smashed = tag.flag("smashed", false);
  const shown = tag.all("attribute").flatMap((attribute) => {
    const display = attribute.choice("display", ["value", "off", "name", "both"]);
    const placed = ["x", "layer", "size"].every((key) => key in attribute.attributes);
    if (display === "off" || !placed) return [];
    const name = attribute.string("name").toUpperCase();
    const own = { NAME: element.name, VALUE: element.value }[name] ?? element.fields.get(name);
    const text = { value: `>${name}`, name, both: `${name} = ${own}` }[display];
    return [{ name, text: intoPackage(readText(attribute, text), element) }];
  });
  const fixed = element.package.texts.filter((text) => {
    const name = placeholderOf(text);
    return !name || !(smashed || shown.some((each) => each.name === name));
  });
  return [...shown.map(({ text }) => text), ...fixed]
    .map((text) => fillPlaceholder(loading, text, element.fields));
}

function intoPackage(text: EagleText, { pose, angle }: Omit<Element, "texts">): EagleText {
  const mirrored = text.mirrored !== pose.mirrored;
  return {
    ...text,
    ...transformPoint(invert(poseTransform(pose)), text.x, text.y),
    layer: pose.mirrored ? mirroredLayer(text.layer) : text.layer,
    rotation: normalizeDegrees(text.rotation + (mirrored ? angle : -angle)),
    mirrored,
  };
}
