import type { Graphic } from "../../artwork/graphic.ts";
import type { Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { type Box, emptyBox, includeBox, isEmptyBox } from "../../geometry/box.ts";
import { formatMm, MM } from "../../geometry/units.ts";
import { formatSize } from "./film-placement.ts";
import type { PageSize } from "./pdf-file.ts";

/** One page's artwork, and the box that it takes up on the page. */
export interface PlacedFilm {
  readonly name: string;
  readonly graphics: readonly Graphic[];
  readonly box: Box;
}

/** Artwork that just fills the page may pass its edge by this much through rounding. */
const SLACK = MM / 1000;

/** Warns of the films that reach past the page's edge. */
export function cropProblems(films: readonly PlacedFilm[], page: PageSize): Problem[] {
  const cropped = films.filter(({ box }) => overhangs(box, page).length > 0);
  if (cropped.length === 0) return [];
  const all = films.reduce((box, film) => includeBox(box, film.box), emptyBox());
  const plot = { width: all.x1 - all.x0, height: all.y1 - all.y0 };
  const [width, height] = [plot.width, plot.height].map((side) => Math.ceil(side / MM) + 20);
  const wayOut = plot.width <= page.width && plot.height <= page.height
    ? "with no offset it is centred, and fits"
    : `--fit shrinks it, and --page ${width}x${height}mm holds it`;
  const names = listNames(cropped.map(({ name }) => name), "and", 4);
  const message = `${names} ${cropped.length === 1 ? "is" : "are"} cropped: the plot of ` +
    `${formatSize(plot)} runs off the page of ${formatSize(page)} by ` +
    `${listNames(overhangs(all, page))}; ${wayOut}`;
  return [{ severity: "warning", message }];
}

/** Tells of the films that show nothing, and why. */
export function blankProblems(films: readonly PlacedFilm[]): Problem[] {
  return films.flatMap(({ name, graphics, box }): Problem[] => {
    if (isEmptyBox(box)) {
      return [{ severity: "note", file: name, message: "it draws nothing, so its page is empty" }];
    }
    if (mayLeaveInk(graphics)) return [];
    const message = "it draws only with apertures of no size, so its page is empty";
    return [{ severity: "warning", file: name, message }];
  });
}

function overhangs(box: Box, page: PageSize): string[] {
  const past = {
    left: -box.x0,
    right: box.x1 - page.width,
    bottom: -box.y0,
    top: box.y1 - page.height,
  };
  return Object.entries(past).filter(([, length]) => length > SLACK)
    .map(([edge, length]) => `${formatMm(length, length < MM ? 3 : 1)} mm at the ${edge}`);
}

function mayLeaveInk(graphics: readonly Graphic[]): boolean {
  return graphics.some((graphic) => {
    if (graphic.kind === "stroke") return graphic.width > 0;
    if (graphic.kind !== "flash") return true;
    return graphic.shape.kind !== "circle" || graphic.shape.diameter > 0;
  });
}
