import { required, type RuleName, type Waiver } from "../../../artwork/rules.ts";
import type { Board } from "../../../design/board.ts";
import { raw } from "../../../design/raw.ts";
import { addWaiver } from "../../../design/rules-waiver.ts";
import { MM } from "../../../geometry/units.ts";
import type { NetClass } from "./project.ts";
import type { Reading } from "./reading.ts";

/** KiCad's checks by our names. Shorts and opens are never waived for the user. */
const CHECKS = new Map<string, RuleName>([
  ["clearance", "clearance"],
  ["track_width", "trackWidth"],
  ["annular_width", "annularRing"],
  ["drill_out_of_range", "holeSize"],
  ["hole_near_hole", "holeToHole"],
  ["hole_to_hole", "holeToHole"],
  ["hole_clearance", "holeClearance"],
  ["copper_edge_clearance", "edgeClearance"],
  ["courtyards_overlap", "partOverlap"],
  ["silk_over_copper", "silkOnPad"],
]);

/** KiCad's check forgives this much. */
const EPSILON = 500;

/** Gives a board the rules of its project, and each signal those of its net class. */
export function applyRules(reading: Reading, board: Board): void {
  const { state, project, nets, setup: { maskSliver } } = reading;
  const { least, defaultClass } = project;
  const floor = least("min_clearance");
  state.rules.rules = {
    clearance: Math.max(floor, defaultClass.clearance),
    trackWidth: least("min_track_width"),
    annularRing: least("min_via_annular_width"),
    holeSize: least("min_through_hole_diameter"),
    holeToHole: least("min_hole_to_hole"),
    holeClearance: least("min_hole_clearance"),
    edgeClearance: least("min_copper_edge_clearance"),
    maskSliver,
  };
  const { trackWidth, viaDrill, viaPad } = defaultClass;
  if (viaDrill > 0 && viaPad > viaDrill) Object.assign(state.defaults, { viaDrill, viaPad });
  if (trackWidth > 0) board.pen.width = trackWidth / MM;

  for (const [net, { name }] of nets.byName) {
    const sizes: Required<NetClass> = Object.assign(
      { ...defaultClass },
      ...project.classesOf(net).reverse(),
    );
    const clearance = Math.max(floor, sizes.clearance);
    if (clearance !== state.rules.rules.clearance) state.rules.bySignal.set(name, { clearance });
    const partner = nets.byName.get(net.replace(/(P|\+)([\d_]*)$/, negativeOf));
    if (!partner || partner.name === name || sizes.pairGap >= clearance) continue;
    waive(reading, "clearance", "a differential pair keeps the gap of its net class", {
      signals: [name, partner.name],
      atLeast: Math.max(floor, sizes.pairGap) - EPSILON,
    });
  }
  waiveAsProject(reading);
}

/** Accepts the little by which the chords of one saved fill come too near to another. */
export function allowZoneChords(reading: Reading): void {
  const { state: { pours, rules }, project } = reading;
  const zones = [...pours].filter((pour) => !pour[raw].opened?.teardrop);
  const names = [...new Set(zones.flatMap(({ signal }) => signal?.name ?? []))];
  names.forEach((name, i) => {
    for (const signals of names.slice(0, i).map((other) => [other, name])) {
      const clearance = Math.max(...signals.map((each) => required(rules, "clearance", each)));
      waive(reading, "clearance", "KiCad rounds the arcs between two zones by its max_error", {
        signals,
        atLeast: clearance - project.least("max_error") - EPSILON,
      });
    }
  });
}

/** Accepts findings that KiCad accepts. */
export function waive(
  { state }: Reading,
  rule: RuleName,
  reason: string,
  limits: Partial<Waiver> = {},
): void {
  addWaiver(state, { ...limits, rule, reason, standing: true }, undefined);
}

function negativeOf(_: string, sign: string, rest: string): string {
  return (sign === "P" ? "N" : "-") + rest;
}

function waiveAsProject(reading: Reading): void {
  const { severities, exclusions } = reading.project;
  for (const [check, rule] of CHECKS) {
    const severity = severities.get(check);
    // Our own check only warns of silk on pads, so there is nothing to relax.
    if (severity === "ignore" || severity === "warning" && rule !== "silkOnPad") {
      waive(reading, rule, `the KiCad project sets ${check} to "${severity}"`);
    }
  }
  for (const { check, x, y, comment } of exclusions) {
    const rule = CHECKS.get(check);
    const reason = `excluded in the KiCad project${comment && `: ${comment}`}`;
    if (rule) waive(reading, rule, reason, { near: { x, y, radius: MM } });
  }
}
