import type { Site } from "../base/call-site.ts";
import type { FlatGraphic } from "./graphic.ts";

/** Something that belongs to no part, with the line that made it. */
export interface Drawn {
  readonly kind: "trace" | "hole" | "fill" | "text" | "pour";
  readonly site: Site;
  /** The name of its layer. A hole has none. */
  readonly layer: string | undefined;
  readonly graphic: FlatGraphic;
}

/** Which lines of its source made the things in a stack. */
export interface Origins {
  readonly parts: ReadonlyMap<string, Site>;
  readonly signals: ReadonlyMap<string, Site>;
  readonly drawn: readonly Drawn[];
}
