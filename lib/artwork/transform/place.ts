import type { Problem } from "../../base/problem.ts";
import { transformPath } from "../../geometry/path.ts";
import {
  IDENTITY,
  mirrors,
  scaleOf,
  type Transform,
  transformAngle,
  transformPoint,
} from "../../geometry/transform.ts";
import { formatDecimal, roundNm } from "../../geometry/units.ts";
import { graphicMapper } from "../flatten.ts";
import { instance } from "../graphic.ts";
import type { Layer } from "../layer.ts";
import type { Placement, Stack, TestPoint } from "../stack.ts";
import { type AttributeChanges, mapAttributes, withoutDesignRules } from "./attributes.ts";

/** Moves, turns, mirrors and evenly scales all of a stack. Its graphics are shared, not copied. */
export function placeStack(stack: Stack, t: Transform): Stack {
  if (t.every((value, i) => value === IDENTITY[i])) return stack;
  return {
    ...stack,
    layers: stack.layers.map((layer) => placeLayer(layer, t)),
    placements: stack.placements.map((placement) => placePart(placement, t)),
    testPoints: stack.testPoints.map((point) => placeTestPoint(point, t)),
    ...stack.outlineGap !== undefined && { outlineGap: scaled(stack.outlineGap, t) },
    ...placeRecords(stack, t),
    // Its boxes and scores would no longer be where it says.
    ...stack.panel && { panel: undefined },
    problems: [...stack.problems, ...warnOfParts(stack, t)],
  };
}

// The rules' sizes are the board house's, so they do not scale.
function placeRecords({ ruleBook, origins }: Stack, t: Transform): Partial<Stack> {
  const map = graphicMapper(t);
  const ownSpacings = ruleBook?.ownSpacings.map((own) => ({
    ...own,
    graphic: map(own.graphic),
    spacing: scaled(own.spacing, t),
  })) ?? [];
  const waivers = ruleBook?.waivers.map(({ near, ...waiver }) => ({
    ...waiver,
    near: near && { ...transformPoint(t, near.x, near.y), radius: scaled(near.radius, t) },
  })) ?? [];
  const drawn = origins?.drawn.map((each) => ({ ...each, graphic: map(each.graphic) })) ?? [];
  return {
    ...ruleBook && { ruleBook: { ...ruleBook, ownSpacings, waivers } },
    ...origins && { origins: { ...origins, drawn } },
  };
}

function placeLayer(layer: Layer, t: Transform): Layer {
  // Its identifier would claim that the file still lines up with those that did not move.
  const attributes = new Map(layer.attributes);
  attributes.delete(".SameCoordinates");
  attributes.delete(".MD5");
  const graphics = mapAttributes(layer.graphics, attributeChanges(t));
  return {
    ...Math.abs(scaleOf(t) - 1) < 1e-12 ? layer : withoutDesignRules(layer),
    attributes,
    graphics: graphics.length > 0 ? [instance(graphics, t)] : [],
    holes: layer.holes.map((hole) => ({
      ...hole,
      ...transformPoint(t, hole.x, hole.y),
      diameter: scaled(hole.diameter, t),
    })),
    slots: layer.slots.map((slot) => ({
      ...slot,
      path: transformPath(slot.path, t),
      diameter: scaled(slot.diameter, t),
    })),
  };
}

function attributeChanges(t: Transform): AttributeChanges {
  const turn = (field: string): string =>
    Number.isFinite(Number(field)) ? formatDecimal(transformAngle(t, Number(field)), 6) : field;
  const flip = (field: string): string => field === "R" ? "M" : field === "M" ? "R" : field;
  return {
    ".CRot": (fields) => fields.map(turn),
    // The third field says whether the text is readable or mirrored.
    ".FlashText": (fields) => fields.map((field, i) => i === 2 && mirrors(t) ? flip(field) : field),
  };
}

function placePart(part: Placement, t: Transform): Placement {
  const { x, y, rotation, body, courtyard, firstPin } = part;
  return {
    ...part,
    ...transformPoint(t, x, y),
    rotation: transformAngle(t, rotation),
    ...body && { body: transformPath(body, t) },
    ...courtyard && { courtyard: transformPath(courtyard, t) },
    ...firstPin && { firstPin: transformPoint(t, firstPin.x, firstPin.y) },
  };
}

function placeTestPoint(point: TestPoint, t: Transform): TestPoint {
  const { x, y, width, height, rotation, hole } = point;
  return {
    ...point,
    ...transformPoint(t, x, y),
    width: scaled(width, t),
    height: scaled(height, t),
    rotation: transformAngle(t, rotation),
    ...hole && { hole: { ...hole, diameter: scaled(hole.diameter, t) } },
  };
}

function warnOfParts({ placements }: Stack, t: Transform): Problem[] {
  if (placements.length === 0 || !mirrors(t)) return [];
  const message = "the parts keep their sides, and their footprints are now mirror images; " +
    "most parts with more than two pins will not fit a board made from these files";
  return [{ severity: "warning", message }];
}

function scaled(length: number, t: Transform): number {
  return roundNm(length * scaleOf(t));
}
