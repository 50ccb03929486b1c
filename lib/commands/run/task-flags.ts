import { parseNumber } from "../flag-values.ts";
import { type Flags, type FlagValues, UsageError } from "../framework/command.ts";
import { SCRIPT_FLAGS, type ScriptSettings, scriptSettings } from "../script-flags.ts";

// One call may loop over a whole night's orders.
const DEFAULT_TIMEOUT_SECONDS = "3600";

/** The script flags, as they apply to tasks. */
export const TASK_FLAGS = {
  ...SCRIPT_FLAGS,
  param: { ...SCRIPT_FLAGS.param, help: "Give the tasks a parameter" },
  timeout: {
    value: "SECONDS",
    help: `Stop a task, or one input, that takes longer (default: ${DEFAULT_TIMEOUT_SECONDS})`,
  },
} as const satisfies Flags;

/** Checks those flags and gives their meaning. */
export function taskSettings(flags: FlagValues<typeof TASK_FLAGS>): ScriptSettings {
  return scriptSettings({ ...flags, timeout: flags.timeout ?? DEFAULT_TIMEOUT_SECONDS });
}

/** Reads the value of `--settle`. */
export function parseSettle(text: string): number {
  const seconds = parseNumber(text.replace(/s$/, ""), "--settle");
  if (seconds >= 0 && seconds <= 3600) return seconds;
  throw new UsageError(`--settle takes 0 to 3600 seconds, not "${text}"`);
}

/** Reads the value of `--jobs`. */
export function parseJobs(text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new UsageError(`--jobs takes a whole number from 1 to 999, not "${text}"`);
}
