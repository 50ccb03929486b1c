import type { ViewCoat, ViewSpec } from "../../artwork/view-spec.ts";
import { contrastTo, type Rgb } from "../../base/color.ts";
import type { Board } from "../../design/board.ts";
import { raw } from "../../design/raw.ts";

/** Turns the view's usual colours, which suit paper, to a screen's. Chosen colours stay. */
export function onScreen({ view }: Board, spec: ViewSpec): ViewSpec {
  const { screenColors } = view[raw];
  const background = screenColors.get(spec.background);
  if (!background) return spec;
  const recolor = <T extends { readonly color: Rgb }>(item: T): T => (
    { ...item, color: screenColors.get(item.color) ?? item.color }
  );
  const isContrast = ({ name }: ViewCoat): boolean => /^outline$|Origins$/.test(name);
  const coats = spec.coats.map((coat) =>
    isContrast(coat) && String(coat.color) === String(contrastTo(spec.background))
      ? { ...coat, color: contrastTo(background) }
      : recolor(coat)
  );
  // A pour on the current layer would hide the legend, which the script did not ask for.
  const silk = view.flipped ? "S2" : "S1";
  const isRaised = view.currentLayerOnTop && view.currentLayer.startsWith("L");
  const top = isRaised ? coats.findLastIndex(({ name }) => name === view.currentLayer) + 1 : 0;
  const below = coats.slice(0, top);
  return {
    ...spec,
    background,
    coats: [
      ...below.filter(({ name }) => name !== silk),
      ...below.filter(({ name }) => name === silk),
      ...coats.slice(top),
    ],
    texts: spec.texts.map(recolor),
    grids: spec.grids.map(recolor),
  };
}
