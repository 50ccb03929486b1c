import assert from "node:assert/strict";
import * as fc from "fast-check";
import { PegboardError } from "../../lib/base/problem.ts";
import { raw } from "../../lib/design/raw.ts";
import * as f from "../../lib/footprints/index.ts";
import { emptyBox, includePath } from "../../lib/geometry/box.ts";
import { containsPoint, distanceToSegment, signedArea } from "../../lib/geometry/measure.ts";
import { flattenPath } from "../../lib/geometry/path.ts";
import { strokeText } from "../../lib/geometry/stroke-text.ts";
import { CATALOG } from "./catalog.ts";

const MM = 1e6;
/** What flattening arcs and rounding to nanometres may cost. */
const SLACK = 600;

// Every shape is a chain of points swollen by a radius, so one distance serves them all.
function shape(points, radius, filled) {
  return { points, radius, filled, box: includePath(emptyBox(), { points }, radius) };
}

function copperOf({ x, y, near, hole }) {
  if (!near) return shape([x, y, x, y], hole.diameter / 2, false);
  if (near.polygon) return shape(near.polygon.points.map((v, i) => v + (i % 2 ? y : x)), 0, true);
  const radius = Math.min(near.width, near.height) * near.roundness / 200;
  const [w, h] = [near.width / 2 - radius, near.height / 2 - radius];
  return shape(
    [x - w, y - h, x + w, y - h, x + w, y + h, x - w, y + h, x - w, y - h],
    radius,
    true,
  );
}

function figuresOn(type, layer) {
  return type[raw].figures.filter((figure) => figure.layer === layer)
    .map(({ path, width }) => shape(flattenPath(path, 250), (width ?? 0) / 2, width === undefined));
}

function segmentsOf({ points: p }) {
  return Array.from({ length: p.length / 2 - 1 }, (_, i) => [...p.slice(2 * i, 2 * i + 4)]);
}

function straddles([x0, y0, x1, y1], other) {
  const side = (x, y) => Math.sign((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0));
  return side(other[0], other[1]) * side(other[2], other[3]) < 0;
}

/** The room between two shapes; for those over 0.5 mm apart, only a lower bound. */
function gap(a, b) {
  const [p, q] = [a.box, b.box];
  const apart = Math.max(p.x0 - q.x1, q.x0 - p.x1, p.y0 - q.y1, q.y0 - p.y1);
  if (apart > 0.5 * MM) return apart;
  const holds = (outer, { points }) =>
    outer.filled && containsPoint(outer.points, points[0], points[1]);
  if (holds(a, b) || holds(b, a)) return 0;
  const ends = (s, t) =>
    Math.min(distanceToSegment(s[0], s[1], ...t), distanceToSegment(s[2], s[3], ...t));
  let least = Infinity;
  const others = segmentsOf(b);
  for (const s of segmentsOf(a)) {
    for (const t of others) {
      least = Math.min(least, straddles(s, t) && straddles(t, s) ? 0 : ends(s, t), ends(t, s));
    }
  }
  return least - a.radius - b.radius;
}

function assertApart(these, those, least, what) {
  for (const a of these) {
    for (const b of those) assert.ok(gap(a, b) >= least * MM - SLACK, `${what}: ${gap(a, b) / MM}`);
  }
}

const RULES = {
  "silk keeps 0.2 mm off its own copper and holes"(type) {
    assertApart(figuresOn(type, "S1"), type[raw].pins.map(copperOf), 0.2, type.name);
  },
  "there is silk, in lines of at least 0.15 mm, except around a fiducial"(type) {
    const silk = type[raw].figures.filter((figure) => figure.layer === "S1");
    assert.equal(silk.length === 0, type.name.startsWith("Fiducial"), type.name);
    assert.ok(silk.every(({ width }) => width === undefined || width >= 0.15 * MM), type.name);
  },
  "pads of different pins keep 0.15 mm apart"(type) {
    const { pins } = type[raw];
    const copper = pins.map(copperOf);
    pins.forEach((pin, i) => {
      const others = copper.filter((_, j) => j > i && pins[j].name !== pin.name);
      assertApart([copper[i]], others, 0.15, type.name);
    });
  },
  "holes are at least 0.3 mm, in rings of at least 0.15 mm"(type) {
    for (const { hole, near, inner, far } of type[raw].pins.filter((pin) => pin.hole)) {
      assert.ok(hole.diameter >= 0.3 * MM, type.name);
      for (const pad of hole.plated ? [near, inner, far] : []) {
        assert.ok(Math.min(pad.width, pad.height) - hole.diameter >= 0.3 * MM, type.name);
      }
    }
  },
  "the courtyard holds the body and the pads with 0.15 mm to spare"(type) {
    const { courtyard, body, pins } = type[raw];
    const edge = shape(flattenPath(courtyard, 250), 0, false);
    const held = [shape(flattenPath(body, 250), 0, false), ...pins.map(copperOf)];
    assert.ok(held.every(({ points: p }) => containsPoint(edge.points, p[0], p[1])), type.name);
    assertApart([edge], held, 0.15, type.name);
  },
  "a long name is clear of the pads and the silk"(type) {
    const { nameLabel, pins } = type[raw];
    const transform = [1, 0, 0, 1, nameLabel.x, nameLabel.y];
    const text = strokeText("LED_Q1000", { ...nameLabel, transform })
      .map(({ points }) => shape(points, 0.075 * MM, false));
    assertApart(text, pins.map(copperOf), 0.2, type.name);
    assertApart(text, figuresOn(type, "S1"), 0.05, type.name);
  },
  "paste keeps off the holes"(type) {
    const holes = type[raw].pins.filter((pin) => pin.hole)
      .map((pin) => copperOf({ ...pin, near: undefined }));
    assertApart(figuresOn(type, "P1"), holes, 0.05, type.name);
  },
};

