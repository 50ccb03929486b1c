import type { Grants } from "../runner/permissions.ts";
import { type Flags, type FlagValues, UsageError } from "./framework/command.ts";

const DEFAULT_TIMEOUT_SECONDS = 60;
const LIST = { repeats: true, valueOptional: true } as const;

/** The flags of every command that runs a script. */
export const SCRIPT_FLAGS = {
  "param": { value: "NAME=VALUE", repeats: true, help: "Answer a dialog's field" },
  "timeout": {
    value: "SECONDS",
    help: `Stop a script that runs longer (default: ${DEFAULT_TIMEOUT_SECONDS})`,
  },
  "allow-read": { ...LIST, value: "PATHS", help: "Let the script read outside its folder" },
  "allow-write": { ...LIST, value: "PATHS", help: "Let it write outside the output folder" },
  "allow-net": { ...LIST, value: "HOSTS", help: "Let it use the network" },
  "allow-import": { ...LIST, value: "HOSTS", help: "Let it import remote modules and packages" },
  "allow-env": { ...LIST, value: "NAMES", help: "Let it use environment variables" },
  "allow-run": { ...LIST, value: "PROGRAMS", help: "Let it run programs" },
  "allow-sys": { ...LIST, value: "NAMES", help: "Let it ask about the system" },
  "allow-ffi": { ...LIST, value: "PATHS", help: "Let it load native libraries" },
  "allow-all": { short: "A", help: "Let it do all of these" },
} as const satisfies Flags;

/** The flag of every command that runs a job of EAGLE commands. */
export const JOB_FLAGS = {
  "board": { value: "FILE", help: "Apply a file of EAGLE commands (.scr) to this board" },
} as const satisfies Flags;

/** What the script flags ask for. */
export interface ScriptSettings {
  readonly grants: Grants;
  readonly timeoutSeconds: number;
  readonly params: readonly string[];
}

/** Checks the script flags and gives their meaning. */
export function scriptSettings(flags: FlagValues<typeof SCRIPT_FLAGS>): ScriptSettings {
  const timeoutSeconds = Number(flags.timeout?.replace(/s$/, "") ?? DEFAULT_TIMEOUT_SECONDS);
  if (!(timeoutSeconds > 0)) {
    throw new UsageError(`--timeout takes a number of seconds above 0, not "${flags.timeout}"`);
  }
  const malformed = flags.param.find((param) => param.indexOf("=") < 1);
  if (malformed !== undefined) throw new UsageError(`--param takes NAME=VALUE, not "${malformed}"`);

  const grants = Object.entries(flags).flatMap(([name, values]) => {
    if (!name.startsWith("allow-") || !Array.isArray(values)) return [];
    const everything = flags["allow-all"] || values.includes("");
    return [[name.slice("allow-".length), everything || values.flatMap(splitList)]];
  });
  return { grants: Object.fromEntries(grants), timeoutSeconds, params: flags.param };
}

// As in Deno, a doubled comma stands for one that is part of a name.
function splitList(list: string): string[] {
  return (list.match(/(?:[^,]|,,)+/g) ?? []).map((item) => item.replaceAll(",,", ","));
}
