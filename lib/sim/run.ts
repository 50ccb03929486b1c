import { PegboardError } from "../base/problem.ts";
import { checkOptions, checkPositive, checkRange } from "../base/validate.ts";
import { toDeck } from "./deck.ts";
import { runNgspice } from "./engine/ngspice.ts";
import { failureIn, nameOf, warningsIn } from "./explain.ts";
import { SimResult } from "./result.ts";
import { checkModelParameters } from "./unknown-parameter.ts";
import { readRawFile } from "./spice/raw-file.ts";
import type { Netlist, SimOptions, SimVector } from "./types.ts";

/** Checks a netlist, runs it and names its results. */
export async function run(netlist: Netlist, options: SimOptions): Promise<SimResult> {
  const { file } = netlist;
  const { timeout = 30 } = checkOptions(options, ["timeout"], "a simulation");
  checkRange(checkPositive(timeout, "the timeout"), 0, 86_400, "the timeout");
  const deck = toDeck(netlist);
  const outcome = await runNgspice(deck.text, timeout);
  if (!outcome) {
    throw new PegboardError(
      `the simulation was stopped after ${timeout} s; ask for less time or a longer step, ` +
        "or allow it more with a timeout",
      { file },
    );
  }
  await checkModelParameters(outcome.log, deck.cards, file);
  const failure = failureIn(outcome.log, netlist, deck.cards);
  if (failure) throw failure;
  const all = outcome.rawFile ? readRawFile(outcome.rawFile) : [];
  const axis = deck.kind === "op" ? undefined : all.shift();
  const vectors = labelled(all, netlist);
  if (!vectors[0]?.values.length) {
    const last = outcome.log.trim().split(/\n+/).slice(-2).join(" ");
    throw new PegboardError(`ngspice gave no results; its last words were: ${last}`, { file });
  }
  const wild = vectors.find(({ values }) => !values.every(Number.isFinite));
  if (wild) throw new PegboardError(`the simulation did not converge at "${wild.label}"`, { file });
  const swept = deck.cards.find(({ words }) => words[0] === ".dc")?.words[1];
  return new SimResult({
    kind: deck.kind,
    axis: axis && swept ? { ...axis, label: nameOf(netlist.elements, swept) } : axis,
    vectors,
    warnings: [...deck.warnings, ...warningsIn(outcome.log)],
  }, netlist);
}

// A board's results leave out what has no name on the board, such as the insides of subcircuits.
function labelled(vectors: readonly SimVector[], { nodes, currents }: Netlist): SimVector[] {
  if (nodes.size === 0) {
    return vectors.map((each) => ({ ...each, label: each.name.replace(/^[vi]\((.*)\)$/, "$1") }));
  }
  const byName = new Map(vectors.map((vector) => [vector.name, vector]));
  const voltages = [...nodes].map(([label, node]) => [label, `v(${node})`]);
  return [...voltages, ...currents].flatMap(([label, name]) => {
    // One pin can be several terminals, as a MOSFET's source and body are.
    const terms = name.split(" + ").flatMap((term) => byName.get(term) ?? []);
    return terms.length > 0 ? [{ ...terms.reduce(sum), name, label }] : [];
  });
}

function sum(a: SimVector, b: SimVector): SimVector {
  return {
    ...a,
    values: a.values.map((value, i) => value + b.values[i]),
    imaginary: a.imaginary?.map((value, i) => value + b.imaginary![i]),
  };
}
