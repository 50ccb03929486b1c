// Turns what ngspice says into messages with the board's own names.
import { PegboardError } from "../base/problem.ts";
import type { Card } from "./spice/cards.ts";
import type { Netlist } from "./types.ts";

const FAILED = /^(fatal )?error|simulation\(s\) aborted|^doAnalyses:|instance line, ignored/im;
const STEPPING = /stepping|singular matrix|^Note|spinit/i;

/** Gives the board's name for one of ngspice's, or else that name. */
export function nameOf(names: ReadonlyMap<string, string>, spiceName: string): string {
  for (const [name, own] of names) if (own === spiceName) return name;
  return spiceName;
}

/** Gives the warnings in the log of a run that went well. */
export function warningsIn(log: string): string[] {
  const lines = linesOf(log).filter((line) => /^warning/i.test(line) && !STEPPING.test(line));
  if (log.includes("Transient op started")) {
    lines.push("the operating point was found by letting time run, and may not be a steady one");
  }
  return [...new Set(lines.map((line) => line.replace(/^warning\W*/i, "")))];
}

/** Gives the error that a log tells of, if it does. ngspice often writes results all the same. */
export function failureIn(
  log: string,
  netlist: Netlist,
  cards: readonly Card[],
): PegboardError | undefined {
  const { file } = netlist;
  const lines = linesOf(log);
  const text = lines.join("\n");
  const singular = /singular matrix: +check nodes? (\S+)/.exec(text)?.[1];
  // After this fallback the voltages of a singular circuit are arbitrary.
  if (singular && (FAILED.test(text) || /Transient op started/.test(text))) {
    const cause = singular.endsWith("#branch")
      ? "is in a loop of voltage sources or inductors; break it with a small resistor"
      : "is floating: it has no DC path to the ground; connect it, if need be through a resistor";
    return new PegboardError(`${subjectOf(singular, netlist)} ${cause}`, { file });
  }
  if (!FAILED.test(text)) return undefined;
  if (/timestep too small|solution failed|iteration limit|no convergence/i.test(text)) {
    const culprit = /trouble with (?:node "(.+?)"|\S+-instance (\S+))|^(\S+) .* \*$/m.exec(text);
    const at = culprit ? ` at ${subjectOf(culprit.slice(1).find(Boolean)!, netlist)}` : "";
    const time = /time = ([^,]+)/.exec(text)?.[1];
    return new PegboardError(
      `the simulation did not converge${at}${time ? `, after ${time} s` : ""}; ` +
        "check the models there, and give ideal parts some resistance or capacitance",
      { file },
    );
  }
  return refusalIn(lines, netlist, cards);
}

function refusalIn(lines: string[], netlist: Netlist, cards: readonly Card[]): PegboardError {
  const { file } = netlist;
  const from = lines.findIndex((line) => FAILED.test(line) || /^Netlist line/.test(line));
  const said = lines.slice(from).filter((line) =>
    !/^Netlist line|^Error on line|in line no|interrupted|not parsed|any circuits|y\/n|exit\(|raw file/
      .test(line)
  ).slice(0, 3).join(": ").replace(/^(error|warning):? */i, "");
  const line = Number(/line (?:no\. )?(\d+)/.exec(lines.slice(from).join(" "))?.[1]);
  const card = cards.find((card) => card.line === line);
  const subject = card?.within ?? (card && nameOf(netlist.elements, card.words[0]));
  const cause = /valid modelname|unknown subckt/.test(said)
    ? `its model is missing (${said})`
    : said || lines.slice(Math.max(from - 1, 0), from + 1).join(": ");
  const message = `ngspice refuses ${subject ?? "the netlist"}: ${cause}`;
  return new PegboardError(
    message,
    netlist.nodes.size > 0 ? {} : { file, line: card?.line, sourceLine: card?.text },
  );
}

// What is inside a subcircuit is called x1.node or r.x1.r2, and a probe's node probe_int_node_r1.
function subjectOf(spiceName: string, { nodes, elements }: Netlist): string {
  const pieces = spiceName.split(/[#.:]/);
  const owner = [...elements].find(([, element]) => pieces.includes(element));
  const signal = [...nodes].sort((a, b) => b[1].length - a[1].length)
    .find(([, node]) => spiceName === node || spiceName.startsWith(`probe_int_${node}_`));
  return signal ? `"${signal[0]}"` : owner?.[0] ?? `"${spiceName.split("#")[0]}"`;
}

function linesOf(log: string): string[] {
  return log.replace(/ngspice \d+ -> /g, "").split("\n").map((line) => line.trim()).filter(Boolean);
}
