import { basename } from "node:path";
import type { Layer, Role } from "../../artwork/layer.ts";
import { copperLayers, type Stack } from "../../artwork/stack.ts";
import { parseColor, type Rgb } from "../../base/color.ts";
import { PegboardError } from "../../base/problem.ts";
import { didYouMean, listNames } from "../../base/suggest.ts";
import { wildcardPattern } from "../../base/wildcard.ts";
import type { SceneLayer } from "../../render/scene.ts";
import { shownGraphics } from "../../render/shown-graphics.ts";
import type { ByLayer, RenderSettings } from "./options.ts";

/**
 * Each role's opacity and colours, from the lowest layer of a picture up. Layers of one role take
 * the colours in turn. All of them show on white and on black.
 */
const LOOKS: Readonly<Record<Role, readonly [opacity: number, ...colors: string[]]>> = {
  "other": [0.6, "#6b7280", "#8a6d3b", "#3b7f8a", "#7d5a8c", "#5f7f3b", "#9a5560"],
  "netlist": [0.6, "#4f6f8f"],
  "bottom paste": [0.6, "#4f8f9f"],
  "bottom silk": [0.8, "#9a5fb5"],
  "bottom mask": [0.5, "#1f9e9e"],
  "bottom copper": [0.7, "#2457c5"],
  "inner copper": [0.4, "#2e8b3d", "#c2710c", "#8e44ad", "#0e8a8a", "#8f8a12", "#b83280"],
  "top copper": [0.7, "#c62828"],
  "top mask": [0.5, "#7b2fa0"],
  "top paste": [0.6, "#8c8c96"],
  "top silk": [0.9, "#e0b000"],
  "placement": [0.8, "#0b7fab", "#b5651d"],
  "outline": [1, "#8a7a00"],
  "drill": [1, "#30343b"],
};
const BLACK: Rgb = [0, 0, 0];

/** Gives the layers that are asked for, or else all of them, the lowest first. */
export function chosenLayers(stack: Stack, selectors: readonly string[] | undefined): Layer[] {
  const [roles, copper] = [Object.keys(LOOKS), copperLayers(stack)];
  const all = stack.layers.toSorted((a, b) =>
    roles.indexOf(a.role) - roles.indexOf(b.role) || copper.indexOf(b) - copper.indexOf(a)
  );
  return selectors ? [...new Set(selectors.flatMap((each) => pick(all, each)))] : all;
}

/** Gives each chosen layer its colour and opacity. A layer on its own is solid black. */
export function styledLayers(
  stack: Stack,
  chosen: readonly Layer[],
  settings: Pick<RenderSettings, "colors" | "opacity">,
): SceneLayer[] {
  const colors = valuesByLayer(stack, settings.colors);
  const opacities = valuesByLayer(stack, settings.opacity);
  const drawn = chosen.filter(({ graphics, holes, slots }) =>
    graphics.length + holes.length + slots.length > 0
  );
  const alone = drawn.length === 1;
  return drawn.map((layer) => {
    const [opacity, ...palette] = LOOKS[layer.role];
    const turn = stack.layers.filter(({ role }) => role === layer.role).indexOf(layer);
    const usual = alone ? BLACK : parseColor(palette[turn % palette.length], "a layer's colour");
    return {
      name: layer.name,
      graphics: shownGraphics(layer),
      color: colors.get(layer) ?? usual,
      opacity: opacities.get(layer) ?? (alone ? 1 : opacity),
    };
  });
}

function valuesByLayer<T>(stack: Stack, values: ByLayer<T>): Map<Layer, T> {
  return new Map(
    values.flatMap(([selector, value]) =>
      pick(stack.layers, selector).map((layer) => [layer, value] as const)
    ),
  );
}

/** Finds layers by name, by role or a word of one, or by wildcard. Finding none is an error. */
function pick(layers: readonly Layer[], selector: string): Layer[] {
  const words = selector.trim().toLowerCase().replace(/[-_ ]+/g, " ");
  const pattern = wildcardPattern(selector);
  const ways: ((layer: Layer) => boolean)[] = [
    ({ name }) => name === selector,
    ({ role }) => role === words || role.split(" ").includes(words),
    ({ name }) => pattern.test(name) || pattern.test(basename(name)),
  ];
  const found = ways.map((way) => layers.filter(way)).find((some) => some.length > 0);
  if (found) return found;
  const roles = [...new Set(layers.map(({ role }) => role))];
  const known = [...roles, ...roles.flatMap((role) => role.split(" "))];
  const hint = didYouMean(selector, [...known, ...layers.map(({ name }) => name)]) ||
    `; give a file's name, or one of the roles here: ${listNames(roles, "or", 20)}`;
  throw new PegboardError(`no layer is "${selector}"${hint}`);
}
