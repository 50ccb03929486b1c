import { formatMm } from "../../geometry/units.ts";
import type { Point } from "../../geometry/transform.ts";
import type { Finding } from "../finding.ts";
import type { Conductor } from "./conductors.ts";
import type { Connectivity } from "./connectivity.ts";
import { DisjointSets } from "../../base/disjoint-sets.ts";
import { discFigure } from "./feature.ts";
import { boxGap, Bundle, type Tree, treeOf } from "./geometry/contour.ts";
import { midpoint } from "./geometry/edge.ts";
import type { Pin } from "./netlist.ts";
import { type Link, spanningLinks } from "./spanning-links.ts";
import { knownNames, pinName } from "./words.ts";
import type { Box } from "../../geometry/box.ts";

interface PinPad {
  readonly box: Box;
  readonly pin: Pin;
}

/** Gives the shortest links that each signal lacks, and its copper that reaches no pad. */
export function findOpens(connectivity: Connectivity): Finding[] {
  const { conductors, islands } = connectivity;
  const bySignal = Map.groupBy(conductors.all, (each) => connectivity.netOf(each)?.signal);
  return [...bySignal].flatMap(([signal, copper]) => {
    // KiCad gives one such name to all the stacked pins of a symbol that are left unconnected.
    if (signal === undefined || signal.startsWith("unconnected-(")) return [];
    const pieces = [...Map.groupBy(copper, ({ id }) => islands.find(id)).values()];
    if (pieces.length < 2) return [];
    const { needed = [], strays = [] } = Object.groupBy(
      pieces,
      (piece) => piece.some((each) => connectivity.labelOf(each)?.pad) ? "needed" : "strays",
    );
    // A signal with no pads at all is its largest piece.
    if (needed.length === 0) strays.sort((a, b) => a.length - b.length).pop();
    const apart = joinInsideParts(needed, connectivity);
    return [
      ...apart.length > 1 ? missingLinks(signal, apart, connectivity) : [],
      ...strays.map((piece) => strayPiece(signal, piece)),
    ];
  });
}

/** Joins the pieces that hold pads of one pin, such as the legs of a shield or a switch. */
function joinInsideParts(pieces: Conductor[][], connectivity: Connectivity): Conductor[][] {
  const pads = pieces.map((piece) => pinPadsOf(piece, connectivity));
  const leadsOn = pads.map((own) => own.some(({ pin }) => pin !== own[0].pin));
  const joined = new DisjointSets(pieces.length);
  const placed = pads.flatMap((own, piece) => own.map((pad) => ({ ...pad, piece })));
  for (const [first, ...twins] of Map.groupBy(placed, ({ pin }) => pin).values()) {
    const { piece: reached } = [first, ...twins].find(({ piece }) => leadsOn[piece]) ?? first;
    for (const { box, piece } of [first, ...twins]) {
      // Pads right above each other need their hole plated before a signal can pass between them.
      if (leadsOn[piece] && piece !== reached && boxGap(box, first.box) === 0) continue;
      joined.join(reached, piece);
    }
  }
  return [...Map.groupBy(pieces, (_, i) => joined.find(i)).values()].map((same) => same.flat());
}

function pinPadsOf(piece: readonly Conductor[], connectivity: Connectivity): PinPad[] {
  return piece.flatMap((conductor) => {
    const pin = connectivity.labelOf(conductor)?.pin;
    return pin ? [{ box: conductor.figure.box, pin }] : [];
  });
}

function missingLinks(signal: string, apart: Conductor[][], connectivity: Connectivity): Finding[] {
  const groups = apart.map((piece) => {
    const pads = pinPadsOf(piece, connectivity);
    const tree = pads.length > 0 ? treeOf(pads) : undefined;
    return piece.filter(({ feature }) => feature).map((conductor) => ({ ...conductor, tree }));
  });
  return spanningLinks(groups.filter((group) => group.length > 0)).map((link) =>
    openAt(signal, link, [link.from, link.to].map(({ tree }, i) => nearestPin(tree, link.ends[i])))
  );
}

function nearestPin(pads: Tree<PinPad> | undefined, point: Point): Pin | undefined {
  const { box } = discFigure(point);
  let best: PinPad | undefined;
  function search(tree: Tree<PinPad>): void {
    if (best && boxGap(tree.box, box) >= boxGap(best.box, box)) return;
    if (!(tree instanceof Bundle)) best = tree;
    else tree.halves.toSorted((a, b) => boxGap(a.box, box) - boxGap(b.box, box)).forEach(search);
  }
  if (pads) search(pads);
  return best?.pin;
}

function openAt(signal: string, link: Link<Conductor>, pins: (Pin | undefined)[]): Finding {
  const { distance, ends, from, to } = link;
  const [first, second] = pins.map((pin) => pin ? pinName(pin) : "a pad").sort();
  const layers = knownNames([from, to].map(({ image }) => image!.layer.name));
  const length = `${formatMm(distance, 3)} mm`;
  const lack = layers.length === 1
    ? `${length} of copper is missing on ${layers[0]}`
    : `${distance > 0 ? `${length} of copper and a via are` : "a via is"} missing between ` +
      layers.join(" and ");
  return {
    severity: "error",
    rule: "open",
    message: `"${signal}" is open between ${first} and ${second}: ${lack}`,
    position: midpoint(ends),
    measured: Math.round(distance),
    layer: layers[0],
    parts: knownNames(pins.map((pin) => pin?.part)).sort(),
    signals: [signal],
    ends,
  };
}

function strayPiece(signal: string, [{ figure, image }]: readonly Conductor[]): Finding {
  const [x, y] = figure.contours[0].path.points;
  const layer = image?.layer.name;
  return {
    severity: "warning",
    rule: "open",
    message: `a piece of "${signal}" on ${layer} is joined to none of the signal's pads`,
    position: { x, y },
    layer,
    parts: [],
    signals: [signal],
  };
}
