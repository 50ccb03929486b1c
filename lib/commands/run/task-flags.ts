import type { Flags, FlagValues } from "../framework/command.ts";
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
