import { required, type RuleBook } from "../../artwork/rules.ts";
import { emptyBox, includeBox, longerSide, padBox } from "../../geometry/box.ts";
import { formatMm, MM } from "../../geometry/units.ts";
import type { Finding } from "../finding.ts";
import { placeSlack } from "../rules/slack.ts";
import type { Conductor } from "./conductors.ts";
import type { Connectivity } from "./connectivity.ts";
import { type Approach, approaches, featuresOf, type Figure, nearest, TOUCH } from "./feature.ts";
import { midpoint } from "./geometry/edge.ts";
import { partOf, purposeOf } from "./netlist.ts";
import { placesOf } from "./places.ts";
import { copperName, knownNames } from "./words.ts";

/** Breaches within twice this of each other are one place. */
const SPREAD = 0.1 * MM;
/** Netless copper that no attribute explains is taken for lettering up to this size. */
const LARGEST_LETTER = 5 * MM;

interface Breach extends Approach {
  readonly a: Conductor;
  readonly b: Conductor;
  readonly least: number;
  /** Whether it is only an object's own spacing that asks for this much. */
  readonly own: boolean;
}

/** Gives a finding for each place where copper that must stay apart comes too close. */
export async function findClearances(
  connectivity: Connectivity,
  book: RuleBook,
): Promise<Finding[]> {
  const { conductors, islands } = connectivity;
  const mustPart = partingTest(connectivity);
  const clearances = conductors.all.map((each) =>
    required(book, "clearance", connectivity.netOf(each)?.signal)
  );
  const slacks = new Map(conductors.images.map((image) => [image, placeSlack(image.layer)]));
  const breaches: Breach[] = [];
  function measure(a: Conductor, figure: Figure, b: Conductor, least: number, own: boolean): void {
    if (!mustPart(a, b)) return;
    for (const found of approaches(figure, b.figure, least - slacks.get(a.image!)!)) {
      breaches.push({ ...found, box: padBox(found.box, SPREAD), a, b, least, own });
    }
  }

  for (const a of conductors.all) {
    if (!a.image) continue;
    const least = clearances[a.id];
    // Each pair is measured once, from the side that asks for more.
    for (const b of conductors.near(a.image, a.figure, least)) {
      if ((least - clearances[b.id] || b.id - a.id) > 0) measure(a, a.figure, b, least, false);
    }
  }
  for (const { copperLayer, graphic, spacing } of book.ownSpacings) {
    const image = conductors.images.find(({ number }) => number === copperLayer);
    if (!image) continue;
    for (const figure of (await featuresOf([graphic])).features) {
      const around = conductors.near(image, figure, spacing);
      const signal = graphic.attributes.get(".N")?.[0];
      const under = around.filter((each) => nearest(figure, each.figure, TOUCH));
      const a = under.find((each) =>
        each.feature!.graphic.kind === graphic.kind &&
        each.feature!.graphic.attributes.get(".N")?.[0] === signal
      ) ?? under[0];
      if (!a || spacing <= clearances[a.id]) continue;
      for (const b of around) if (spacing > clearances[b.id]) measure(a, figure, b, spacing, true);
    }
  }
  return placesOf(
    breaches,
    ({ a, b }) => `${a.image!.number} ${[islands.find(a.id), islands.find(b.id)].sort()}`,
  ).map((place) => findingAt(place, connectivity));
}

function partingTest(connectivity: Connectivity): (a: Conductor, b: Conductor) => boolean {
  const { islands, clashes } = connectivity;
  const shorted = new Set(clashes.map(({ a }) => islands.find(a.id)));
  const letters = letterIslands(connectivity);
  return (a, b) => {
    const net = connectivity.netOf(a);
    if (net && net === connectivity.netOf(b)) return false;
    // Copper with no signal that a tool has parted, such as the mark for a slot, was drawn as one.
    const isParted = a.feature?.machinedBy?.some((cut) => b.feature?.machinedBy?.includes(cut));
    if (isParted && !(net && connectivity.netOf(b))) return false;
    const first = islands.find(a.id), second = islands.find(b.id);
    if (first !== second) return !(letters.has(first) && letters.has(second));
    // Tied nets are one island, yet must keep apart everywhere but at the tie.
    return net !== undefined && !shorted.has(first) && !connectivity.areTied(a, b);
  };
}

function letterIslands(connectivity: Connectivity): Set<number> {
  const { conductors, islands } = connectivity;
  const netless = conductors.all.filter((each) => !connectivity.netOf(each));
  const letters = new Set<number>();
  for (const [island, members] of Map.groupBy(netless, ({ id }) => islands.find(id))) {
    const box = members.reduce((box, { figure }) => includeBox(box, figure.box), emptyBox());
    const isSmall = longerSide(box) <= LARGEST_LETTER;
    const isLetter = members.every((each) =>
      purposeOf(each) === "NonConductor" ||
      (isSmall && purposeOf(each) === "" && each.feature && each.feature.graphic.kind !== "flash")
    );
    if (isLetter) letters.add(island);
  }
  return letters;
}

function findingAt(place: readonly Breach[], connectivity: Connectivity): Finding {
  const { a, b, distance, ends, least, own } = place.reduce((worst, next) =>
    (Number(next.own) - Number(worst.own) || next.distance - worst.distance) < 0 ? next : worst
  );
  const nets = [a, b].map((each) => connectivity.netOf(each));
  const [first, second] = [a, b].map((each, i) =>
    copperName(nets[i], connectivity.labelOf(each)?.pin)
  );
  const layer = a.image!.layer.name;
  const pair = nets[0] || nets[1] ? `${first} and ${second}` : "two pieces of copper";
  const asker = own ? "the first's own spacing" : "the clearance";
  return {
    severity: own ? "warning" : "error",
    rule: "clearance",
    message: `${pair} are ${formatMm(distance, 4)} mm apart on ${layer}; ${asker} must be ` +
      `${formatMm(least, 4)} mm`,
    position: midpoint(ends),
    measured: Math.round(distance),
    required: least,
    layer,
    parts: knownNames([a, b].map((each) => partOf(each, connectivity.netlist))).sort(),
    signals: knownNames(nets.map((net) => net?.signal)).sort(),
    ends,
  };
}
