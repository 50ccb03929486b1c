import { ownPackages } from "../runner/own-files.ts";

const ROOT_URL = import.meta.resolve("../../");

/** Where a project finds this copy of Pegboard. */
export const LIBRARY_URL: string = `${ROOT_URL}mod.ts`;

/** Gives a deno.json under which editors and `deno check` understand a script. */
export function starterConfig(): string {
  const packages = ownPackages().filter(([name]) => !["fast-check", "pdf-lib"].includes(name));
  const settings = {
    imports: { pegboard: LIBRARY_URL },
    // Pegboard's own imports are resolved by the project's settings, and not by its own.
    scopes: { [ROOT_URL]: Object.fromEntries(packages) },
    nodeModulesDir: "none",
    lock: false,
    exclude: ["out/"],
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}

/** Gives the script of a small, complete board: an LED and its resistor on a power header. */
export function starterBoard(name: string): string {
  const quotedName = JSON.stringify(name);
  return `import { Board, footprints } from "pegboard";

const board = new Board({ name: ${quotedName}, unit: "mm", copperLayers: 2 });
board.outline.rectangle(0, 0, 30, 20); // x, y, width, height

// Each part has a type, a name and a centre. Y points up.
board.newPart(footprints.header({ pins: 2 }), "J1", 5, 10, { value: "5V" });
board.newPart(footprints.chip("0805"), "R1", 14, 11.27, { value: "1k" });
board.newPart(footprints.led("0805"), "D1", 23, 11.27, { value: "red" }).rotate(180);

board.signal("VCC", "J1-1", "R1-1");
board.signal("LED", "R1-2", "D1-2");
board.signal("GND", "D1-1", "J1-2");

board.pen.width = 0.4;
board.route("J1-1", "R1-1");
board.route("R1-2", "D1-2");

// Ground needs no traces: it fills the rest of both sides.
board.pour("GND", { layer: ["L1", "L2"] });

export default board;
`;
}
