import type { SessionEvent } from "../../fab/live-session.ts";
import type { Grants } from "../permissions.ts";

/** How a session is opened. */
export interface SessionOptions {
  /** A script or a board file. Without one the board is empty, and the folder the current one. */
  readonly source?: string;
  /** The board file that a source of EAGLE commands applies to. */
  readonly board?: string;
  /** The folder that it may write in. */
  readonly output: string;
  /** What else it may do. */
  readonly grants: Grants;
  /** How long a load or an entry may take, apart from waiting for answers. */
  readonly timeoutSeconds: number;
  /** The values of `--param`. A dialog that they answer in full gives no event. */
  readonly params: readonly string[];
  /** For a viewer: give pictures, and keep a spare sandbox warm for the next load. */
  readonly pictures: boolean;
  /** Hears of all that happens. */
  readonly onEvent: (event: SessionEvent) => void;
}
