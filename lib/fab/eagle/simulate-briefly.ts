import { formatSi } from "../../base/si-format.ts";
import { listNames } from "../../base/suggest.ts";
import type { Simulator } from "../../formats/eagle/script/session.ts";
import { sizeOf } from "../../sim/result.ts";

/** Runs SIM. It passes by `simulate`, which refuses a board that commands are running on. */
export const simulateBriefly: Simulator = async (board) => {
  const { writeNetlist }: typeof import("../../sim/netlist/write-netlist.ts") = await import(
    import.meta.resolve("../../sim/netlist/write-netlist.ts")
  );
  const { run }: typeof import("../../sim/run.ts") = await import(
    import.meta.resolve("../../sim/run.ts")
  );
  const netlist = writeNetlist(board, board.sim.analysis ?? { kind: "op" });
  const { axis, vectors, warnings } = await run(netlist, {});
  const values = vectors.map((vector) =>
    `${vector.unit === "A" ? "I" : "V"}(${vector.label}) = ` +
    formatSi(sizeOf(vector).at(-1)!, vector.unit)
  );
  const where = axis
    ? `at ${formatSi(axis.values.at(-1)!, axis.unit)}, the last of ${axis.values.length} points`
    : "at the operating point";
  return { found: `${where}: ${listNames(values, "and", 24)}`, warnings };
};
