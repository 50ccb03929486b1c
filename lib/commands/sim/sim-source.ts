import { basename, dirname, extname, join, resolve } from "node:path";
import { statOf } from "../../base/file-error.ts";
import { PegboardError } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { refuseInput, writeFileSafely } from "../../base/write-file.ts";
import { analysisKind, parseAnalysis } from "../../design/sim/parse-analysis.ts";
import { runNetlist } from "../../fab/simulate.ts";
import type { AnalysisChoice, Circuit } from "../../fab/to-circuit.ts";
import { PICTURE_FORMATS, type PictureFormat, renderScene } from "../../render/render-scene.ts";
import { isScript } from "../../runner/run-script.ts";
import type { SimData } from "../../sim/types.ts";
import { provisionalFolder, refuseFolder } from "../build-source.ts";
import { UsageError } from "../framework/command.ts";
import { reportProblems, shownPath } from "../framework/report.ts";
import { print } from "../framework/terminal.ts";
import { type LoadOptions, loadProduct } from "../load-source.ts";
import { chooseVectors } from "./choose-vectors.ts";
import { isNetlistFile, netlistFile, openNetlist } from "./netlist-files.ts";
import { resultCsv } from "./result-csv.ts";
import { resultScene } from "./result-scene.ts";
import { headline, resultLines } from "./result-text.ts";

/** What the command's own flags say. */
export interface SimRequest {
  readonly output: string | undefined;
  readonly analysis: string | undefined;
  readonly signals: readonly string[];
}

type Settings = Omit<LoadOptions, "output">;
type Format = PictureFormat | "csv" | "cir";

const DPI = 200;

/** Simulates a source, and prints or writes what is asked for. */
export async function simSource(
  given: string,
  { output, signals, ...request }: SimRequest,
  settings: Settings,
): Promise<void> {
  const [source, path] = [resolve(given), output === undefined ? undefined : resolve(output)];
  const format = output === undefined ? undefined : formatOf(output);
  const analysis = request.analysis === undefined ? undefined : choiceOf(request.analysis);
  if (format === "cir" && signals.length > 0) {
    throw new UsageError("--signals picks results, and a netlist has none; leave it out");
  }
  refuseFolder(source);
  const inputs = [source, ...settings.board === undefined ? [] : [resolve(settings.board)]];
  const circuit = await load(source, { ...settings, analysis, onImport: (f) => inputs.push(f) });
  reportProblems(circuit.problems);
  if (path) await refuseInput(path, [...inputs, ...namedInScripts(path, inputs)]);
  const save = async (bytes: Uint8Array, what: string): Promise<void> => {
    await writeFileSafely(path!, bytes);
    print([[["bold", circuit.name], `: ${what}, saved as ${shownPath(path!)}`]]);
  };
  if (format === "cir") return await save(netlistFile(circuit.netlist), "netlist");

  const all = await run(circuit, source, settings.timeoutSeconds);
  const result = { ...all, vectors: chooseVectors(all.vectors, signals) };
  if (!format) return print(resultLines(circuit.name, result));
  if (format === "csv") return await save(resultCsv(result), headline(result));
  const { scene, notes } = resultScene(circuit.name, result, signals.length > 0);
  reportProblems(notes.map((message) => ({ severity: "note", message })));
  await save(await renderScene(scene, format, DPI), headline(result));
}

function formatOf(output: string): Format {
  if (isNetlistFile(output)) return "cir";
  const formats = ["csv", ...PICTURE_FORMATS, "cir"] as const;
  const format = formats.find((each) => `.${each}` === extname(output).toLowerCase());
  if (format) return format;
  const endings = listNames(formats.map((each) => `.${each}`), "or");
  throw new UsageError(`--output takes a file whose name ends in ${endings}, not "${output}"`);
}

function choiceOf(text: string): AnalysisChoice {
  const words = text.match(/[^\s,]+/g) ?? [];
  const kind = words.length === 1 ? analysisKind(words[0]) : undefined;
  try {
    return kind && kind !== "op" ? kind : parseAnalysis(words);
  } catch (error) {
    throw error instanceof PegboardError ? new UsageError(`--analysis: ${error.message}`) : error;
  }
}

async function load(source: string, settings: Settings): Promise<Circuit> {
  if (isNetlistFile(source)) return openNetlist(source, settings);
  // Naming a file does not open all of its folder to the script.
  const output = join(dirname(source), "out");
  using _folder = isScript(source) ? provisionalFolder(output) : undefined;
  return await loadProduct(source, "circuit", { ...settings, output });
}

// The sandbox tells what a script imports but not what it reads, such as a file of models.
function namedInScripts(path: string, inputs: readonly string[]): string[] {
  if (!statOf(path)) return [];
  return inputs.filter(isScript)
    .flatMap((script) => [...Deno.readTextFileSync(script).matchAll(/(["'`])([^"'`\n]+)\1/g)])
    .filter(([, , name]) => basename(name) === basename(path))
    .flatMap(([, , name]) => inputs.map((input) => resolve(dirname(input), name)));
}

async function run({ netlist, origins }: Circuit, file: string, timeout: number): Promise<SimData> {
  try {
    const result = await runNetlist(netlist, { timeout });
    reportProblems(result.warnings.map((message) => ({ severity: "warning", message, file })));
    return result;
  } catch (error) {
    if (!(error instanceof PegboardError)) throw error;
    const { problem } = error;
    const origin = origins && { line: undefined, ...origins[(problem.line ?? 0) - 1] };
    throw new PegboardError(error.message, { ...problem, file: problem.file ?? file, ...origin });
  }
}
