import { graphicsBox } from "../../artwork/bounds.ts";
import { boardOutline } from "../../artwork/outline/outline.ts";
import { createStack } from "../../artwork/stack.ts";
import type { Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { type Box, emptyBox, includePath, includePoint, isEmptyBox } from "../../geometry/box.ts";
import { OUTLINE_RANK } from "./claim.ts";
import { about, type Entry, OVERRULE } from "./entry.ts";

/** Some pads, such as test coupons and fiducials on rails, may lie outside the outline. */
const LEAST_SHARE = 0.7;
/** A layer with more is a drawing with text, too slow to join just to choose between files. */
const MOST_TO_JOIN = 2000;

/** Leaves one of a board's candidates as its outline, unless the outline is stated. */
export function pickOutline(entries: readonly Entry[]): Problem[] {
  const claimants = entries.filter(({ claim }) => claim.role === "outline");
  const candidates = claimants.filter(({ claim }) => claim.rank !== undefined)
    .sort((a, b) => a.claim.rank! - b.claim.rank!);
  if (candidates.length === 0) return [];
  const chosen = candidates.length < claimants.length ? undefined : choose(candidates, entries);
  const others = candidates.filter((entry) => entry !== chosen);
  for (const entry of others) entry.claim = { role: "other" };
  if (!chosen) return [];
  if (others.length > 0) {
    const names = listNames(others.map(({ layer }) => layer.name), "or");
    return [about(chosen, "note", `taken as the board outline, rather than ${names} ${OVERRULE}`)];
  }
  if (isCustomary(chosen)) return [];
  return [
    about(chosen, "note", `taken as the board outline, since no file is named so ${OVERRULE}`),
  ];
}

function isCustomary({ claim }: Entry): boolean {
  return claim.rank! < OUTLINE_RANK.mechanical;
}

function choose(candidates: readonly Entry[], entries: readonly Entry[]): Entry | undefined {
  const drawn = candidates.filter(({ layer }) => layer.graphics.length > 0);
  if (drawn[0]?.claim.rank === OUTLINE_RANK.named) return drawn[0];
  if (candidates.length === 1 && isCustomary(candidates[0])) return candidates[0];
  const pads = padsBox(entries);
  if (isEmptyBox(pads)) return drawn[0] ?? candidates[0];
  // A keep-out layer may hold only keep-outs, and a mechanical layer anything at all.
  const spans = ({ layer }: Entry): boolean => covers(graphicsBox(layer.graphics), pads);
  const encloses = (entry: Entry): boolean =>
    entry.layer.graphics.length > MOST_TO_JOIN ? spans(entry) : covers(closedBox(entry), pads);
  return drawn.find(encloses) ?? drawn.find(spans) ?? drawn.find(isCustomary) ??
    candidates.find(isCustomary);
}

function padsBox(entries: readonly Entry[]): Box {
  const box = emptyBox();
  for (const { layer, claim } of entries) {
    if (claim.role !== "top copper" && claim.role !== "bottom copper") continue;
    for (const graphic of layer.graphics) {
      if (graphic.kind === "flash") includePoint(box, graphic.x, graphic.y, 1);
    }
  }
  return box;
}

/** Gives the box around the largest closed contour of a layer. */
function closedBox({ layer }: Entry): Box {
  const { pieces } = boardOutline(createStack("", { layers: [{ ...layer, role: "outline" }] }));
  const boxes = pieces.map(({ outer }) => includePath(emptyBox(), outer));
  // A panel is several boards of like size; courtyards and letters are far smaller than the whole.
  const all = pieces.reduce((box, { outer }) => includePath(box, outer), emptyBox());
  const filled = boxes.reduce((sum, box) => sum + area(box), 0);
  return filled >= LEAST_SHARE * area(all) ? all : boxes[0] ?? all;
}

function covers(box: Box, pads: Box): boolean {
  const [x0, y0] = [Math.max(box.x0, pads.x0), Math.max(box.y0, pads.y0)];
  const [x1, y1] = [Math.min(box.x1, pads.x1), Math.min(box.y1, pads.y1)];
  return area({ x0, y0, x1, y1 }) >= LEAST_SHARE * area(pads);
}

function area({ x0, y0, x1, y1 }: Box): number {
  return Math.max(0, x1 - x0) * Math.max(0, y1 - y0);
}
