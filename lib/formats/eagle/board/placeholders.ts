import { LAYER, ourLayer } from "../layers.ts";
import { placeholderOf } from "../library/lettering.ts";
import type { EagleText } from "../library/package.ts";
import type { Loading } from "./loading.ts";

const FONT_NOTE = "text is drawn in Pegboard's font, so its shapes and lengths differ from EAGLE's";

/** Gives a text with its placeholder filled in from a part's attributes, or from the board's. */
export function fillPlaceholder(
  { attributes, report, rules }: Loading,
  given: EagleText,
  own?: ReadonlyMap<string, string>,
): EagleText {
  const { line = 1, layer } = given;
  const name = placeholderOf(given) ?? "";
  const restricts = layer === LAYER.tRestrict || layer === LAYER.bRestrict;
  if (!ourLayer(layer, rules.copper) && !restricts) return given;
  if (restricts && own && name) {
    report.warn(line, `>${name} on a restrict layer of a part is not filled in`);
  }
  report.note(line, FONT_NOTE);
  if (name === "LAST_DATE_TIME" || name === "PLOT_DATE_TIME") {
    report.warn(line, `>${name} is left blank, so that the same file gives the same artwork`);
    return { ...given, text: "" };
  }
  // A part's name and value stay placeholders, and follow later changes.
  if (own && (name === "NAME" || name === "VALUE")) return given;
  return { ...given, text: own?.get(name) ?? attributes.get(name) ?? given.text };
}
