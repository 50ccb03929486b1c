import { Hole } from "../../../design/hole.ts";
import { raw } from "../../../design/raw.ts";
import type { Signal } from "../../../design/signal.ts";
import { ringDiameter, shareOf } from "../library/design-rules.ts";
import type { Tag } from "../xml/tag.ts";
import { enterLine, type Loading } from "./loading.ts";

/** Adds a `<via>`, sized by the design rules. */
export function addVia(loading: Loading, tag: Tag, signal: Signal): void {
  const { board, rules } = loading;
  const [drill, drawn] = [tag.size("drill"), tag.length("diameter", 0)];
  const span = spanOf(loading, tag);
  if (!span) return;
  const [top, bottom] = [span[0] === 1, span[1] === rules.copper.length];
  // A micro via is a blind one, one layer deep, with a drill too fine for any other.
  const micro = top !== bottom && span[1] - span[0] === 1 && drill < rules.leastDrill &&
    drill >= rules.leastMicroDrill;
  const [outer, inner] = [rules.viaRings.outer, rules.viaRings.inner].map((ring) =>
    ringDiameter(drill, ring.usesDiameter ? drawn : 0, micro ? ring.micro : ring.via)
  );
  const shape = tag.choice("shape", ["round", "square", "octagon"] as const);
  enterLine(loading, tag.line);
  new Hole(board[raw], tag.point(), {
    via: true,
    plated: true,
    drill,
    pad: top || bottom ? outer : inner,
    tented: drill <= rules.viaStopLimit && !tag.flag("alwaysstop", false),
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

function spanOf({ rules: { copper }, report }: Loading, tag: Tag): [number, number] | undefined {
  const match = /^(\d\d?)-(\d\d?)$/.exec(tag.string("extent", "1-16"));
  if (!match) throw tag.wrong("extent", "two layers such as 1-16");
  const [first, last] = match.slice(1).map(Number).sort((a, b) => a - b);
  const span: [number, number] = [
    copper.findIndex((layer) => layer >= first) + 1,
    copper.findLastIndex((layer) => layer <= last) + 1,
  ];
  if (span[0] > 0 && span[0] < span[1]) return span;
  report.warn(
    tag.line,
    `a via over layers ${match[0]} joins no two of the layer setup, and is left out`,
  );
  return undefined;
}
