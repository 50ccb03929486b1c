import type { Flags } from "./framework/command.ts";

/** The flags of every command that checks a board. */
export const RULE_FLAGS = {
  rule: {
    value: "RULE=LENGTH",
    repeats: true,
    help: "Set a least size, as in clearance=0.2mm or HV:clearance=1mm",
  },
  waive: {
    value: '"RULE: REASON"',
    repeats: true,
    help: 'Accept findings, as in "silkOnPad part=J1: a logo"',
  },
} as const satisfies Flags;
