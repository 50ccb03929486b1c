import { bottomLayerNumber } from "../../artwork/file-function.ts";
import type { RuleBook } from "../../artwork/rules.ts";
import type { Stack } from "../../artwork/stack.ts";
import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import { MM } from "../../geometry/units.ts";
import type { Finding } from "../finding.ts";
import { findClearances } from "./clearance.ts";
import { Conductors } from "./conductors.ts";
import { Connectivity } from "./connectivity.ts";
import { copperImages } from "./images.ts";
import { machinedImages } from "./machining.ts";
import { attributeNetlist, type Net, Netlist, purposeOf } from "./netlist.ts";
import { findOpens } from "./opens.ts";
import { findShorts } from "./shorts.ts";
import { testPointNetlist } from "./test-points.ts";
import { remark } from "./words.ts";

/** Two netlists that put a fault this close together mean the same one. */
const SAME_FAULT = 0.2 * MM;

/** Works out what the copper and the plated holes join, and finds shorts, opens and tight gaps. */
export async function checkCopper(stack: Stack, book: RuleBook): Promise<Finding[]> {
  const conductors = await conductorsOf(stack);
  if (conductors.all.every(({ feature }) => !feature)) return [];
  const stated = attributeNetlist(conductors);
  const { netlist: probed, findings: ofPoints } = testPointNetlist(stack.testPoints, conductors);
  const netlist = [stated, probed].find((each) => each?.hasSignals) ?? new Netlist();
  const connectivity = new Connectivity(conductors, netlist);
  const lack = lackOf(stack, conductors);
  const faultsOf = (joined: Connectivity): Finding[] => [
    ...findShorts(joined),
    ...lack ? [] : findOpens(joined),
  ];
  const faults = faultsOf(connectivity);
  const further = probed?.hasSignals && probed !== netlist && !agrees(probed, connectivity)
    ? elsewhere(faultsOf(new Connectivity(conductors, withTies(probed, stated))), faults)
    : [];
  return [
    ...remarksOn(connectivity, lack),
    ...ofPoints,
    ...faults,
    ...further.map((each) => ({ ...each, message: `by the test netlist, ${each.message}` })),
    ...await findClearances(connectivity, book),
  ];
}

/** Gives the opens that have two ends, and nothing else: the airwires of a plotted board. */
export async function missingLinksOf(stack: Stack): Promise<Required<Finding>[]> {
  const conductors = await conductorsOf(stack);
  const opens = findOpens(new Connectivity(conductors, attributeNetlist(conductors)));
  return opens.filter((open): open is Required<Finding> => open.ends !== undefined);
}

async function conductorsOf(stack: Stack): Promise<Conductors> {
  const etched = new Conductors(stack, await copperImages(stack));
  // With no names there is no open to find, and the two sides of a cut would pass for two signals.
  const isNamed = stack.testPoints.length > 0 ||
    etched.all.some(({ feature }) => feature?.graphic.attributes.has(".N"));
  const machined = isNamed && await machinedImages(stack, etched);
  return machined ? new Conductors(stack, machined, etched) : etched;
}

/** Names what is missing from a set, without which every signal would seem to be open. */
function lackOf(stack: Stack, { all, images }: Conductors): string | undefined {
  const expectsHoles = stack.testPoints.length > 0
    ? stack.testPoints.some(({ hole }) => hole?.plated)
    : all.some((each) => ["ViaPad", "ComponentPad"].includes(purposeOf(each)));
  if (!expectsHoles || !images.some(({ layer }) => layer.source)) return undefined;
  const cuts = stack.layers.flatMap(({ holes, slots }) => [...holes, ...slots]);
  const isOneSided = images.length === 1 && all.every((each) => purposeOf(each) !== "ViaPad");
  if (isOneSided && bottomLayerNumber(stack) === 2) return undefined;
  if (images.length < bottomLayerNumber(stack)) return "a copper layer is missing";
  return cuts.some(({ plated }) => plated !== false) ? undefined : "the plated holes are missing";
}

/** Tells whether a netlist sorts the pads just as the copper's own names do, under any names. */
function agrees(netlist: Netlist, connectivity: Connectivity): boolean {
  const [forth, taken] = [new Map<Net, Net>(), new Set<Net>()];
  return netlist.clashes.length === 0 && [...netlist.labels].every(([id, { net }]) => {
    const own = connectivity.netOf(connectivity.conductors.all[id]);
    if (!own) return net.signal === undefined;
    if (!forth.has(net) && !taken.has(own)) forth.set(net, own);
    taken.add(own);
    return forth.get(net) === own;
  });
}

function withTies(netlist: Netlist, { ties }: Netlist): Netlist {
  for (const id of ties.keys()) netlist.ties.set(id, []);
  return netlist;
}

function elsewhere(findings: readonly Finding[], known: readonly Finding[]): Finding[] {
  const search = indexPoints(known.map(({ position }) => position!));
  return findings.filter(({ rule, position }) =>
    !search(boxAround(position!, SAME_FAULT)).some((i) => known[i].rule === rule)
  );
}

function remarksOn(connectivity: Connectivity, lack: string | undefined): Finding[] {
  const { conductors: { images, guessedPlated }, netlist } = connectivity;
  const remarks = images.filter(({ guess }) => guess).map(({ layer, guess }) =>
    remark(
      "note",
      `took ${layer.name} for a negative, which draws where there is no copper: ${guess}`,
    )
  );
  if (!netlist.hasSignals) {
    const cause = "no signal is named, by X2 attributes or by an IPC-D-356 netlist that fits";
    return [...remarks, remark("note", `shorts and opens were not checked: ${cause}`)];
  }
  if (lack) remarks.push(remark("warning", `opens were not checked, since ${lack}`));
  if (guessedPlated > 0) {
    const taken = `took those with pads on two layers to be plated, ${guessedPlated} in all`;
    remarks.push(remark("note", `the drill files do not say which holes are plated; ${taken}`));
  }
  return remarks;
}
