import assert from "node:assert/strict";
import * as fc from "fast-check";
import { loadPolygons } from "../../../mod.ts";
import { probes, sidesOf, turn, winding } from "../../support/windings.ts";

const polygons = await loadPolygons();
const RUNS = Number(Deno.env.get("RUNS") ?? 1);
const FILLS = {
  "even-odd": (count) => count % 2 !== 0,
  "non-zero": (count) => count !== 0,
  positive: (count) => count > 0,
  negative: (count) => count < 0,
};
const OPERATIONS = {
  union: (a, b) => a || b,
  intersection: (a, b) => a && b,
  difference: (a, b) => a && !b,
  xor: (a, b) => a !== b,
};

// A coarse grid makes corners and edges coincide, which is the hard case.
const corner = fc.tuple(fc.nat(8), fc.nat(8));
const box = fc.tuple(corner, corner).map(([[a, b], [c, d]]) => [[a, b], [c, b], [c, d], [a, d]]);
const shapes = fc.array(fc.oneof(fc.array(corner, { minLength: 3, maxLength: 7 }), box), {
  minLength: 1,
  maxLength: 5,
});
const fill = fc.constantFrom(...Object.keys(FILLS));
const operation = fc.constantFrom(...Object.keys(OPERATIONS));
const POINTS = probes(60, 8);
const plain = (paths) => paths.map((path) => path.map(({ x, y }) => [x, y]));
const check = (numRuns, ...parts) =>
  fc.assert(fc.property(...parts), { seed: 4, numRuns: numRuns * RUNS });

function distance([x, y], [[x0, y0], [x1, y1]]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const t = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - x0 - t * dx, y - y0 - t * dy);
}

Deno.test("every operation under every pair of fill rules covers what the windings say", async () => {
  await check(20, shapes, shapes, (subject, clip) => {
    const counts = POINTS.map((point) => [winding(subject, point), winding(clip, point)]);
    for (const [name, keeps] of Object.entries(OPERATIONS)) {
      for (const subjectFill in FILLS) {
        for (const clipFill in FILLS) {
          const result = plain(polygons[name](subject, clip, { subjectFill, clipFill }));
          assert.deepEqual(
            POINTS.map((point) => winding(result, point)),
            counts.map(([a, b]) => +keeps(FILLS[subjectFill](a), FILLS[clipFill](b))),
          );
        }
      }
    }
  });
});

Deno.test("the areas of the four operations add up", async () => {
  await check(200, shapes, shapes, fill, (a, b, fill) => {
    const area = (name, ...operands) => polygons.area(polygons[name](...operands, { fill }));
    const [first, second] = [area("union", a, []), area("union", b, [])];
    const both = area("intersection", a, b);
    assert.ok(Math.abs(area("union", a, b) - (first + second - both)) < 1e-4);
    assert.ok(Math.abs(area("difference", a, b) - (first - both)) < 1e-4);
    assert.ok(Math.abs(area("xor", a, b) - (first + second - 2 * both)) < 1e-4);
  });
});

Deno.test("a strictly simple path touches itself nowhere, and the area is the same", async () => {
  // At the small size, rounding moves crossings by a large share of an edge.
  const size = fc.constantFrom(1, 3e-6, 1e5);
  await check(500, shapes, shapes, operation, fill, size, (a, b, name, fill, size) => {
    const [subject, clip] = [a, b].map((paths) =>
      paths.map((path) => path.map(([x, y]) => [x * size, y * size]))
    );
    const result = plain(polygons[name](subject, clip, { fill, strictlySimple: true }));
    for (const path of result) {
      assert.ok(path.length >= 3);
      const exact = path.map((point) => point.map((value) => BigInt(Math.round(value * 1e6))));
      const sides = sidesOf(exact);
      sides.forEach(([p, q], i) =>
        sides.forEach(([r, s], j) => {
          if (i === j) return;
          const crosses = turn(p, q, r) * turn(p, q, s) < 0 && turn(r, s, p) * turn(r, s, q) < 0;
          const between = [0, 1].every((axis) => (r[axis] - p[axis]) * (r[axis] - q[axis]) <= 0);
          assert.ok(!crosses && (r === q || !between || turn(p, q, r) !== 0n));
        })
      );
    }
    if (size < 1) return;
    const loose = plain(polygons[name](subject, clip, { fill }));
    for (const point of probes(60, 8 * size)) {
      assert.equal(winding(result, point), winding(loose, point));
    }
  });
});

Deno.test("going down a tree to a point tells whether it is inside", async () => {
  await check(300, shapes, shapes, operation, (subject, clip, name) => {
    const tree = polygons[name](subject, clip, { fill: "even-odd", tree: true });
    for (const point of POINTS) {
      let inside = false;
      for (let nodes = tree;;) {
        const around = nodes.filter(({ path }) => winding(plain([path]), point) !== 0);
        if (around.length === 0) break;
        assert.deepEqual(around.map(({ isHole }) => isHole), [inside]);
        [inside, nodes] = [!inside, around[0].children];
      }
      const [a, b] = [subject, clip].map((paths) => winding(paths, point) % 2 !== 0);
      assert.equal(inside, OPERATIONS[name](a, b));
    }
  });
});

Deno.test("every new point gets its z from two edges that it lies on", async () => {
  await check(200, shapes, shapes, operation, fill, fill, (a, b, name, subjectFill, clipFill) => {
    const z = ({ x, y }, ...edges) => {
      for (const edge of plain(edges)) assert.ok(distance([x, y], edge) < 1e-4);
      return 1;
    };
    const given = new Set([...a, ...b].flat().map(String));
    for (const point of polygons[name](a, b, { subjectFill, clipFill, z }).flat()) {
      assert.equal(point.z, given.has(`${point.x},${point.y}`) ? undefined : 1);
    }
  });
});

Deno.test("the inside and the outside of a line make up its length", async () => {
  const line = fc.array(corner, { minLength: 2, maxLength: 6 })
    .map((path) => path.map(([x, y], i) => [x + 0.31 + i / 97, y + 0.17 + i / 89]));
  await check(200, line, shapes, fill, (line, clip, fill) => {
    let length = 0;
    for (const name of ["intersection", "difference"]) {
      for (const piece of plain(polygons[name](line, clip, { fill, open: true }))) {
        for (const [[x0, y0], [x1, y1]] of sidesOf(piece).slice(0, -1)) {
          length += Math.hypot(x1 - x0, y1 - y0);
          if (Math.hypot(x1 - x0, y1 - y0) < 1e-3) continue;
          const point = [x0 + (x1 - x0) * 0.4142, y0 + (y1 - y0) * 0.4142];
          assert.equal(FILLS[fill](winding(clip, point)), name === "intersection");
        }
      }
    }
    for (const [a, b] of sidesOf(line).slice(0, -1)) length -= Math.hypot(a[0] - b[0], a[1] - b[1]);
    assert.ok(Math.abs(length) < 1e-3);
  });
});

Deno.test("a round offset holds just the points within its distance", async () => {
  await check(200, shapes, fc.constantFrom(-0.7, -0.2, 0.3, 1.1), (paths, reach) => {
    // Rounding leaves hairs where edges overlap, which are as much a part of the shape as the rest.
    const edges = plain(polygons.union(paths, [], { strictlySimple: true })).flatMap(sidesOf);
    const result = plain(polygons.offset(paths, reach));
    for (const point of POINTS) {
      const away = Math.min(...edges.map((edge) => distance(point, edge)));
      const signed = winding(paths, point) === 0 ? away : -away;
      if (Math.abs(signed - reach) > 0.005) assert.equal(winding(result, point), +(signed < reach));
    }
  });
});
