import type { Layer } from "../../artwork/layer.ts";
import { createStack, type Placement, type Stack } from "../../artwork/stack.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { isArtwork } from "./file-kind.ts";
import { findFiles, type FoundFile } from "./find-files.ts";
import { withoutDoubledDrills } from "./doubled-drills.ts";
import { withGerberDrills } from "./gerber-drills.ts";
import { assignRoles } from "../roles/layer-roles.ts";
import type { OpenOptions } from "../open-stack.ts";
import { readDrills, readGerbers, type Reading } from "./read-artwork.ts";
import { readRecords } from "./read-records.ts";
import { sideFilesBeside } from "./sort-files.ts";
import { layerNames, stackName } from "./stack-names.ts";

/** Does the work of `openStack`, whose arguments have been checked. */
export async function readStack(paths: readonly string[], options: OpenOptions): Promise<Stack> {
  const problems: Problem[] = [];
  const found = await findFiles(paths, options.recursive ?? false, problems);
  const files = found.filter(({ kind }) => kind !== "side");
  const sideFiles = [
    ...found.filter(({ kind }) => kind === "side"),
    ...sideFilesBeside(files.filter((file) => isArtwork(file) && !file.zipped), found),
  ].map(({ file, read }) => ({ file, bytes: read() }));

  const { layers: read, jobs, ...records } = await readRecords(files, problems);
  const keep = (readings: ReadonlyMap<FoundFile, Reading>): void => {
    for (const [file, reading] of readings) {
      read.set(file, reading.layer);
      problems.push(...reading.problems);
    }
  };
  const names = layerNames(files);
  const job = jobs.length > 0
    ? { ...jobs[0], files: jobs.flatMap(({ files }) => files) }
    : undefined;
  const layersWithRoles = (): ReturnType<typeof assignRoles> => {
    const layers = files.filter((file) => read.has(file))
      .map((file) => labelled(read.get(file)!, names.get(file)!, file.path));
    return assignRoles(layers, { job, overrides: options.roles, sideFiles });
  };

  const gerberFiles = files.filter(({ kind }) => kind === "gerber");
  const gerbers = await readGerbers(gerberFiles, sideFiles, options.apertures);
  keep(gerbers);
  // Drill files are read last, because the pads show which reading of their numbers is right.
  const drillFiles = files.filter(({ kind }) => kind === "excellon");
  const artwork = drillFiles.length > 0 ? [...layersWithRoles().layers] : [];
  keep(await readDrills(drillFiles, sideFiles, artwork, options.drillFormat));
  const roles = layersWithRoles();
  problems.push(...roles.problems);

  const error = problems.find(({ severity }) => severity === "error");
  if (error) throw new PegboardError(error.message, error);
  if (roles.layers.length === 0) {
    const [{ message, ...place }] = problems.slice(-1);
    throw new PegboardError(`No loadable files found; ${message}`, place);
  }
  const layers = roles.layers.map((layer) => withGerberDrills(layer, problems));
  const drawnParts = [...gerbers.values()].flatMap(({ placements }) => placements ?? []);
  return createStack(job?.name || stackName(files, paths[0]), {
    layers: withoutDoubledDrills(layers, problems),
    placements: joined(drawnParts, records.placements),
    testPoints: records.testPoints,
    specification: job?.specification ?? {},
    problems,
  });
}

function labelled(layer: Layer, name: string, path: string): Layer {
  return { ...layer, name, source: layer.source && { ...layer.source, path } };
}

/** Counts a part once when a component layer and a table both tell of it. */
function joined(drawn: readonly Placement[], listed: readonly Placement[]): Placement[] {
  const rows = new Map(listed.map((row) => [row.name, row]));
  const names = new Set(drawn.map(({ name }) => name));
  // The layer shares the artwork's origin, which a table need not.
  const filled = drawn.map((part) => {
    const row = rows.get(part.name);
    return row === undefined ? part : {
      ...part,
      value: part.value || row.value,
      footprint: part.footprint || row.footprint,
      populate: part.populate && row.populate,
      fields: new Map([...row.fields, ...part.fields]),
    };
  });
  return [...filled, ...listed.filter(({ name }) => !names.has(name))];
}
