import type { Aperture, PartKeepout } from "../../../design/part-extras.ts";
import {
  type FigureSpec,
  type PartType,
  partTypeOf,
  usualMount,
} from "../../../design/part-type.ts";
import { isEagleCopper, LAYER, ourLayer, OUTER_COPPER } from "../layers.ts";
import { contoursOf } from "./contours.ts";
import { customPads } from "./custom-pads.ts";
import { DEFAULT_RULES, type EagleRules, shareOf } from "./design-rules.ts";
import { partLettering } from "./lettering.ts";
import type { EagleHole, EaglePackage } from "./package.ts";
import { packageCuts } from "./package-cuts.ts";
import { holePin, landOf, padPin, smdPin } from "./pads.ts";
import { areasOf, restrictedLayer, restrictLetters } from "./restrict.ts";
import { HAIRLINE, inkOf, type Mark, marksOf } from "./shapes.ts";

/** How a package becomes a part type. */
export interface TypeOptions {
  /** For a part on the back, whose pads take the rules of the bottom layer on its own side. */
  readonly mirrored?: boolean;
  /** Is told of what is left out. */
  readonly warn?: (line: number | undefined, message: string) => void;
}

/** Makes a part type of a package, with its pads sized by design rules. */
export function packageToPartType(
  given: EaglePackage,
  rules: EagleRules = DEFAULT_RULES,
  { mirrored = false, warn }: TypeOptions = {},
): PartType {
  const contacts = [
    ...given.pads.map((pad) => padPin(pad, rules, mirrored)),
    ...given.smds.map((smd) => smdPin(smd, rules)),
  ];
  const custom = customPads(given, contacts);
  const marks = marksOf(custom.rest);
  for (const { layer, line } of [...marks, ...given.texts]) {
    if (!isEagleCopper(layer) || OUTER_COPPER.includes(layer)) continue;
    warn?.(line, `the package ${given.name} draws on inner copper, which is left out`);
  }
  const { loops: rooms } = contoursOf(marks.filter(({ layer }) => layer === LAYER.tKeepout));
  return partTypeOf({
    name: given.name,
    description: given.description,
    ...packageCuts(marks, [...contacts, ...custom.pins, ...given.holes.map(holePin)]),
    figures: inkOf(custom.rest).flatMap(figuresOf),
    apertures: given.holes.flatMap((hole) => openingsOf(hole, rules)),
    keepouts: [...marks, ...restrictLetters(given.texts)].flatMap(keepoutsOf),
    ...partLettering(given.texts),
    body: undefined,
    courtyard: rooms.length === 1 ? rooms[0] : undefined,
    center: { x: 0, y: 0 },
    mount: usualMount(contacts),
  });
}

function figuresOf({ layer: number, path, width, filled }: Mark): FigureSpec[] {
  const layer = ourLayer(number, OUTER_COPPER);
  if (!layer) return [];
  if (!filled) return [{ layer, path, width: Math.max(width, HAIRLINE) }];
  return [{ layer, path, width: undefined }, ...width > 0 ? [{ layer, path, width }] : []];
}

function keepoutsOf(mark: Mark): PartKeepout[] {
  const layer = restrictedLayer(mark);
  if (layer !== LAYER.top && layer !== LAYER.bottom) return [];
  return areasOf(mark).map((path) => ({ path, levels: [layer === LAYER.top ? "near" : "far"] }));
}

function openingsOf({ x, y, drill }: EagleHole, rules: EagleRules): Aperture[] {
  const pad = { ...landOf("round", drill, 0, rules), maskMargin: shareOf(drill, rules.stopFrame) };
  return [{ layer: "M1", x, y, pad }, { layer: "M2", x, y, pad }];
}
