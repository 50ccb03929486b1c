import type { Compiled } from "../messages.ts";
import type { Answered } from "../sandboxes.ts";
import type { Parsed } from "./parse.ts";

/** An entry that succeeded, with all that it takes to do it again. */
export interface Step {
  /** As the user gave it, which may be a command. */
  readonly typed: string;
  readonly parsed: Parsed;
  readonly compiled: Compiled;
  /** The parts that the viewer selected just before it. */
  readonly selection: readonly string[] | undefined;
  /** Whether its value was a promise, which was waited for. */
  readonly awaited: boolean;
  readonly answered: Answered;
}
