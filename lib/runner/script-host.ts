import type { DialogField } from "./protocol.ts";

/** What the sandbox does for the script that runs in it. */
export interface ScriptHost {
  /** The script's absolute path. */
  readonly file: string;
  /** Gets the answers to a dialog. */
  answer(title: string, fields: readonly DialogField[]): Promise<readonly string[]>;
  /** Hears that the script begins to sleep. Only a live session has it. */
  onSleep?(): void;
  /** Refuses a bad cron pattern. Only the task runner has it, so other scripts load no parser. */
  checkSchedule?(pattern: string): void;
}

/** The host of this thread's script. There is none where Pegboard is used as a plain library. */
export const running: { host?: ScriptHost } = {};
