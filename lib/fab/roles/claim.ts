import type { Role } from "../../artwork/layer.ts";

/** How surely a name means the outline: by saying so, by custom, or as a last resort. */
export const OUTLINE_RANK = { named: 0, keepOut: 1, milling: 2, mechanical: 10, drawing: 200 };

/** What one source of evidence says that a file is, before the rest of its set is considered. */
export interface Claim {
  readonly role: Role;
  /** Sorts inner copper from the top. */
  readonly order?: number;
  /**
   * Why inner copper may yet turn out otherwise: it is only `numbered`, and may be the first or the
   * last; only named for a `plane`'s net; or only one of gEDA's layer `group`s.
   */
  readonly doubt?: "numbered" | "plane" | "group";
  /** For a candidate for the outline, its place in the queue. Lower is surer. */
  readonly rank?: number;
}
