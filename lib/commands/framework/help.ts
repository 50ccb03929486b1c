import { VERSION } from "../../base/version.ts";
import { COMMANDS } from "./command-list.ts";
import type { Command, Flag } from "./command.ts";
import { table } from "./terminal.ts";

/** Gives the lines of `pegboard --help`. */
export function generalHelp(): string[] {
  return [
    `Pegboard ${VERSION}: circuit boards, panels and CAM jobs as TypeScript files`,
    "",
    "Usage: pegboard COMMAND [ARGUMENTS] [FLAGS]",
    "",
    "Commands:",
    ...table([...COMMANDS]),
    "",
    "Flags:",
    ...table([
      ["-h, --help", "Show this help, or after a command its flags and examples"],
      ["-V, --version", "Show the version"],
    ]),
    "",
    "Examples:",
    "  pegboard init demo",
    "  pegboard build demo/board.ts",
  ];
}

/** Gives the lines of `pegboard NAME --help`. */
export function commandHelp(name: string, command: Command): string[] {
  const flags: Record<string, Flag> = {
    ...command.flags,
    help: { short: "h", help: "Show this help" },
  };
  return [
    `${COMMANDS.get(name)}.`,
    "",
    `Usage: ${["pegboard", name, ...command.operands].join(" ")} [FLAGS]`,
    ...command.details ? ["", ...command.details.split("\n")] : [],
    "",
    "Flags:",
    ...table(Object.entries(flags).map(([name, flag]) => [spelling(name, flag), flag.help])),
    "",
    "Examples:",
    ...command.examples.map((example) => `  pegboard ${example}`),
  ];
}

function spelling(name: string, { short, value, valueOptional }: Flag): string {
  const argument = value === undefined ? "" : valueOptional ? `[=${value}]` : ` ${value}`;
  return `${short ? `-${short},` : "   "} --${name}${argument}`;
}
