import { basename } from "node:path";
import { fileFunction } from "../../artwork/file-function.ts";
import type { DrillHole, Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { PegboardError, type Place, type Problem } from "../../base/problem.ts";
import { readExcellon } from "../../formats/excellon/read-excellon.ts";
import { readGerber } from "../../formats/gerber/read-gerber.ts";
import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import type { OutputFile } from "../save/output-kinds.ts";

/** More than writing moves or resizes anything by, in nanometres. */
const ROUNDING = 1000;

/**
 * Gives a stack whose artwork and holes are read from its Gerber and drill files. Its netlist, parts
 * and rules stay the design's, and so do the names of its layers. A damaged file is thrown.
 */
export function readBack(stack: Stack, files: readonly OutputFile[]): Stack {
  const artwork = files.flatMap((file) => file.layer ? gerberLayer(file, file.layer, stack) : []);
  const drills = files.filter(({ kind }) => kind === "drill").map((file): Layer => {
    const layer = readCleanly(file, () => readExcellon(file.bytes, { file: file.path, artwork }));
    const own = stack.layers.find(({ role, span }) =>
      role === "drill" && String(span) === String(layer.span)
    );
    return { ...layer, name: own?.source || !own ? basename(file.path) : own.name };
  });
  compareCuts(cutsOf(stack.layers), cutsOf(drills));
  return { ...stack, layers: [...artwork, ...drills] };
}

function gerberLayer(file: OutputFile, layer: Layer, stack: Stack): Layer {
  const read = readCleanly(file, () => readGerber(file.bytes, { file: file.path }));
  const [stated, wanted] = [read.attributes.get(".FileFunction"), fileFunction(layer, stack)];
  if (layer.role !== "other" && stated && String(stated) !== String(wanted)) {
    throw damaged(`${file.path} says that it is "${stated}", and not "${wanted}"`);
  }
  return { ...read, name: layer.name, role: layer.role, copperOrder: layer.copperOrder };
}

// Our own files leave a reader nothing to guess or to mend, so even a warning means damage.
function readCleanly(file: OutputFile, read: () => { layer: Layer; problems: Problem[] }): Layer {
  let problem: Problem | undefined;
  try {
    const { layer, problems } = read();
    problem = problems.find(({ severity }) => severity !== "note");
    if (!problem) return layer;
  } catch (error) {
    if (!(error instanceof PegboardError)) throw error;
    problem = error.problem;
  }
  throw damaged(`${file.path}${problem.line ? `:${problem.line}` : ""}: ${problem.message}`);
}

function damaged(cause: string, place?: Place): PegboardError {
  return new PegboardError(`the files do not read back as they were written: ${cause}`, place);
}

// A lost mounting hole breaks no rule, so no check would miss it.
function compareCuts(made: readonly DrillHole[], read: readonly DrillHole[]): void {
  const search = indexPoints(read);
  const lost = made.find((cut) =>
    !search(boxAround(cut, ROUNDING)).some((i) =>
      Math.abs(read[i].diameter - cut.diameter) <= ROUNDING &&
      (cut.plated === undefined || read[i].plated === cut.plated)
    )
  );
  if (lost) throw damaged("a hole is missing or changed", { position: { x: lost.x, y: lost.y } });
}

/** Gives the holes, and the starts of the slots. */
function cutsOf(layers: readonly Layer[]): DrillHole[] {
  return layers.flatMap(({ holes, slots }) => [
    ...holes,
    ...slots.map(({ path: { points }, ...cut }) => ({ ...cut, x: points[0], y: points[1] })),
  ]);
}
