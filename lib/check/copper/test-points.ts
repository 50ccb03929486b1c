import type { TestPoint } from "../../artwork/stack.ts";
import { type Box, boxArea } from "../../geometry/box.ts";
import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import { offsetFinder } from "../../geometry/find-offset.ts";
import type { Point } from "../../geometry/transform.ts";
import { formatMm, MM, roundNm } from "../../geometry/units.ts";
import type { Finding } from "../finding.ts";
import type { Conductor, Conductors } from "./conductors.ts";
import { discFigure, nearest, TOUCH } from "./feature.ts";
import { Netlist } from "./netlist.ts";
import { pinName, remark } from "./words.ts";

/** How far from the middle of its pad a netlist's rounding may put a point. */
const OFF_CENTRE = 0.06 * MM;

/** Lays a netlist's points on the copper. There is no netlist if they do not fit it. */
export function testPointNetlist(
  testPoints: readonly TestPoint[],
  conductors: Conductors,
): { netlist?: Netlist; findings: Finding[] } {
  const points = testPoints.filter((point) =>
    (point.signal !== undefined || point.pin !== undefined) &&
    conductors.images.some(({ layer }) => isOn(point, layer.role))
  );
  if (points.length === 0) return { findings: [] };
  const findings: Finding[] = [];
  const offset = offsetOf(points, conductors);
  const moved = offset
    ? points.map((point) => ({ ...point, x: point.x + offset.x, y: point.y + offset.y }))
    : points;
  const pads = moved.map((point) => padsAt(point, conductors));
  const landed = pads.filter((found) => found.some((pad) => isPadSized(pad))).length;
  if (landed < 0.6 * points.length) {
    const message = `only ${landed} of the netlist's ${points.length} points lie on pads, so it ` +
      "was not compared with the copper; export both with the same origin and unit";
    return { findings: [remark("warning", message)] };
  }
  if (offset) {
    const by = `${formatMm(offset.x, 3)}, ${formatMm(offset.y, 3)} mm`;
    const message = `the netlist's origin is not the copper's; moved it by ${by}, which puts ` +
      `${landed} of its ${points.length} points on pads`;
    findings.push(remark("warning", message));
  }
  const netlist = new Netlist();
  moved.forEach((point, i) => {
    const pin = netlist.pin(point.part, point.pin);
    const label = { net: netlist.net(point.signal, pin), pin, pad: !point.via };
    for (const pad of pads[i]) {
      const earlier = netlist.labels.get(pad.id);
      if (!earlier || (earlier.net === label.net && !earlier.pad)) {
        netlist.labels.set(pad.id, label);
      } else if (earlier.net !== label.net) {
        const at = { x: point.x, y: point.y };
        netlist.clashes.push({ a: pad, b: pad, at, nets: [earlier.net, label.net] });
      }
    }
    if (pads[i].length > 0 || point.signal === undefined || point.via) return;
    findings.push({
      severity: "error",
      rule: "open",
      message: `"${point.signal}" is open: the netlist has ${pin ? pinName(pin) : "a pad"} ` +
        "where there is no copper",
      position: { x: point.x, y: point.y },
      parts: point.part ? [point.part] : [],
      signals: [point.signal],
    });
  });
  return { netlist, findings };
}

function isOn({ side }: TestPoint, role: string): boolean {
  return side === "both" ? role !== "inner copper" : role === `${side} copper`;
}

/** Gives the smallest feature under a point on each of its faces. */
function padsAt(point: TestPoint, conductors: Conductors): Conductor[] {
  const probe = discFigure(point);
  // A ring, or a pad of an odd shape, has no copper in its middle.
  const reach = Math.max(
    point.hole?.diameter ?? 0,
    Math.min(point.width, point.height || Infinity),
  );
  return conductors.images.filter(({ layer }) => isOn(point, layer.role)).flatMap((image) =>
    conductors.near(image, probe, reach / 2 + TOUCH)
      .flatMap((pad) => {
        const gap = nearest(probe, pad.figure, reach / 2 + TOUCH);
        return gap ? [{ pad, gap: gap.distance, rank: pad.feature!.graphic.kind === "flash" }] : [];
      })
      .sort((a, b) =>
        a.gap - b.gap || Number(b.rank) - Number(a.rank) ||
        boxArea(a.pad.figure.box) - boxArea(b.pad.figure.box)
      )
      .slice(0, 1).map(({ pad }) => pad)
  );
}

// A point lands on a pour wherever it falls, which says nothing for the netlist.
function isPadSized({ feature }: Conductor): boolean {
  return feature!.graphic.kind === "flash" || boxArea(feature!.box) < 100 * MM * MM;
}

function offsetOf(points: readonly TestPoint[], { all }: Conductors): Point | undefined {
  const centres = all
    .filter(({ feature, image }) =>
      !feature || (feature.graphic.kind !== "stroke" && image!.layer.role !== "inner copper")
    )
    .map(({ figure }) => centreOf(figure.box));
  const search = indexPoints(centres);
  const centred = points.filter((point) => search(boxAround(point, OFF_CENTRE)).length > 0);
  if (centred.length >= points.length * 0.65) return undefined;
  const offset = offsetFinder(centres, OFF_CENTRE)(points);
  return offset && Math.hypot(offset.x, offset.y) > OFF_CENTRE ? offset : undefined;
}

function centreOf({ x0, y0, x1, y1 }: Box): Point {
  return { x: roundNm((x0 + x1) / 2), y: roundNm((y0 + y1) / 2) };
}
