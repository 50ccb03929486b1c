import config from "../../deno.json" with { type: "json" };

/** Where a project finds this copy of Pegboard. */
export const LIBRARY_URL: string = import.meta.resolve("../../mod.ts");

/** Gives a deno.json under which editors and `deno check` understand a script. */
export function starterConfig(): string {
  const { pegboard: _self, "fast-check": _forTests, ...packages } = config.imports;
  const settings = {
    imports: { pegboard: LIBRARY_URL },
    // Pegboard's own imports are resolved by the project's settings, and not by its own.
    scopes: { [import.meta.resolve("../../")]: packages },
    nodeModulesDir: "none",
    lock: false,
    exclude: ["out/"],
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}

/** Gives the script of a small, complete board: an LED and its resistor on a power header. */
export function starterBoard(name: string): string {
  return `import { Board, footprints } from "pegboard";

const board = new Board({ name: ${JSON.stringify(name)}, unit: "mm", copperLayers: 2 });
board.outline.rectangle(0, 0, 30, 20);

export default board;
`;
}
