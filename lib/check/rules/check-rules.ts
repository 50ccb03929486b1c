import { boardOutline } from "../../artwork/outline/outline.ts";
import type { RuleBook } from "../../artwork/rules.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Finding } from "../finding.ts";
import { checkAnnularRing } from "./annular-ring.ts";
import { BoardEdge } from "./board-edge.ts";
import { drillsOf } from "./drills.ts";
import { checkDrawings, checkEdgeClearance } from "./edge-clearance.ts";
import { checkHoleClearance } from "./hole-clearance.ts";
import { checkHoleSize, checkHoleToHole } from "./hole-sizes.ts";
import { checkMaskSlivers } from "./mask-slivers.ts";
import { masksOf } from "./masks.ts";
import { checkLayers } from "./missing-layers.ts";
import { checkOutline } from "./open-outline.ts";
import { checkPartOverlap } from "./part-overlap.ts";
import { sheetsOf } from "./sheets.ts";
import { checkSilkOnPads } from "./silk-on-pads.ts";
import { checkTrackWidth } from "./track-width.ts";

/** Checks every rule but those between signals: shorts, opens and clearance. */
export async function checkRules(stack: Stack, book: RuleBook): Promise<Finding[]> {
  const outline = boardOutline(stack);
  const edge = outline.closed ? new BoardEdge(stack, outline) : undefined;
  const sheets = await sheetsOf(stack, edge);
  const drills = drillsOf(stack, sheets, edge);
  const findings = [
    checkLayers(stack, outline),
    checkOutline(stack, outline),
    sheets.flatMap((sheet) => checkTrackWidth(sheet, book)),
    await checkAnnularRing(drills.filter(({ cut }) => !cut.unsized), book),
    checkHoleSize(drills, book),
    checkHoleToHole(drills, book),
    checkHoleClearance(drills, book),
    edge ? checkEdgeClearance(sheets, edge, drills, book) : [],
    checkDrawings(sheets, book),
    await checkPartOverlap(stack),
  ];
  for (const side of ["top", "bottom"] as const) {
    for (const mask of await masksOf(stack, side, sheets)) {
      findings.push(checkMaskSlivers(mask, book));
      for (const silk of mask.silk) findings.push(await checkSilkOnPads(mask, silk));
    }
  }
  return findings.flat();
}
