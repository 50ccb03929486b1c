import { forEachFlat } from "../../artwork/flatten.ts";
import type { Flash } from "../../artwork/graphic.ts";
import type { Layer, Role, Side } from "../../artwork/layer.ts";
import type { BoardOutline } from "../../artwork/outline/outline.ts";
import { copperCount, copperLayers, type Stack } from "../../artwork/stack.ts";
import { isEmptyBox } from "../../geometry/box.ts";
import type { Finding } from "../finding.ts";
import { functionOf } from "./owner.ts";

const SIDES = ["top", "bottom"] as const;
const DRILLED_PAD = /^(Component|Via|Castellated)Pad$/;
const SOLDERED_PAD = /^(Component|SMD|BGA|Connector|Castellated)Pad$/;
/** Fiducials also lie back to back, with no hole between them. */
const MOST_FIDUCIALS = 4;

/** Finds the layers that a board house would ask for. */
export function checkLayers(stack: Stack, outline: BoardOutline): Finding[] {
  const wayOut = stack.layers.some(({ source }) => source) && !stack.origins
    ? "if a file draws the edge, name it with --role FILE=outline"
    : "board.outline draws one";
  const findings = isEmptyBox(outline.box)
    ? [missing("outline", `the board house cannot tell where to cut (${wayOut})`)]
    : [];
  if (!copperLayers(stack).some(isDrawn)) {
    return [...findings, missing("copper", "the board would be bare")];
  }
  return [
    ...findings,
    ...SIDES.flatMap((side) => [...missingFace(stack, side), ...missingMask(stack, side)]),
    ...missingInner(stack),
    ...missingDrill(stack),
  ];
}

function missing(what: string, why: string, severity: Finding["severity"] = "error"): Finding {
  const message = `the ${what} layer is missing or empty; ${why}`;
  return { rule: "missingLayer", severity, message, layer: what, parts: [], signals: [] };
}

function isDrawn({ graphics }: Layer): boolean {
  return graphics.length > 0;
}

function withRole({ layers }: Stack, role: Role): Layer[] {
  return layers.filter((layer) => layer.role === role);
}

function padsOn(stack: Stack, side: Side): Flash[] {
  const pads: Flash[] = [];
  for (const { graphics } of withRole(stack, `${side} copper`)) {
    forEachFlat(graphics, (pad) => pad.kind === "flash" && !pad.clear && pads.push(pad));
  }
  return pads;
}

/** A board may have copper on one face alone, unless something else tells of the other. */
function missingFace(stack: Stack, side: Side): Finding[] {
  const role = `${side} copper` as const;
  if (withRole(stack, role).length > 0) return [];
  if (withRole(stack, "inner copper").length > 0) {
    return [missing(role, "the board has inner layers")];
  }
  if (stack.layers.some(({ holes }) => holes.some(({ purpose }) => purpose === "via"))) {
    return [missing(role, "the board has vias")];
  }
  if (withRole(stack, `${side} paste`).some(isDrawn)) {
    return [missing(role, "that face has solder paste")];
  }
  return withRole(stack, `${side} mask`).some(isDrawn)
    ? [missing(role, "that face has a mask, but the board would be one-sided", "warning")]
    : [];
}

function missingInner(stack: Stack): Finding[] {
  const numbers = copperLayers(stack)
    .map(({ attributes }) => Number(attributes.get(".FileFunction")?.[1]?.slice(1)) || 0);
  const inner = withRole(stack, "inner copper").length;
  const stated = Math.max(...numbers);
  const hasFaces = copperCount(stack) === inner + 2;
  return hasFaces && stated > inner + 2
    ? [missing("inner copper", `the files tell of ${stated} copper layers, and hold ${inner + 2}`)]
    : [];
}

function missingMask(stack: Stack, side: Side): Finding[] {
  const masks = withRole(stack, `${side} mask`);
  if (masks.some(isDrawn)) return [];
  // Pads of no stated function may all be vias, under a mask that rightly has no opening.
  const isSoldered = (use: string): boolean => use ? SOLDERED_PAD.test(use) : masks.length === 0;
  return padsOn(stack, side).map(functionOf).some(isSoldered)
    ? [missing(`${side} mask`, "that face has pads to solder")]
    : [];
}

function missingDrill(stack: Stack): Finding[] {
  const drills = withRole(stack, "drill");
  const cuts = drills.flatMap(({ holes, slots }) => [...holes, ...slots]);
  const isOneSided = copperCount(stack) === 1;
  if (drills.some(isDrawn) || cuts.some(({ plated }) => isOneSided || plated !== false)) return [];
  const what = cuts.length > 0 ? "plated drill" : "drill";
  const [top, bottom] = SIDES.map((side) => padsOn(stack, side));
  const uses = [...top, ...bottom].map(functionOf);
  // Pins in unplated holes are drilled all the same.
  if (uses.some((use) => cuts.length > 0 ? use === "ViaPad" : DRILLED_PAD.test(use))) {
    return [missing(what, "the copper has pads for holes")];
  }
  if (uses.some((use) => use !== "")) return [];
  const places = new Set(top.map(({ x, y }) => `${x} ${y}`));
  const paired = bottom.filter(({ x, y, shape }) =>
    shape.kind !== "rectangle" && places.has(`${x} ${y}`)
  );
  if (paired.length > MOST_FIDUCIALS) {
    return [missing(what, `${paired.length} pads lie back to back, as those of holes do`)];
  }
  return drills.length === 0 ? [missing(what, "the board would have no holes", "warning")] : [];
}
