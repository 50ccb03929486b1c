import { createHash } from "node:crypto";
import { required, type Rules } from "../../../artwork/rules.ts";
import type { BoardState } from "../../../design/state.ts";
import { MM } from "../../../geometry/units.ts";

const MARK_VERSION = 1;

/** Writes a board's rules as a KiCad project. Signals with the same rules make one net class. */
export function writeProject({ rules: book, defaults, signals }: BoardState): string {
  const names = [...book.bySignal.keys()].filter((name) => signals.has(name));
  // KiCad's own rules are floors that no class goes below.
  const least = (rule: keyof Rules): number =>
    names.reduce((low, name) => Math.min(low, required(book, rule, name)), book.rules[rule]) / MM;
  const sizesOf = (signal?: string): Record<string, number> => ({
    clearance: required(book, "clearance", signal) / MM,
    track_width: Math.max(required(book, "trackWidth", signal) / MM, 0.25),
    via_diameter: defaults.viaPad / MM,
    via_drill: defaults.viaDrill / MM,
  });
  const alike = Map.groupBy(names, (name) => JSON.stringify(sizesOf(name)));
  const classes = [...alike.values()].map((nets, index) => (
    { name: `Class ${index + 1}`, ...sizesOf(nets[0]), nets }
  ));
  const project = {
    board: {
      design_settings: {
        meta: { version: 2 },
        rules: {
          allow_blind_buried_vias: true,
          min_clearance: least("clearance"),
          min_copper_edge_clearance: least("edgeClearance"),
          min_hole_clearance: least("holeClearance"),
          min_hole_to_hole: least("holeToHole"),
          min_through_hole_diameter: least("holeSize"),
          min_track_width: least("trackWidth"),
          min_via_annular_width: least("annularRing"),
          min_via_diameter: 0,
        },
        // The footprints are in no library, which KiCad 7 and later would report of each.
        rule_severities: { lib_footprint_issues: "ignore" },
      },
    },
    meta: { version: 1 },
    net_settings: {
      classes: [{ name: "Default", ...sizesOf() }, ...classes],
      meta: { version: 2 },
    },
  };
  const pegboard = { version: MARK_VERSION, sha256: digestOf(project) };
  return `${JSON.stringify({ ...project, pegboard }, null, 2)}\n`;
}

/** Tells whether a project is just as `writeProject` made it. KiCad keeps the mark when it saves. */
export function isOwnProject(text: string): boolean {
  try {
    const { pegboard, ...project } = JSON.parse(text);
    return pegboard.version === MARK_VERSION && pegboard.sha256 === digestOf(project);
  } catch {
    return false;
  }
}

function digestOf(project: unknown): string {
  return createHash("sha256").update(JSON.stringify(project)).digest("hex");
}
