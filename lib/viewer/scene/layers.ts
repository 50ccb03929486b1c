import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { isCopper, type Role } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Paint, ViewCoat, ViewSpec } from "../../artwork/view-spec.ts";
import type { Look } from "../../fab/live-session.ts";
import { chosenLayers, styledLayers } from "../../fab/render/layers.ts";
import type { LayerEntry } from "../picture.ts";

/** The coats of a picture, the lowest first, and the rows that govern them, the highest first. */
export interface Layering {
  readonly coats: readonly ViewCoat[];
  readonly layers: readonly LayerEntry[];
}

const AIRWIRES: ViewCoat = { name: "airwires", graphics: [], color: [0.95, 0.85, 0.3], opacity: 1 };
/** More planes than this, one over another, are only a tint that hides the far side. */
const MOST_INNER_SHOWN = 4;
const ALONE: Paint = { color: [0.85, 0.65, 0.3], opacity: 1 };

/** Lays out a set of files in the colours of `render`. What would hide the copper starts hidden. */
export function fileLayers(stack: Stack): Layering {
  const drawn = chosenLayers(stack, undefined).filter((layer) => visibleGraphics(layer).length > 0);
  const coats = styledLayers(stack, drawn, { colors: [], opacity: [] }).map((coat, i) => ({
    ...coat,
    name: drawn[i].name,
    // What is redrawn to be seen better loses its names.
    ...isCopper(drawn[i]) && { graphics: visibleGraphics(drawn[i]) },
    ...drawn.length === 1 && ALONE,
  }));
  const hasCopper = drawn.some(isCopper);
  const hasOuter = drawn.some(({ role }) => role === "top copper" || role === "bottom copper");
  const inner = hasOuter ? drawn.filter(({ role }) => role === "inner copper").length : 0;
  const layers = coats.map(({ name, color, opacity }, i): LayerEntry => {
    const { role } = drawn[i];
    const visible = role === "inner copper"
      ? inner <= MOST_INNER_SHOWN
      : !hasCopper || /copper|silk|outline|drill/.test(role);
    return { name, role, color, opacity, visible };
  });
  if (!hasCopper) return { coats, layers: layers.reverse() };
  const { graphics: _, ...airwires } = AIRWIRES;
  layers.push({ ...airwires, role: "overlay", visible: true });
  return { coats: [...coats, AIRWIRES], layers: layers.reverse() };
}

/** Lays out a board as its view says, with the layers that it hides ready to be switched on. */
export function viewLayers(stack: Stack, view: ViewSpec, look: Look | undefined): Layering {
  const roles = new Map<string, Role>(stack.layers.map(({ name, role }) => [name, role]));
  const order = chosenLayers(stack, undefined).map(({ name }) => name);
  if (view.flipped) order.reverse();
  const coats = [...view.coats];
  const hidden = look?.layers.filter(({ visible }) => !visible) ?? [];
  for (const { name, traceColor: color } of hidden) {
    const graphics = stack.layers.find((layer) => layer.name === name)?.graphics ?? [];
    if (graphics.length === 0) continue;
    const above = coats.findIndex((coat) => order.indexOf(coat.name) > order.indexOf(name));
    coats.splice(above < 0 ? coats.length : above, 0, { name, graphics, color, opacity: 0.7 });
  }
  if (!coats.some(({ name }) => name === AIRWIRES.name)) coats.push(AIRWIRES);
  const drawn = coats.filter(({ name, graphics }) => graphics.length > 0 || name === AIRWIRES.name);
  const layers = [...Map.groupBy(drawn, ({ name }) => name)].map((
    [name, [{ color, opacity }]],
  ): LayerEntry => ({
    name,
    role: roles.get(name) ?? "overlay",
    color,
    opacity,
    visible: name === AIRWIRES.name
      ? look?.airwires ?? true
      : !hidden.some((layer) => layer.name === name),
  }));
  return { coats: drawn, layers: layers.reverse() };
}
