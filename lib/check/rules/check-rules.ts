import { boardOutline } from "../../artwork/outline/outline.ts";
import type { RuleBook } from "../../artwork/rules.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Finding } from "../finding.ts";
import { checkLayers } from "./missing-layers.ts";
import { checkOutline } from "./open-outline.ts";
import { checkPartOverlap } from "./part-overlap.ts";

/** Checks every rule but those between signals: shorts, opens and clearance. */
export async function checkRules(stack: Stack, _book: RuleBook): Promise<Finding[]> {
  const outline = boardOutline(stack);
  return [
    ...checkLayers(stack, outline),
    ...checkOutline(stack, outline),
    ...await checkPartOverlap(stack),
  ];
}
