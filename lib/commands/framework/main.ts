import { didYouMean } from "../../base/suggest.ts";
import { VERSION } from "../../base/version.ts";
import { COMMANDS, loadCommand } from "./command-list.ts";
import { UsageError } from "./command.ts";
import { commandHelp, generalHelp } from "./help.ts";
import { print, printAside } from "./terminal.ts";

const HELP = ["--help", "-h"];

/** Runs a command line and gives its exit code: 0 success, 1 failure, 2 a wrong call. */
export async function main(given: readonly string[]): Promise<number> {
  const args = isGerbvExport(given) ? ["render", ...given] : given;
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof UsageError) {
      const help = COMMANDS.has(args[0]) ? `pegboard ${args[0]} --help` : "pegboard --help";
      printAside([[["red", "error"], `: ${error.message}`], [["dim", `See "${help}".`]]]);
      return 2;
    }
    (await import("./report.ts")).reportError(error);
    return 1;
  }
}

async function dispatch(args: readonly string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    printAside(generalHelp());
    return 2;
  }
  if (name === "--version" || name === "-V") return show([`pegboard ${VERSION}`]);
  if (name === "help" || HELP.includes(name)) {
    const topic = rest.find((arg) => arg !== "help" && !arg.startsWith("-"));
    return topic === undefined ? show(generalHelp()) : await dispatch([topic, "--help"]);
  }
  if (!COMMANDS.has(name)) throw unknownCommand(name);
  const command = await loadCommand(name);
  const flagArgs = rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest;
  if (flagArgs.some((arg) => HELP.includes(arg))) return show(commandHelp(name, command));

  const { parseArguments } = await import("./parse-arguments.ts");
  const { operands, flags } = parseArguments(command, rest);
  if (command.runsScripts) {
    const { endWithLauncher, needsRelaunch, relaunchWithoutPrompts } = await import(
      "./relaunch.ts"
    );
    if (needsRelaunch(flags)) return await relaunchWithoutPrompts(args);
    endWithLauncher();
  }
  return await command.run(operands, flags);
}

/** Tells whether a call is spelt as for gerbv, which has no command word. */
function isGerbvExport(args: readonly string[]): boolean {
  return !COMMANDS.has(args[0]) && args.some((arg) => /^(--export(=|$)|-x)/.test(arg));
}

function show(lines: readonly string[]): number {
  print(lines);
  return 0;
}

function unknownCommand(name: string): UsageError {
  if (name.startsWith("-")) {
    const hint = didYouMean(name, ["--help", "--version"]) || "; flags go after the command";
    return new UsageError(`there is no flag ${name} here${hint}`);
  }
  const forFile = /\.\w+$/.test(name) ? `; did you mean "build ${name}"?` : "";
  const hint = didYouMean(name, COMMANDS.keys()) || forFile;
  return new UsageError(`there is no command "${name}"${hint}`);
}
