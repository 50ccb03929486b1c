import { Hole } from "../../../design/hole.ts";
import { raw } from "../../../design/raw.ts";
import type { Signal } from "../../../design/signal.ts";
import type { Point } from "../../../geometry/transform.ts";
import { ringDiameter, shareOf } from "../library/design-rules.ts";
import type { EagleItem } from "../library/package.ts";
import type { Tag } from "../xml/tag.ts";
import { enterLine, type Loading } from "./loading.ts";

/** A via as EAGLE describes it. */
export interface EagleVia extends EagleItem, Point {
  readonly drill: number;
  /** The least diameter; 0 leaves it to the design rules. */
  readonly diameter: number;
  readonly shape: "round" | "square" | "octagon";
  /** EAGLE's numbers for the layers at its ends. */
  readonly extent: readonly number[];
  readonly alwaysStop: boolean;
}

/** Adds a `<via>`. */
export function addVia(loading: Loading, tag: Tag, signal: Signal): void {
  const extent = /^(\d\d?)-(\d\d?)$/.exec(tag.string("extent", "1-16"));
  if (!extent) throw tag.wrong("extent", "two layers such as 1-16");
  placeVia(loading, {
    ...tag.point(),
    drill: tag.size("drill"),
    diameter: tag.length("diameter", 0),
    shape: tag.choice("shape", ["round", "square", "octagon"] as const),
    extent: extent.slice(1).map(Number),
    alwaysStop: tag.flag("alwaysstop", false),
    line: tag.line,
  }, signal);
}

/** Adds a via, sized by the design rules. */
export function placeVia(loading: Loading, via: EagleVia, signal: Signal | undefined): void {
  const { board, rules } = loading;
  const { x, y, drill, diameter: drawn, shape } = via;
  const span = spanOf(loading, via);
  if (!span) return;
  const [top, bottom] = [span[0] === 1, span[1] === rules.copper.length];
  // A micro via is a blind one, one layer deep, with a drill too fine for any other.
  const micro = top !== bottom && span[1] - span[0] === 1 && drill < rules.leastDrill &&
    drill >= rules.leastMicroDrill;
  const [outer, inner] = [rules.viaRings.outer, rules.viaRings.inner].map((ring) =>
    ringDiameter(drill, ring.usesDiameter ? drawn : 0, micro ? ring.micro : ring.via)
  );
  enterLine(loading, via.line);
  new Hole(board[raw], { x, y }, {
    via: true,
    plated: true,
    drill,
    pad: top || bottom ? outer : inner,
    tented: drill <= rules.viaStopLimit && !via.alwaysStop,
    span,
    signal,
    land: {
      shape: shape === "round" ? undefined : shape,
      innerRing: (top || bottom) && inner !== outer ? (inner - drill) / 2 : undefined,
      maskMargin: shareOf(outer, rules.stopFrame),
      thermals: rules.viaThermals,
    },
  });
}

function spanOf(
  { rules: { copper }, report }: Loading,
  { extent, line = 1 }: EagleVia,
): [number, number] | undefined {
  const [first, last] = extent.toSorted((a, b) => a - b);
  const span: [number, number] = [
    copper.findIndex((layer) => layer >= first) + 1,
    copper.findLastIndex((layer) => layer <= last) + 1,
  ];
  if (span[0] > 0 && span[0] < span[1]) return span;
  report.warn(
    line,
    `a via over layers ${first}-${last} joins no two of the layer setup, and is left out`,
  );
  return undefined;
}
