// Small stacks for the rules, in millimetres, on a board from (0, 0) to (20, 10).
import { flash, PLAIN_INK, region, stroke } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { DEFAULT_RULE_BOOK } from "../../../lib/artwork/rules.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { checkRules } from "../../../lib/check/rules/check-rules.ts";
import { polyline, rectanglePath } from "../../../lib/geometry/path.ts";

export const nm = (mm) => Math.round(mm * 1e6);
export const path = (...points) => polyline(points.map(nm));
export const box = (...corners) => rectanglePath(...corners.map(nm));

export function ink({ use, net, pin, clear = false } = {}) {
  const entries = (all) => new Map(Object.entries(all).filter(([, fields]) => fields));
  return {
    ...PLAIN_INK,
    clear,
    apertureAttributes: entries({ ".AperFunction": use && [use] }),
    attributes: entries({ ".N": net && [net], ".P": pin?.split("-") }),
  };
}

export const disc = (x, y, d, of) =>
  flash({ kind: "circle", diameter: nm(d) }, nm(x), nm(y), ink(of));
export const pad = (x, y, w, h, of, kind = "rectangle") =>
  flash({ kind, width: nm(w), height: nm(h) }, nm(x), nm(y), ink(of));
export const line = (width, points, of) => stroke(path(...points), nm(width), ink(of));
export const area = (corners, of) => region(box(...corners), ink(of));
export const hole = (x, y, d, plated = true) => ({ x: nm(x), y: nm(y), diameter: nm(d), plated });
export const slot = (d, points, plated = true) => ({
  path: path(...points),
  diameter: nm(d),
  plated,
});

const ROLES = {
  top: "top copper",
  inner: "inner copper",
  bottom: "bottom copper",
  mask: "top mask",
  backMask: "bottom mask",
  silk: "top silk",
  outline: "outline",
};

export function stackOf({ holes, slots, placements = [], more = [], ...drawn }) {
  const layers = Object.entries({ outline: [stroke(box(0, 0, 20, 10), nm(0.1))], ...drawn })
    .map(([name, graphics]) => createLayer(name, ROLES[name], { graphics }));
  if (holes || slots) {
    layers.push(createLayer("drill", "drill", { holes: holes ?? [], slots: slots ?? [] }));
  }
  return createStack("test", { layers: [...layers, ...more], placements });
}

/** Gives the findings of one rule. `own` is what that rule asks of the signal "HV", in mm. */
export async function find(rule, content, own) {
  const bySignal = new Map(own === undefined ? [] : [["HV", { [rule]: nm(own) }]]);
  const findings = await checkRules(stackOf(content), { ...DEFAULT_RULE_BOOK, bySignal });
  return findings.filter((finding) => finding.rule === rule);
}

/** Gives what was measured for each finding, in micrometres, with a mark on warnings. */
export async function sizes(...given) {
  return (await find(...given)).map(({ measured, severity }) =>
    severity === "error" ? Math.round(measured / 1000) : `${Math.round(measured / 1000)}?`
  );
}
