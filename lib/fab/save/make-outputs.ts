import type { Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { FileUnit } from "../../artwork/writable-length.ts";
import { type Content, gather } from "../../base/byte-stream.ts";
import { creationDate } from "../../base/creation-date.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { drillSets } from "../../formats/excellon/drill-sets.ts";
import { streamExcellon } from "../../formats/excellon/write-excellon.ts";
import { writeJob } from "../../formats/gerber-job/write-job.ts";
import { streamGerber } from "../../formats/gerber/write-gerber.ts";
import { findRepeat } from "../../formats/gerber/write-repeat.ts";
import { streamIpc356 } from "../../formats/ipc356/write-ipc356.ts";
import { fittedParts } from "../../formats/tables/fitted-parts.ts";
import { FileNames } from "./file-names.ts";
import { OUTPUT_KINDS, type OutputFile, type OutputKind } from "./output-kinds.ts";

/** A stack's outputs, made but not yet saved. */
export interface Outputs<Bytes = Uint8Array> {
  readonly files: readonly OutputFile<Bytes>[];
  readonly problems: readonly Problem[];
}

/** How outputs are written. */
export interface OutputStyle {
  readonly unit?: FileUnit;
  readonly stepAndRepeat?: boolean;
}

interface Job extends OutputStyle {
  readonly stack: Stack;
  readonly names: FileNames;
  readonly date: Date | undefined;
  /** The files of the kinds that come earlier. */
  readonly made: readonly OutputFile<Content>[];
}

type Maker = (job: Job) => Promise<Files> | Files;
type Files = readonly (readonly [path: string, bytes: Content, layer?: Layer])[];

const GERBER_FOLDER = "gerbers/";
const ZIPPED: readonly OutputKind[] = ["gerber", "drill", "netlist", "bom", "placement"];

/** Gives the maker of each kind, loading only then the code that is slow to load. */
const LOADERS: Readonly<Record<OutputKind, () => Promise<Maker> | Maker>> = {
  gerber: () => makeGerbers,
  drill: () => ({ stack, names, unit, date }) =>
    drillSets(stack).map((
      set,
    ) => [GERBER_FOLDER + names.drill(set), (sink) => streamExcellon(set, sink, { unit, date })]),
  netlist: () => ({ stack, names }) =>
    stack.testPoints.length > 0 ? [[names.claim("ipc"), (sink) => streamIpc356(stack, sink)]] : [],
  async bom() {
    const { writeBom } = await import("../../formats/tables/write-bom.ts");
    return tableMaker("bom", writeBom);
  },
  async placement() {
    const { writePlacement } = await import("../../formats/tables/write-placement.ts");
    return tableMaker("placement", writePlacement);
  },
  async zip() {
    const { streamZip } = await import("./write-zip.ts");
    return ({ names, made }) => {
      const flat = new Map(made.map(({ path, bytes }) => [path.replace(GERBER_FOLDER, ""), bytes]));
      return flat.size > 0 ? [[names.claim("zip"), (sink) => streamZip(flat, sink)]] : [];
    };
  },
  async pdf() {
    const { fabricationPdf } = await import("../../render/pdf/fabrication-pdf.ts");
    return async ({ stack, names }) => [[names.claim("pdf"), await fabricationPdf(stack)]];
  },
  async png() {
    const { finishedPng } = await import("../../render/raster/finished-png.ts");
    return ({ stack, names }) =>
      Promise.all((["top", "bottom"] as const).map(
        async (side) => [names.claim("png", side), await finishedPng(stack, side)] as const,
      ));
  },
};

/** Starts loading the code for these outputs. It never fails; `makeOutputs` reports what does. */
export async function preloadOutputs(only: readonly OutputKind[] = OUTPUT_KINDS): Promise<void> {
  await Promise.allSettled(kindsToMake(only).map((kind) => LOADERS[kind]()));
}

/** Makes a stack's outputs of the given kinds in memory. */
export async function makeOutputs(
  stack: Stack,
  only: readonly OutputKind[],
  unit?: FileUnit,
): Promise<Outputs> {
  const { files, problems } = await planOutputs(stack, only, { unit });
  const whole = Array.fromAsync(
    files,
    async (file) => ({ ...file, bytes: await gather(file.bytes) }),
  );
  return { files: await whole, problems };
}

/**
 * Lists a stack's outputs of the given kinds. Those that grow with a panel are made only as they
 * are streamed out. Files that are `ready` are taken as they are.
 */
export async function planOutputs(
  stack: Stack,
  only: readonly OutputKind[],
  style: OutputStyle,
  ready: readonly OutputFile[] = [],
): Promise<Outputs<Content>> {
  const made: OutputFile<Content>[] = [];
  const job = { ...style, stack, names: new FileNames(stack), date: creationDate(), made };
  const kinds = kindsToMake(only);
  for (const kind of kinds) {
    const own = ready.filter((file) => file.kind === kind);
    made.push(...own);
    if (own.length > 0) continue;
    const make = await LOADERS[kind]();
    for (const [path, bytes, layer] of await make(job)) made.push({ path, kind, bytes, layer });
  }
  const files = made.filter(({ kind }) => only.includes(kind));
  const flat = style.stepAndRepeat ? noteFlat(stack, made) : [];
  return { files, problems: [...noteUnfitted(stack, kinds), ...noteAbsent(files, only), ...flat] };
}

function kindsToMake(only: readonly OutputKind[]): OutputKind[] {
  return OUTPUT_KINDS.filter((kind) =>
    only.includes(kind) || (only.includes("zip") && ZIPPED.includes(kind))
  );
}

async function makeGerbers({ stack, names, unit, date, stepAndRepeat }: Job): Promise<Files> {
  const fileNames = new Map(stack.layers.filter(hasGerber).map((l) => [l, names.gerber(l)]));
  if (fileNames.size === 0) return [];
  const gerbers: Files = [...fileNames].map(([layer, name]) => [
    GERBER_FOLDER + name,
    (sink) => blaming(layer, () => streamGerber(layer, stack, sink, { unit, date, stepAndRepeat })),
    layer,
  ]);
  const jobFile = await writeJob(stack, fileNames, date);
  return [...gerbers, [GERBER_FOLDER + names.claim("gbrjob"), jobFile]];
}

/** Runs a writer, and names the layer in whatever it refuses. */
export async function blaming<T>(layer: Layer, write: () => Promise<T> | T): Promise<T> {
  try {
    return await write();
  } catch (error) {
    if (!(error instanceof PegboardError)) throw error;
    throw new PegboardError(`layer ${layer.name}: ${error.message}`, error.problem);
  }
}

// An empty mask or copper layer says something about the board; an empty drawing does not.
function hasGerber({ role, graphics, slots }: Layer): boolean {
  if (graphics.length === 0 && slots.length > 0) return false;
  return graphics.length > 0 || !["drill", "netlist", "placement", "other"].includes(role);
}

function tableMaker(
  label: "bom" | "placement",
  write: (parts: Stack["placements"]) => Uint8Array,
): Maker {
  return ({ stack, names }) => {
    const parts = fittedParts(stack).filter(({ unlisted }) => unlisted !== label);
    return parts.length > 0 ? [[names.claim("csv", label), write(parts)]] : [];
  };
}

/** Tells of the parts that the tables of these kinds leave out. */
export function noteUnfitted(stack: Stack, kinds: readonly OutputKind[]): Problem[] {
  const unfitted = stack.placements.filter(({ populate, mount }) => !populate && mount !== "none");
  if (unfitted.length === 0 || !(kinds.includes("bom") || kinds.includes("placement"))) return [];
  const names = listNames(unfitted.map(({ name }) => name));
  const message = `left out of the BOM and placement files as do-not-populate: ${names}`;
  return [{ severity: "note", message }];
}

/** Tells that step-and-repeat was asked for, and that the Gerber files have none. */
function noteFlat(stack: Stack, files: readonly OutputFile<Content>[]): Problem[] {
  const layers = files.flatMap(({ layer }) => layer ?? []);
  if (layers.length === 0 || layers.some(({ graphics }) => findRepeat(graphics))) return [];
  const message = `${stack.name} is written flat, because step-and-repeat takes two or more ` +
    "copies of one board, turned the same way, on a whole and evenly spaced grid";
  return [{ severity: "warning", message }];
}

/** Tells of outputs that were asked for by name, and for which the board has nothing. */
function noteAbsent(files: readonly OutputFile<Content>[], only: readonly OutputKind[]): Problem[] {
  if (OUTPUT_KINDS.every((kind) => only.includes(kind))) return [];
  return only.filter((kind) => !files.some((file) => file.kind === kind)).map((kind) => ({
    severity: "note",
    message: `no ${kind} file was written, because the board has nothing to put in one`,
  }));
}
