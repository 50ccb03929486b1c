import { type Box, padBox } from "../../geometry/box.ts";
import { MM } from "../../geometry/units.ts";
import type { Finding } from "../finding.ts";
import type { Connectivity } from "./connectivity.ts";
import { approaches, TOUCH } from "./feature.ts";
import { sharedBox } from "./geometry/contour.ts";
import { type Clash, partOf } from "./netlist.ts";
import { placesOf } from "./places.ts";
import { copperName, knownNames } from "./words.ts";

/** Contacts within twice this of each other are one short. */
const SPREAD = 0.1 * MM;

type Spot = Clash & { readonly box: Box };

/** Gives a finding for each place where two nets meet. */
export function findShorts(connectivity: Connectivity): Finding[] {
  const spots = connectivity.clashes.filter((clash) => !isStacked(clash)).flatMap(spotsOf);
  return placesOf(spots, ({ nets }) => nets.map((net) => copperName(net)).sort().join("\n"))
    .map((place) => shortAt(place, connectivity));
}

// Connectors lay unused pins, such as A1 and B12 of USB-C, on one pad.
function isStacked({ nets: [a, b] }: Clash): boolean {
  return a.signal === undefined && b.signal === undefined && a.pin?.part === b.pin?.part;
}

function spotsOf(clash: Clash): Spot[] {
  const { a, b } = clash;
  // One stroke can cross another many times.
  const crossings = a !== b && [a, b].every(({ feature }) => feature?.graphic.kind === "stroke")
    ? approaches(a.figure, b.figure, TOUCH)
    : [];
  return crossings.length > 0
    ? crossings.map(({ ends, box }) => ({ ...clash, at: ends[0], box: padBox(box, SPREAD) }))
    : [{ ...clash, box: sharedBox(a.figure.box, b.figure.box, SPREAD) }];
}

function shortAt(place: readonly Spot[], connectivity: Connectivity): Finding {
  const { a, b, nets, at } = place.find(({ a, b }) => a.image && b.image) ?? place[0];
  const names = [a, b].map((conductor, i) => {
    const label = connectivity.labelOf(conductor);
    return copperName(nets[i], label?.net === nets[i] ? label.pin : undefined);
  }).sort();
  const signals = knownNames(nets.map(({ signal }) => signal)).sort();
  const layer = (a.image ?? b.image)?.layer.name;
  const through = place.every(({ a, b }) => !a.feature || !b.feature);
  return {
    // With no signal on either side, nothing that was designed is broken for certain.
    severity: signals.length > 0 ? "error" : "warning",
    rule: "short",
    message: `${names[0]} is shorted to ${names[1]} on ${layer}${
      through ? ", by a plated hole" : ""
    }`,
    position: at,
    layer,
    parts: knownNames([
      ...place.flatMap(({ a, b }) => [a, b].map((each) => partOf(each, connectivity.netlist))),
      ...nets.map(({ pin }) => pin?.part),
    ]).sort(),
    signals,
  };
}