for (const [rule, check] of Object.entries(RULES)) {
  Deno.test(`in every generated type, ${rule}`, () => CATALOG.forEach(check));
}

Deno.test("any dimensions are either refused or give a type that keeps every rule", async () => {
  const mm = (least, most) => fc.integer({ min: least * 20, max: most * 20 }).map((n) => n / 20);
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const count = (most, step = 1) => fc.integer({ min: 1, max: most }).map((n) => n * step);
  const pitch = fc.constantFrom(0.4, 0.5, 0.65, 0.8);
  const hole = maybe(mm(0.3, 2));
  const polarized = fc.boolean();
  const generators = {
    qfp: { pins: count(12, 4), body: mm(2, 9), pitch },
    qfn: {
      pins: count(9, 4),
      body: mm(2, 7),
      pitch,
      exposedPad: mm(0.5, 4),
      thermalVias: polarized,
    },
    bga: { rows: count(5), columns: count(5), pitch, body: mm(1, 5), pad: maybe(mm(0.1, 0.6)) },
    header: { pins: count(3, 2), rows: count(2), pitch: mm(1, 6), hole },
    dip: { pins: count(6, 2), rowSpacing: mm(5, 16) },
    axial: { length: mm(1.5, 12), diameter: mm(1, 6), pitch: maybe(mm(2, 15)), hole, polarized },
    radial: { diameter: mm(2, 12), pitch: mm(1, 8), hole, polarized },
    to92: { pitch: mm(1.3, 2.5) },
    testPoint: { diameter: mm(0.5, 4), hole },
  };
  for (const [name, options] of Object.entries(generators)) {
    let made = 0;
    const property = fc.property(fc.record(options, { noNullPrototype: true }), (given) => {
      let type;
      try {
        type = f[name](given);
      } catch (error) {
        if (error instanceof PegboardError) return;
        throw error;
      }
      made++;
      Object.values(RULES).forEach((check) => check(type));
    });
    await fc.assert(property, { seed: 7351, numRuns: 50 });
    assert.ok(made >= 5, `only ${made} of ${name} were accepted`);
  }
});

Deno.test("the silk of a polarised part has a mark at the end where pin 1 is", () => {
  const unpolarized = /^(\d|Mount|Fid|Test)|^(Axial|Radial)(?!.*Polarized)/;
  for (const type of CATALOG.filter(({ name }) => !unpolarized.test(name))) {
    const silk = figuresOn(type, "S1");
    // A mark is ink that a half turn of the part does not carry onto other ink.
    const marks = silk.flatMap(segmentsOf).map(([x0, y0, x1, y1]) => [(x0 + x1) / 2, (y0 + y1) / 2])
      .filter(([x, y]) => silk.every((ink) => gap(ink, shape([-x, -y, -x, -y], 0, false)) > 0));
    const first = type[raw].pins[0];
    const [dx, dy] = first.x || first.y ? [first.x, first.y] : [-1, 1];
    assert.ok(marks.some(([x, y]) => x * dx + y * dy > 0), type.name);
  }
});

Deno.test("paste covers 55 to 70% of an exposed pad, which has none of its own", () => {
  const types = CATALOG.filter(({ name }) => name.includes("_EP"));
  assert.equal(types.length, 4);
  for (const type of types) {
    const { near } = type[raw].pins.find((pin) => pin.purpose === "heatsink");
    const area = figuresOn(type, "P1").reduce((sum, each) => sum + Math.abs(signedArea(each)), 0);
    const share = area / (near.width * near.height);
    assert.ok(!near.paste && share >= 0.55 && share <= 0.7, `${type.name}: ${share}`);
  }
});
