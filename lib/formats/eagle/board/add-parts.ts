import { Part } from "../../../design/part.ts";
import { type PartType, partTypeOf } from "../../../design/part-type.ts";
import { raw } from "../../../design/raw.ts";
import { LAYER } from "../layers.ts";
import { partLettering } from "../library/lettering.ts";
import type { EaglePackage } from "../library/package.ts";
import { packageToPartType } from "../library/part-type.ts";
import { enterLine, type Loading } from "./loading.ts";
import type { Element } from "./read-elements.ts";

/** Adds the parts, and gives them by their names in the file. Those in `edged` gave up their outline. */
export function addParts(
  loading: Loading,
  elements: readonly Element[],
  edged: ReadonlySet<Element>,
): Map<string, Part> {
  const { board, report } = loading;
  const typeOf = typeMaker(loading);
  const parts = new Map<string, Part>();
  for (const element of elements) {
    const { line, name, value, populate, pose, angle } = element;
    if (parts.has(name)) throw report.error(line, `a second part is named ${name}`);
    enterLine(loading, line);
    report.at(line, () => {
      const { texts, nameLabel, valueLabel } = partLettering(element.texts, angle);
      let type = typeOf(element.package, pose.mirrored, edged.has(element));
      if (JSON.stringify(texts) !== JSON.stringify(type[raw].texts)) {
        type = partTypeOf({ ...type[raw], texts });
      }
      const fields = [...element.fields].filter(([key, text]) =>
        key.trim() !== "" && (text !== "" || key === "SPICEGROUND")
      );
      const part = new Part(board[raw], type, name, { x: pose.x, y: pose.y }, {
        value,
        populate,
        rotation: pose.rotation,
        front: !pose.mirrored,
        fields: Object.fromEntries(fields),
      });
      for (
        const [label, spec] of [[part.nameLabel, nameLabel], [part.valueLabel, valueLabel]] as const
      ) {
        Object.assign(label[raw], { spec, width: spec.width, upright: spec.turnsInPlace ?? true });
      }
      parts.set(name, part);
    });
  }
  return parts;
}

type TypeMaker = (given: EaglePackage, mirrored: boolean, edged: boolean) => PartType;

function typeMaker({ board, rules, report }: Loading): TypeMaker {
  const { restring, usesDiameter, shapes } = rules;
  const [top, bottom] = (["top", "bottom"] as const).map((side) =>
    JSON.stringify([restring[side], usesDiameter[side], shapes[side]])
  );
  const known = new Map<EaglePackage, PartType[]>();
  const warn = (line = 1, message: string): void => report.warn(line, message);
  return (given, onBack, edged) => {
    const mirrored = onBack && top !== bottom;
    if (!known.has(given)) known.set(given, []);
    const type = known.get(given)![2 * Number(mirrored) + Number(edged)] ??= packageToPartType(
      edged ? withoutDimension(given) : given,
      rules,
      { mirrored, warn },
    );
    if (!board[raw].types.has(type.name)) board[raw].types.set(type.name, type);
    return type;
  };
}

function withoutDimension(given: EaglePackage): EaglePackage {
  const others = <T extends { layer: number }>(items: T[]): T[] =>
    items.filter(({ layer }) => layer !== LAYER.dimension);
  const { wires, circles, rectangles, polygons } = given;
  return {
    ...given,
    wires: others(wires),
    circles: others(circles),
    rectangles: others(rectangles),
    polygons: others(polygons),
  };
}
