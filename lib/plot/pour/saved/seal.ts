import type { Board } from "../../../design/board.ts";
import { loadPolygonKit } from "../../../geometry/polygon-kit.ts";
import { plotUnpoured } from "../../plot-board.ts";
import { planPours } from "../plan.ts";
import { Surroundings } from "../surroundings.ts";
import { digestOf } from "./digest.ts";

/** Takes the board as it is now for the one that its saved fills were poured on. */
export async function sealSavedFills(board: Board): Promise<void> {
  const poured = new Set<string>(board.pours.flatMap(({ layers }) => layers));
  const around = new Surroundings(
    plotUnpoured(board, false, (layer) => poured.has(layer)),
    await loadPolygonKit(),
  );
  const plans = planPours(around);
  plans.forEach((plan, i) => {
    const saved = plan.pour.opened?.saved.get(plan.layer);
    if (saved) saved.digest = digestOf(around, plan, plans.slice(0, i));
  });
}
