// Whether the panel is one piece, and every board is held.
import type { Problem } from "../../../base/problem.ts";
import { centreOf } from "../../../geometry/box.ts";
import { formatMm } from "../../../geometry/units.ts";
import { type Body, isBoard } from "../bodies.ts";
import type { SubstrateSettings } from "../options.ts";
import type { Joints } from "../tabs/joints.ts";
import { firstOf } from "./findings.ts";

export function checkHolding(
  bodies: readonly Body[],
  joints: Joints,
  settings: SubstrateSettings,
): Problem[] {
  // A board on its own is the whole panel, and needs nothing to hold it.
  if (bodies.length === 1) return [];
  const weak = bodies.filter(isBoard).filter((board) => !joints.holds(board));
  const problems = firstOf(weak.map((board): Problem => {
    const [tab] = joints.of(board);
    const cause = tab ? `hangs on one tab of ${formatMm(tab.width, 2)} mm` : "is held by nothing";
    return {
      severity: "error",
      message: `${board.name} ${cause}; ${wayOut(settings, tab !== undefined)}`,
      position: tab?.middle.from.point ?? centreOf(board.box),
    };
  }));
  // A board that is held by nothing has been named already.
  const rest = bodies.filter((body) => !isBoard(body) || joints.of(body).length > 0);
  const pieces = [...Map.groupBy(rest, (body) => joints.groupOf(body)).values()]
    .sort((a, b) => b.length - a.length);
  if (pieces.length < 2 || !rest.some(isBoard)) return problems;
  const [[held], [loose]] = pieces;
  return [...problems, {
    severity: "error",
    message: `the panel falls into ${pieces.length} pieces: nothing joins ${loose.name} to ` +
      `${held.name}; ${wayOut(settings, true)}`,
    position: centreOf(loose.box),
  }];
}

function wayOut({ tabs, cuts, frame }: SubstrateSettings, hasTabs: boolean): string {
  if (tabs.at) return "give more tab points, on sides that face a board or the frame";
  if (cuts.type === "vcuts") {
    return "V-cuts need straight outer sides that face each other, so try mouse bites";
  }
  if (frame.type !== "full" && frame.type !== "tight") return "use a full frame, or more tabs";
  return hasTabs
    ? "ask for more or narrower tabs, or give their points"
    : "no side has room clear of pads, holes and parts, so ask for narrower tabs or give their points";
}
