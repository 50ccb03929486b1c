import { PegboardError } from "../../base/problem.ts";
import { didYouMean, listNames } from "../../base/suggest.ts";
import type { Board } from "../../design/board.ts";
import type { Part } from "../../design/part.ts";
import { raw } from "../../design/raw.ts";
import { findSignal, type Signal } from "../../design/signal.ts";
import { checkAnalysis } from "../../design/sim/checks.ts";
import type { SimState, Source } from "../../design/sim/setup.ts";
import type { Analysis } from "../../design/sim/types.ts";
import type { Netlist } from "../types.ts";
import { initialByAttribute, isGroundSymbol, sourceByValue } from "./attributes.ts";
import { Circuit } from "./circuit.ts";
import { type Device, Models } from "./models.ts";
import { spiceNumber } from "./names.ts";
import { isInert, isUnfitted, passiveLetter, passiveValue, pinNamesOf } from "./passives.ts";
import { sourceText } from "./waves.ts";

/** Writes a board's parts, signals and set-up as SPICE. */
export function writeNetlist(board: Board, asked: Analysis): Netlist {
  const sim = board.sim[raw];
  const analysis = checkAnalysis(asked);
  const ground = groundOf(sim);
  const kept = new Set(
    board.parts.filter((part) => !sim.omitted.has(part) && !isGroundSymbol(part)),
  );
  const sources = new Map(
    [...sim.sources].filter(([, { part }]) => !part || kept.has(part))
      .map(([name, source]) => [source.part?.name ?? name, source]),
  );
  const parts = [...kept].filter((part) =>
    !sources.has(part.name) && !isUnfitted(part) && (sim.models.has(part) || !isInert(part))
  );
  const models = new Models();
  const devices = new Map(parts.map((part) => [part, deviceOf(part, sim, models)]));

  const circuit = new Circuit(ground, models.names);
  for (const [name, source] of sources) {
    const nodes = endsOf(source, name, ground).map((signal) => circuit.node(signal));
    const letter = source.kind === "voltage" ? "V" : "I";
    circuit.add(name, letter, nodes, sourceText(source.values, analysis));
  }
  for (const [part, { letter, pins, terminals, tail }] of devices) {
    const nodes = pins.map((pin) => circuit.pinNode(part.pin(pin)));
    const labels = pins.map((pin, i) => [part.pin(pin).fullName, terminals[i]] as const);
    circuit.add(part.name, letter, nodes, tail + initialOf(part, letter, sim), labels);
  }
  circuit.usedNode(ground);
  const initial = [...sim.initialSignals].map(([signal, volts]) =>
    `.ic v(${circuit.usedNode(signal)})=${spiceNumber(volts)}`
  );
  const usesInitial = parts.some((part) => initialOf(part, devices.get(part)!.letter, sim) !== "");
  const byValue = parts.filter((part) => "VI".includes(devices.get(part)!.letter));
  const absent = board.parts.filter(({ name }) => !circuit.element(name));
  return circuit.finish(board.name, [
    ...absent.map(({ name }) => `* left out: ${JSON.stringify(name)}`),
    ...models.lines,
    ...analysis.kind === "transient" ? initial : [],
    analysisCard(analysis, circuit, [...sources.keys(), ...byValue.map(({ name }) => name)]) +
    (usesInitial && analysis.kind === "transient" ? " uic" : ""),
  ]);
}

function groundOf({ ground, board }: SimState): Signal {
  if (ground) return findSignal(board, ground);
  const symbol = [...board.parts.values()].find(isGroundSymbol);
  if (symbol) return signalOn(symbol, pinNamesOf(symbol)[0]);
  const alike = [...board.signals.values()].filter(({ name }) => /^(\/?gnd|0)$/i.test(name));
  const found = board.signals.get("GND") ?? (alike.length === 1 ? alike[0] : undefined);
  if (found) return found;
  const names = listNames([...board.signals.keys()].map((name) => `"${name}"`), "or", 8);
  throw new PegboardError(
    `the circuit has no ground; call a signal GND${
      names && `, or set board.sim.ground to ${names}`
    }`,
  );
}

