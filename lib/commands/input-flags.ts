import type { Flags, FlagValues } from "./framework/command.ts";
import { JOB_FLAGS, SCRIPT_FLAGS } from "./script-flags.ts";

/** The flags of every command that reads with `loadInputs`. They go last in its help. */
export const INPUT_FLAGS = {
  "recursive": { short: "r", help: "Read the folders inside a folder too" },
  "role": {
    value: "FILE=ROLE",
    repeats: true,
    help: 'Say what a layer is, as in "*.gm2=outline"',
  },
  "drill-format": {
    value: "FORMAT",
    help: "Say how a drill file's numbers are written, as in inch,2:4",
  },
  "apertures": { value: "FILE", help: "Take the apertures of RS-274D files from this table" },
  "outline-gap": {
    value: "LENGTH",
    help: "Close gaps in the outline up to this wide (default: 0.25mm)",
  },
  ...JOB_FLAGS,
  ...SCRIPT_FLAGS,
} as const satisfies Flags;

/** What was given for the input flags. */
export type InputFlags = FlagValues<typeof INPUT_FLAGS>;
