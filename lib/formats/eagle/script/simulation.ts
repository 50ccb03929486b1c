// SIM, SOURCESETUP and SIMOPTOGGLE. What EAGLE asks for in a dialog is given as arguments.
import { PegboardError } from "../../../base/problem.ts";
import type { Board } from "../../../design/board.ts";
import { raw } from "../../../design/raw.ts";
import { sourceLetter } from "../../../design/sim/attributes.ts";
import { parseAnalysis } from "../../../design/sim/parse-analysis.ts";
import { parseQuantity } from "../../../design/sim/quantity.ts";
import type { SourceOptions } from "../../../design/sim/types.ts";
import type { Arguments } from "./arguments.ts";
import { named } from "./drawing/names.ts";
import type { Session } from "./session.ts";

/** The option that each wave sets, and its numbers in SPICE's order. */
const WAVES = {
  SINE: ["sine", ["offset", "amplitude", "frequency", "delay", "damping", "phase"]],
  PULSE: ["pulse", ["from", "to", "delay", "rise", "fall", "width", "period"]],
  EXPONENTIAL: ["exponential", ["from", "to", "delay", "rise", "fallDelay", "fall"]],
} as const;
// deno-fmt-ignore
const WORDS = [
  "DC", "AC", "SINE", "PULSE", "EXPONENTIAL", "VOLTAGE", "CURRENT", "PLUS", "MINUS",
] as const;

/** `SIM [OP | DC source from to [step] | AC [DEC points] from to | TRAN [step] stop [start]]` */
export async function sim(args: Arguments, session: Session): Promise<void> {
  const board = boardOf(args, session);
  if (!args.done) board.sim.analysis = parseAnalysis(args.rest().map(({ text }) => text));
  const { analysis } = board.sim;
  if (analysis?.kind === "dc") {
    board.sim.analysis = { ...analysis, source: sourceName(board, analysis.source) };
  }
  const { found, warnings } = await session.simulate(board);
  for (const warning of warnings) session.warn(warning);
  session.note(found);
}

/** `SIMOPTOGGLE [ON | OFF]` */
export function simOpToggle(args: Arguments, session: Session): void {
  const { sim } = boardOf(args, session);
  sim.showOperatingPoint = args.done ? !sim.showOperatingPoint : args.onOff();
}

/** `SOURCESETUP name [VOLTAGE | CURRENT] [PLUS signal] [MINUS signal] [DC v] [AC v [phase]] [wave]` */
export function sourceSetup(args: Arguments, session: Session): void {
  const board = boardOf(args, session);
  const name = sourceName(board, args.name("the name of a source"));
  const old = board.sim[raw].sources.get(name);
  if (args.done && !old) {
    throw new PegboardError(
      `there is no dialog here, so give the values too, as in SOURCESETUP ${name} DC 5 AC 1`,
    );
  }
  if (args.done) return session.note(`${name} is a ${old!.kind} source: ${listed(old!.values)}`);
  const part = board[raw].parts.get(name);
  let isCurrent = old
    ? old.kind === "current"
    : part
    ? sourceLetter(part) === "I"
    : /^I\d*$/.test(name);
  // As in the dialog, what is not mentioned stays.
  const options: Record<string, unknown> = { ...old?.values };
  const level = (): number | undefined => args.tryWord((text) => parseQuantity(text));
  while (!args.done) {
    // As in SPICE, a number alone is the DC level.
    const word = parseQuantity(args.peek()!.text) === undefined ? args.keyword(WORDS) : "DC";
    if (word === "VOLTAGE" || word === "CURRENT") isCurrent = word === "CURRENT";
    else if (word === "PLUS" || word === "MINUS") {
      const signal = args.name("a signal");
      options[word.toLowerCase()] = named(board[raw].signals, signal)?.name ?? signal;
    } else if (word === "DC") options.dc = level() ?? args.fail("a level after DC");
    else if (word === "AC") {
      options.ac = level() ?? args.fail("an amplitude after AC");
      options.acPhase = level();
    } else {
      for (const [key] of Object.values(WAVES)) delete options[key];
      options[WAVES[word][0]] = wave(args, word);
    }
  }
  if (options.plus === undefined && !old && !part) {
    throw new PegboardError(`there is no part "${name}"; PLUS SIGNAL adds a source without one`);
  }
  board.sim[isCurrent ? "currentSource" : "voltageSource"](name, options as SourceOptions);
}

function wave(args: Arguments, word: keyof typeof WAVES): Record<string, string> {
  const keys = WAVES[word][1];
  const form = `${word}(${keys.join(" ")})`;
  const list = args.tryList() ?? args.fail(form);
  if (list.length > keys.length) throw new PegboardError(`there are too many numbers for ${form}`);
  return Object.fromEntries(list.map((value, i) => [keys[i], value]));
}

function listed(values: object): string {
  return Object.entries(values)
    .map(([key, value]) => `${key} ${typeof value === "object" ? `(${listed(value)})` : value}`)
    .join(", ");
}

function sourceName(board: Board, name: string): string {
  const names = [...board[raw].parts.keys(), ...board.sim[raw].sources.keys()];
  return named(new Map(names.map((each) => [each, each])), name) ?? name.toUpperCase();
}

function boardOf({ command }: Arguments, { board, editor }: Session): Board {
  if (editor === "board") return board;
  throw new PegboardError(`${command} works on the board, and a ${editor} is being edited`);
}
