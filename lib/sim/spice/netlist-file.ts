import { decodeText } from "../../base/decode-text.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { readFileCheckedSync } from "../../base/read-file.ts";
import { listNames } from "../../base/suggest.ts";
import { analysisKind } from "../../design/sim/parse-analysis.ts";
import { statementsOf, UNREPORTED } from "./cards.ts";

/** One statement, and where it is written. */
export interface Statement {
  readonly text: string;
  /** Its first word, in lower case. */
  readonly head: string;
  readonly file: string;
  readonly line: number;
}

/** A hand-edited netlist, with all that it includes. */
export interface NetlistFile {
  /** Its first line. */
  readonly title: string;
  /** Its elements, models and options. */
  readonly circuit: readonly Statement[];
  /** The analyses that it asks for, those of a `.control` block included. */
  readonly analyses: readonly Statement[];
  readonly problems: readonly Problem[];
}

/** Gives the path of a file that another names, or refuses it. */
export type FindFile = (name: string, from: string) => string;

const LIMIT_BYTES = 4e6;
const MOST_FILES = 500;
const UNSUPPORTED = [...UNREPORTED, ".step", ".noise", ".tf", ".pz", ".sens", ".disto"];
/** These choose what a simulator's own window or listing shows. */
const DISPLAY = /^\.(print|plot|width|backanno|probe$)/i;
/** The commands of a `.control` block that cannot change the results. */
const ONLOOKERS =
  /^(run|plot|gnuplot|asciiplot|hardcopy|print|write|wrdata|echo|quit|exit|display|listing|let|meas)$/;

/** Reads a SPICE netlist as ngspice would, but for the commands of a `.control` block. */
export function readNetlistFile(file: string, find: FindFile): NetlistFile {
  const reader = new Reader(find);
  const text = reader.textOf(file);
  // The first line is the title whatever it says, unless it is plainly a card.
  const [first] = /^(?!\s*\.[a-z]).*|/i.exec(text)!;
  const cards = reader.expand(cardsOf(text.slice(first.length), file), [file]);
  const [circuit, analyses]: Statement[][] = [[], []];
  let title = first.trim();
  for (const card of reader.withoutControl(cards)) {
    const { head } = card;
    if (head === ".title") title = `*${card.text.slice(head.length)}`;
    else if (head.startsWith(".") && analysisKind(head)) analyses.push(card);
    else if (UNSUPPORTED.includes(head)) {
      reader.tell("warning", `${head} is not supported, and was left out`, card);
    } else if (!DISPLAY.test(card.text)) circuit.push(card);
  }
  if (circuit.every(({ head }) => head.startsWith("."))) {
    throw new PegboardError("this netlist has no elements below its title line", { file });
  }
  return { title, circuit, analyses, problems: reader.problems };
}

class Reader {
  readonly problems: Problem[] = [];
  #fileCount = 0;

  constructor(readonly find: FindFile) {}

  tell(severity: Problem["severity"], message: string, at: Pick<Statement, "file" | "line">): void {
    this.problems.push({ severity, message, file: at.file, line: at.line });
  }

  textOf(file: string): string {
    const { text, guess } = decodeText(readFileCheckedSync(file, LIMIT_BYTES));
    if (text.includes("\0")) {
      throw new PegboardError("this is not a netlist, nor any text", { file });
    }
    if (guess) this.problems.push({ severity: "note", message: guess, file });
    return text;
  }

  /** Puts the cards of each included file in its place. `trail` lists what led to these. */
  expand(cards: readonly Statement[], trail: readonly string[]): Statement[] {
    const end = cards.findIndex(({ head }) => head === ".end");
    const after = end < 0 ? undefined : cards.slice(end).find(({ head }) => head !== ".end");
    if (after) {
      this.tell("note", "this is below .end, and is read all the same, as ngspice does", after);
    }
    return cards.filter(({ head }) => head !== ".end").flatMap((card) =>
      /^\.(inc|include|lib)$/.test(card.head) ? this.#include(card, trail) : [card]
    );
  }

  /** Keeps the analyses of each `.control` block as cards, and tells of the rest. */
  withoutControl(cards: readonly Statement[]): Statement[] {
    const start = cards.findIndex(({ head }) => head === ".control");
    if (start < 0) return [...cards];
    const end = cards.findIndex(({ head }, i) => i > start && head === ".endc");
    if (end < 0) throw refusal("this .control block never ends; close it with .endc", cards[start]);
    const { analyses = [], others = [] } = Object.groupBy(
      cards.slice(start + 1, end),
      ({ head }) => analysisKind(head) ? "analyses" : "others",
    );
    const changing = others.filter(({ head, text }) =>
      !ONLOOKERS.test(head) && !/^set +(x?color|xbrush|wr_|filetype|hcopy|units|no)/i.test(text)
    );
    const heads = listNames([...new Set(changing.map(({ head }) => head))]);
    const message = `the .control block is not run${analyses[0] ? ", but for its analysis" : ""}` +
      (changing[0] ? `; without its ${heads} the results may differ from ngspice's` : "");
    this.tell(changing[0] ? "warning" : "note", message, cards[start]);
    return [
      ...cards.slice(0, start),
      ...analyses.map((card) => ({
        ...card,
        text: card.text.replace(/^\.?/, "."),
        head: card.head.replace(/^\.?/, "."),
      })),
      ...this.withoutControl(cards.slice(end + 1)),
    ];
  }

  #include(card: Statement, trail: readonly string[]): Statement[] {
    const rest = card.text.slice(card.head.length).trim();
    const words = card.head === ".lib" || /^["']/.test(rest)
      ? rest.match(/"[^"]*"|'[^']*'|\S+/g) ?? []
      : [rest];
    const [name, section] = words.map((word) => word.replace(/^["']|["']$/g, ""));
    if (!name) throw refusal(`${card.head} needs the name of a file`, card);
    let file: string;
    try {
      file = this.find(name, card.file);
    } catch (error) {
      throw error instanceof PegboardError ? refusal(error.message, card) : error;
    }
    const key = section ? `${file} ${section.toLowerCase()}` : file;
    if (trail.includes(key)) throw refusal(`${name} includes itself; take this line out`, card);
    if (++this.#fileCount > MOST_FILES) {
      throw refusal(`the netlist includes more than the limit of ${MOST_FILES} files`, card);
    }
    const cards = cardsOf(this.textOf(file), file);
    if (!section) return this.expand(cards, [...trail, key]);
    const opening = `.lib ${section}`.toLowerCase();
    const start = cards.findIndex(({ text }) => text.toLowerCase().replace(/ +/, " ") === opening);
    const end = cards.findIndex(({ head }, i) => i > start && head === ".endl");
    if (start < 0 || end < 0) throw refusal(`${name} has no section "${section}"`, card);
    return this.expand(cards.slice(start + 1, end), [...trail, key]);
  }
}

function refusal(message: string, { file, line, text }: Statement): PegboardError {
  return new PegboardError(message, { file, line, sourceLine: text });
}

function cardsOf(text: string, file: string): Statement[] {
  return statementsOf(text).map((card) => (
    { ...card, file, head: card.text.split(" ", 1)[0].toLowerCase() }
  ));
}
