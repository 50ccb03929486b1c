import type { Layer } from "../../artwork/layer.ts";
import type { Placement, TestPoint } from "../../artwork/stack.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import type { readJob } from "../../formats/gerber-job/read-job.ts";
import type { FoundFile } from "./find-files.ts";
import { leftOut } from "./input-file.ts";

/** What the files that hold no artwork say: job files, netlists, placement and BOM tables. */
export interface Records {
  readonly layers: Map<FoundFile, Layer>;
  readonly jobs: ReturnType<typeof readJob>["job"][];
  testPoints: readonly TestPoint[];
  placements: readonly Placement[];
}

/** Reads those files. A faulty one is an error if it was named, and is otherwise left out. */
export async function readRecords(
  files: readonly FoundFile[],
  problems: Problem[],
): Promise<Records> {
  const records: Records = { layers: new Map(), jobs: [], testPoints: [], placements: [] };
  const attempt = async (
    files: readonly FoundFile[],
    read: () => Promise<readonly Problem[]>,
  ): Promise<FoundFile | undefined> => {
    try {
      problems.push(...await read());
    } catch (error) {
      if (!(error instanceof PegboardError)) throw error;
      const faulty = files.find(({ file }) => file === error.problem.file) ?? files[0];
      if (faulty.named) throw error;
      problems.push(leftOut(faulty.file, error.message, error.problem.line));
      return faulty;
    }
  };
  for (const file of files) {
    if (file.kind === "job") await attempt([file], () => addJob(records, file));
    if (file.kind === "ipc356") await attempt([file], () => addNetlist(records, file));
  }
  let tables = files.filter(({ kind }) => kind === "table");
  while (tables.length > 0) {
    const faulty = await attempt(tables, () => addTables(records, tables));
    tables = faulty ? tables.filter((table) => table !== faulty) : [];
  }
  return records;
}

async function addJob(records: Records, found: FoundFile): Promise<readonly Problem[]> {
  const { readJob }: typeof import("../../formats/gerber-job/read-job.ts") = await import(
    import.meta.resolve("../../formats/gerber-job/read-job.ts")
  );
  const { layer, job, problems } = readJob(found.read(), { file: found.file });
  records.layers.set(found, layer);
  records.jobs.push(job);
  return problems;
}

async function addNetlist(records: Records, found: FoundFile): Promise<readonly Problem[]> {
  const { readIpc356 }: typeof import("../../formats/ipc356/read-ipc356.ts") = await import(
    import.meta.resolve("../../formats/ipc356/read-ipc356.ts")
  );
  const { layer, testPoints, problems } = readIpc356(found.read(), { file: found.file });
  records.layers.set(found, layer);
  records.testPoints = [...records.testPoints, ...testPoints];
  return problems;
}

async function addTables(
  records: Records,
  tables: readonly FoundFile[],
): Promise<readonly Problem[]> {
  const { readPartsTables }: typeof import("../../formats/tables/read-parts-tables.ts") =
    await import(
      import.meta.resolve("../../formats/tables/read-parts-tables.ts")
    );
  const { layers, placements, problems } = readPartsTables(
    tables.map(({ file, read }) => ({ file, bytes: read() })),
  );
  tables.forEach((table, i) => records.layers.set(table, layers[i]));
  records.placements = placements;
  return problems;
}
