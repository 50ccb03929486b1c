import { dirname, parse } from "node:path";
import type { Problem } from "../../base/problem.ts";
import { checkAnalysis } from "../../design/sim/checks.ts";
import { analysisKind, missingAnalysis } from "../../design/sim/parse-analysis.ts";
import type { Analysis } from "../../design/sim/types.ts";
import { textNetlist } from "../../fab/simulate.ts";
import type { Circuit } from "../../fab/to-circuit.ts";
import { needFile } from "../../formats/eagle/script/job-files.ts";
import { analysisCard } from "../../sim/netlist/write-netlist.ts";
import { type NetlistFile, readNetlistFile, type Statement } from "../../sim/spice/netlist-file.ts";
import type { Netlist } from "../../sim/types.ts";
import type { LoadOptions } from "../load-source.ts";

/** Tells by its name whether a file is a SPICE netlist. */
export function isNetlistFile(path: string): boolean {
  return /\.(cir|sp|spi|spice|ckt|net)$/i.test(path);
}

/** Opens a hand-edited netlist as a circuit with one analysis. */
export function openNetlist(file: string, options: Omit<LoadOptions, "output">): Circuit {
  const { analysis, grants, onImport: onFile } = options;
  const files = { folder: dirname(file), readable: grants.read ?? [], onFile };
  const read = readNetlistFile(file, (name, from) => needFile(files, name, from));
  const problems: Problem[] = [...read.problems];
  const note = (message: string, line?: number): unknown =>
    problems.push({ severity: "note", message, file, line });
  const stated = typeof analysis === "object" ? undefined : statedAnalysis(read, analysis);
  if (typeof analysis === "string" && !stated) throw missingAnalysis(analysis, file);
  if (!analysis && !stated) note("the netlist states no analysis, so this is its operating point");
  if (!analysis && new Set(read.analyses.map(({ text }) => text.toLowerCase())).size > 1) {
    note(`of several analyses, "${stated!.text}" is used; --analysis picks another`);
  }
  if (options.board !== undefined || options.params.length > 0) {
    note("--board and --param have no effect on a netlist");
  }
  const last = stated?.text ??
    cardFor(typeof analysis === "object" ? analysis : { kind: "op" }, read);
  const name = read.title.replace(/^\*+\s*/, "").replace(/^"(.*)"$/, "$1") || parse(file).name;
  const lines = [
    read.title || `* ${name}`,
    ...read.circuit.map(({ text }) => text),
    last,
    ".end\n",
  ];
  const origins = [{ file, line: 1 }, ...read.circuit, stated]
    .map((card) => card && { file: card.file, line: card.line });
  return { name, netlist: textNetlist(lines.join("\n"), file), problems, origins };
}

/** Gives the bytes of a .cir file. In batch mode ngspice runs a sweep only if it has to print it. */
export function netlistFile({ text }: Netlist): Uint8Array {
  const sweep = /\n\.(dc|ac|tran)\b/i.exec(text)?.[1].toLowerCase();
  const printed = sweep ? text.replace(/\.end\n$/, `.print ${sweep} all\n$&`) : text;
  return new TextEncoder().encode(printed);
}

function statedAnalysis({ analyses }: NetlistFile, kind?: Analysis["kind"]): Statement | undefined {
  if (kind) return analyses.find(({ head }) => analysisKind(head) === kind);
  return analyses.find(({ head }) => head !== ".op") ?? analyses[0];
}

function cardFor(given: Analysis, { circuit, analyses }: NetlistFile): string {
  const analysis = checkAnalysis(
    given.kind === "dc" ? { ...given, source: given.source.toLowerCase() } : given,
  );
  const sources = circuit.map(({ head }) => head).filter((head) => /^[vi]/.test(head));
  // A longer look at the same transient still starts from its initial conditions.
  const initial = analysis.kind === "transient" && analyses.some(({ text }) => / uic$/i.test(text));
  return analysisCard(analysis, { element: (name) => name }, sources) + (initial ? " uic" : "");
}
