import type { Flash } from "../../artwork/graphic.ts";
import type { TestPoint } from "../../artwork/stack.ts";
import { boxArea, centreOf } from "../../geometry/box.ts";
import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import { offsetFinder } from "../../geometry/find-offset.ts";
import type { Point } from "../../geometry/transform.ts";
import { formatMm, MM, roundNm } from "../../geometry/units.ts";
import type { Finding } from "../finding.ts";
import type { Conductor, Conductors } from "./conductors.ts";
import { discFigure, nearest, TOUCH } from "./feature.ts";
import { distanceBetween } from "./geometry/edge.ts";
import { Netlist } from "./netlist.ts";
import { pinName, remark } from "./words.ts";

/** How far from the middle of its pad a netlist's rounding may put a point. */
const OFF_CENTRE = 0.06 * MM;
/** Where names are known to repeat, pads further apart than this are not of one pin. */
const LARGEST_PART = 25 * MM;
/** A feature with a larger box is a pour, on which a point lands wherever it falls. */
const LARGEST_PAD_AREA = 100 * MM * MM;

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
  const landed = pads.filter((found) => found.some(isPadSized)).length;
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
  const ambiguous = sharedNames(points);
  moved.forEach((point, i) => {
    const named = netlist.pin(point.part, point.pin);
    const pin = named && ambiguous.has(named.part) ? { ...named } : named;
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

/** Gives the names that stand for several parts, since the format cuts names short. */
function sharedNames(points: readonly TestPoint[]): Set<string | undefined> {
  const named = points.filter(({ part, pin }) => part && pin);
  const pins = [...Map.groupBy(named, ({ part, pin }) => `${part}\n${pin}`).values()];
  const hasTwoSignals = (pads: TestPoint[]): boolean =>
    pads.some(({ signal }) => signal !== pads[0].signal);
  if (!pins.some(hasTwoSignals)) return new Set();
  const doubtful = pins.filter((pads) =>
    hasTwoSignals(pads) || pads.some((pad) => distanceBetween(pad, pads[0]) > LARGEST_PART)
  );
  return new Set(doubtful.map(([{ part }]) => part));
}

/** Gives the likeliest pad under a point on each face: a flash, and one centred on it. */
function padsAt(point: TestPoint, conductors: Conductors): Conductor[] {
  const probe = discFigure(point, (point.hole?.diameter ?? 0) / 2);
  const isFlash = ({ feature }: Conductor): number => Number(feature!.graphic.kind === "flash");
  return conductors.images.filter(({ layer }) => isOn(point, layer.role)).flatMap((image) => {
    const near = conductors.near(image, probe, TOUCH);
    const under = near.filter(({ figure }) => nearest(probe, figure, TOUCH));
    // A ring, or a pad of an odd shape, has no copper in its middle.
    const pads = under.length > 0 ? under : near.filter((each) =>
      isFlash(each) &&
      distanceBetween(each.feature!.graphic as Flash, point) < Math.max(point.width / 2, OFF_CENTRE)
    );
    const offCentre = ({ figure }: Conductor): number =>
      Math.floor(distanceBetween(centreOf(figure.box), point) / OFF_CENTRE);
    return pads.sort((a, b) =>
      isFlash(b) - isFlash(a) || offCentre(a) - offCentre(b) ||
      boxArea(b.figure.box) - boxArea(a.figure.box)
    ).slice(0, 1);
  });
}

function isPadSized({ feature }: Conductor): boolean {
  return feature!.graphic.kind === "flash" || boxArea(feature!.box) < LARGEST_PAD_AREA;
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
  return offset && Math.hypot(offset.x, offset.y) > OFF_CENTRE
    ? { x: roundNm(offset.x), y: roundNm(offset.y) }
    : undefined;
}
