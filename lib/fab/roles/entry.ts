import type { Layer } from "../../artwork/layer.ts";
import type { Problem } from "../../base/problem.ts";
import type { Claim } from "./claim.ts";
import type { FileName } from "./name-claim.ts";

/** One file of artwork while its role is being settled. */
export interface Entry {
  readonly layer: Layer;
  readonly name: FileName;
  /** The words of its name before those for the layer, with its folder. */
  readonly board: string;
  /** What says so, in falling order of trust. */
  readonly source: "override" | "attribute" | "name" | "comment";
  claim: Claim;
  /** Its place among the inner copper, with 2 for the first. */
  copperOrder?: number;
}

/** Ends a message about a choice that the user can overrule. */
export const OVERRULE = "(--role overrides)";

/** Makes a problem about one file. */
export function about(entry: Entry, severity: Problem["severity"], message: string): Problem {
  return { severity, message, file: entry.layer.name };
}