function deviceOf(part: Part, sim: SimState, models: Models): Device {
  const model = sim.models.get(part);
  if (model) {
    try {
      return models.add(part, model);
    } catch (error) {
      if (!(error instanceof PegboardError)) throw error;
      const line = error.problem.line ? `, line ${error.problem.line}` : "";
      throw new PegboardError(`the model of ${part.name}${line}: ${error.message}`, model.site);
    }
  }
  const source = sourceByValue(part);
  if (source) return source;
  const letter = passiveLetter(part);
  const name = JSON.stringify(part.name);
  if (!letter) {
    throw new PegboardError(
      `${part.name} has no model; give it one with board.sim.model(${name}, { spice, pins }), ` +
        `or leave it out with board.sim.omit(${name})`,
      part[raw].site,
    );
  }
  const pins = pinNamesOf(part);
  pins.forEach((pin) => signalOn(part, pin));
  return { letter, pins, terminals: pins, tail: spiceNumber(passiveValue(part, letter)) };
}

function signalOn(part: Part, pinName: string): Signal {
  const { signal, fullName } = part.pin(pinName);
  if (signal) return signal;
  throw new PegboardError(
    `${fullName} is floating, on no signal; connect it, or leave ${part.name} out with ` +
      "board.sim.omit()",
    part[raw].site,
  );
}

function endsOf({ part, plus, minus }: Source, name: string, ground: Signal): Signal[] {
  const pins = plus ? [] : pinNamesOf(part!);
  if (!plus && pins.length !== 2) {
    throw new PegboardError(`${name} has not two pins, so its source needs { plus: "SIGNAL" }`);
  }
  if (pins[0] === "-" || pins[1] === "+") pins.reverse();
  const ends = plus
    ? [plus, minus ?? ground]
    : [signalOn(part!, pins[0]), minus ?? signalOn(part!, pins[1])];
  if (ends[0].name !== ends[1].name) return ends;
  throw new PegboardError(`both ends of the source ${name} are on "${ends[0].name}"`);
}

function initialOf(part: Part, letter: string, { initialParts }: SimState): string {
  const value = initialParts.get(part) ?? initialByAttribute(part);
  if (value === undefined) return "";
  if ("CL".includes(letter)) return ` IC=${spiceNumber(value)}`;
  throw new PegboardError(
    `${part.name} is no capacitor or inductor, so it takes no initial condition; ` +
      "use board.sim.initialVoltage() on a signal",
  );
}

/** Writes the card that starts an analysis. */
export function analysisCard(
  analysis: Required<Analysis<number>>,
  circuit: Pick<Circuit, "element">,
  sources: readonly string[],
): string {
  const list = (...numbers: number[]): string => numbers.map(spiceNumber).join(" ");
  switch (analysis.kind) {
    case "op":
      return ".op";
    case "ac": {
      const { from, to, pointsPerDecade } = analysis;
      // Within one step, ngspice's sweep by decades gives nothing or never ends.
      const narrow = Math.log10(to / from) * pointsPerDecade < 2;
      return `.ac ${narrow ? `lin ${to > from ? 3 : 1}` : `dec ${pointsPerDecade}`} ${
        list(from, to)
      }`;
    }
    case "transient":
      return `.tran ${list(analysis.step, analysis.stop, analysis.start, analysis.step)}`;
    case "dc": {
      const { source, from, to, step } = analysis;
      // ngspice adds up its steps, and would lose the last point to rounding.
      const end = to + step / 1000;
      if (sources.includes(source)) {
        return `.dc ${circuit.element(source)} ${list(from, end, step)}`;
      }
      throw new PegboardError(
        `there is no source "${source}" to sweep${didYouMean(source, sources)}`,
      );
    }
  }
}
