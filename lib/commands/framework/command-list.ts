import type { Command } from "./command.ts";

/** Each command's line in the help. The command itself is the default export of `../NAME.ts`. */
export const COMMANDS: ReadonlyMap<string, string> = new Map([
  ["init", "Start a project with a board that builds at once"],
  ["build", "Turn a script or a board file into the files that a board house needs"],
  ["view", "Show a board in the browser, and redraw it whenever it is saved"],
  ["repl", "Try a board out by typing TypeScript or EAGLE commands"],
  ["check", "Find shorts, opens and sizes that a board house cannot make"],
  ["save", "Save a script or a board file as a KiCad board, to finish by hand"],
  ["info", "Tell what is in fabrication files: layers, sizes, apertures and drills"],
  ["pdf", "Print Gerber and drill files true to scale, one a page"],
  ["render", "Draw the layers, or the finished board, as PNG, SVG or PDF"],
  ["transform", "Rotate, mirror, scale, move, grow or shrink fabrication files"],
  ["merge", "Join sets of fabrication files layer by layer, or single files into one"],
  ["panel", "Make a panel of one board or several, with its frame, tabs and cuts"],
  ["diff", "Compare two boards or sets of fabrication files by their geometry"],
  ["sim", "Simulate a board or a SPICE netlist, and print, plot or save the results"],
  ["run", "Run the tasks of a file, skipping what is up to date, or list them"],
  ["schedule", "Stay up and run the tasks of a file on time"],
]);

/** Loads a command that is in the list. */
export async function loadCommand(name: string): Promise<Command> {
  // Deno reads at start-up every module that a literal import() leads to, so this one is computed.
  return (await import(import.meta.resolve(`../${name}.ts`))).default;
}
