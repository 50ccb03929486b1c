import { PLAIN_INK, stroke } from "../../artwork/graphic.ts";
import { createLayer, type Layer } from "../../artwork/layer.ts";
import { joinSpecifications } from "../../artwork/merge/join.ts";
import { createStack, type PanelFacts, type Stack } from "../../artwork/stack.ts";
import type { Problem } from "../../base/problem.ts";
import { boxArea } from "../../geometry/box.ts";
import { signedArea } from "../../geometry/measure.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import { transformAngle } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import type { Copy, Substrate } from "../plan.ts";
import type { Furniture } from "../rails/furnish.ts";
import { panelImages } from "./images.ts";
import { panelRecords } from "./records.ts";

const OUTLINE_PEN = 0.1 * MM;
const PROFILE_INK = { ...PLAIN_INK, apertureAttributes: new Map([[".AperFunction", ["Profile"]]]) };

/** What the earlier stages made. */
export interface PanelParts {
  readonly copies: readonly Copy[];
  readonly substrate: Substrate;
  readonly furniture: Furniture;
  readonly problems: readonly Problem[];
}

/** Puts a panel together as one stack, which holds each board's artwork once. */
export function assemble(kit: PolygonKit, name: string, parts: PanelParts): Stack {
  const { copies, substrate, furniture } = parts;
  const problems = [...parts.problems];
  const stacks = [...new Set(copies.map(({ design }) => design.stack))];
  const records = panelRecords(copies);
  const graphics = substrate.contours.map((path) => stroke(path, OUTLINE_PEN, PROFILE_INK));
  const holes = [...substrate.bites, ...furniture.holes];
  const layers = [
    ...panelImages(kit, copies, substrate.box, furniture.graphics, problems),
    createLayer("outline", "outline", { graphics }),
    ...records.layers,
    ...holes.length > 0 ? [createLayer("panel holes", "drill", { holes })] : [],
    ...furniture.layers,
  ];
  // A job file's stack-up and design rules are true of the panel only if it has no other board.
  const jobs = stacks.length === 1 ? stacks[0].layers.filter(({ source }) => source?.job) : [];
  return createStack(name, {
    ...records,
    layers: [...layers.map(asArray), ...jobs],
    specification: joinSpecifications(stacks, problems),
    // The contours close exactly, and a narrow tab is no gap to be bridged.
    outlineGap: 0,
    panel: factsOf(copies, substrate),
    problems,
  });
}

/** Says in Gerber's word that a file is of a customer's panel. */
function asArray(layer: Layer): Layer {
  return { ...layer, attributes: new Map(layer.attributes).set(".Part", ["Array"]) };
}

function factsOf(copies: readonly Copy[], { box, scores }: Substrate): PanelFacts {
  const area = copies.flatMap(({ design: { piece } }) => [piece.outer, ...piece.cutouts])
    .reduce((sum, path) => sum + signedArea(path), 0);
  return {
    width: box.x1 - box.x0,
    height: box.y1 - box.y0,
    used: area / boxArea(box),
    copies: copies.map(({ number, design, transform, box }) => ({
      number,
      name: design.stack.name,
      rotation: transformAngle(transform, 0),
      box,
    })),
    scores,
  };
}
