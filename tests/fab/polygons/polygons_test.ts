import assert from "node:assert/strict";
import { Board, loadPolygons, PegboardError } from "../../../mod.ts";

const polygons = await loadPolygons();
const square = (x, y, size) => [[x, y], [x + size, y], [x + size, y + size], [x, y + size]];
const corners = (path) => path.map((point) => Object.values(point).join()).sort();
const areas = (paths) => paths.map((path) => polygons.area(path)).sort((a, b) => a - b);
const [A, B] = [square(0, 0, 4), square(2, 1, 4)];

function assertArea(paths, expected, within = 1e-5) {
  const area = polygons.area(paths);
  assert.ok(Math.abs(area - expected) <= within, `${area} is not ${expected}`);
}

Deno.test("two squares that share 2 by 3 give the four areas", () => {
  assert.deepEqual(polygons.intersection(A, B).map(corners), [["2,1", "2,4", "4,1", "4,4"]]);
  assertArea(polygons.union(A, B), 26);
  assertArea(polygons.difference(A, B), 10);
  assertArea(polygons.xor(A, B), 20);
  assert.deepEqual(polygons.intersection(A, []), []);
  assert.deepEqual(polygons.union([]), []);
});

Deno.test("each fill rule takes its own share of overlapping and clockwise squares", () => {
  const paths = [A, B, square(10, 0, 1).reverse()];
  const expected = { "even-odd": 21, "non-zero": 27, positive: 26, negative: 1 };
  for (const [fill, area] of Object.entries(expected)) {
    assertArea(polygons.union(paths, [], { fill }), area);
  }
  assertArea(polygons.xor(paths, paths, { subjectFill: "even-odd", clipFill: "positive" }), 7);
});

Deno.test("a tree nests an island in a hole, and can be given back", () => {
  const rings = [square(4, 4, 2), square(0, 0, 10), square(20, 0, 1), square(2, 2, 6)];
  const tree = polygons.union(rings, [], { fill: "even-odd", tree: true });
  const show = ({ path, isHole, children }) => [polygons.area(path), isHole, ...children.map(show)];
  assert.deepEqual(tree.map(show), [[100, false, [-36, true, [4, false]]], [1, false]]);
  assertArea(polygons.union(tree), 69);
});

Deno.test("reverse turns outlines, holes and lines round", () => {
  assert.deepEqual(areas(polygons.difference(A, square(1, 1, 1), { reverse: true })), [-16, 1]);
  const line = [[1, 1], [2, 3], [3, 1]];
  for (const given of [line, line.toReversed(), [[3, 1], [1, 1]], [[1, 3], [2, 1], [3, 3]]]) {
    const points = given.map(([x, y]) => ({ x, y }));
    assert.deepEqual(polygons.intersection(given, A, { open: true }), [points]);
    const options = { open: true, reverse: true };
    assert.deepEqual(polygons.intersection(given, A, options), [points.reverse()]);
  }
});

Deno.test("a corner in line with its neighbours stays only if asked", () => {
  const path = [[0, 0], [1, 0], [2, 0], [2, 1], [2, 2], [0, 2]];
  for (const more of [{}, { strictlySimple: true }, { clipFill: "positive" }]) {
    assert.equal(polygons.union(path, [], more)[0].length, 4);
    assert.equal(polygons.union(path, [], { ...more, keepCollinear: true })[0].length, 6);
  }
});

Deno.test("strictly simple parts a hole from the edge or corner that it touches", () => {
  const simple = { strictlySimple: true };
  assert.deepEqual(areas(polygons.difference(A, [[2, 0], [3, 2], [1, 2]], simple)), [-2, 16]);
  assert.deepEqual(areas(polygons.difference(A, [[0, 0], [2, 1], [1, 2]], simple)), [-1.5, 16]);
  const diamond = [[2, 0], [4, 2], [2, 4], [0, 2]];
  assert.deepEqual(areas(polygons.difference(A, diamond, simple)), [2, 2, 2, 2]);
});

Deno.test("a line is cut where it enters and leaves the clip", () => {
  const line = [[-2, 1], [6, 3]];
  assert.deepEqual(polygons.intersection(line, A, { open: true }).map(corners), [
    ["0,1.5", "4,2.5"],
  ]);
  assert.deepEqual(polygons.difference(line, A, { open: true }).map(corners).sort(), [
    ["-2,1", "0,1.5"],
    ["4,2.5", "6,3"],
  ]);
});

Deno.test("corners keep their z, and the callback gives that of each crossing once", () => {
  const [low, high] = [A.map(([x, y]) => [x, y, 0.5]), B.map(([x, y]) => ({ x, y, z: 7 }))];
  let calls = 0;
  const z = (_, [subject], [clip]) => (calls++, subject.z - clip.z);
  assert.deepEqual(
    corners(polygons.intersection(low, high, { z })[0]),
    ["2,1,7", "2,4,-6.5", "4,1,-6.5", "4,4,0.5"],
  );
  polygons.xor(low, high, { z });
  assert.equal(calls, 4);
  assert.deepEqual(corners(polygons.intersection(low, high)[0]), [
    "2,1,7",
    "2,4",
    "4,1",
    "4,4,0.5",
  ]);
});

Deno.test("each join adds its own corners to a square", () => {
  assertArea(polygons.offset(A, 1, { join: "miter" }), 36);
  assertArea(polygons.offset(A, 1, { tolerance: 1e-5 }), 32 + Math.PI, 1e-4);
  const squared = 36 - 4 * (Math.SQRT2 - 1) ** 2;
  assertArea(polygons.offset(A, 1, { join: "square" }), squared);
  assertArea(polygons.offset(A, 1, { join: "miter", miterLimit: 1.2 }), squared);
  assertArea(polygons.offset(A.toReversed(), -1), 4);
  assertArea(polygons.offset(A, 0), 16);
  assert.deepEqual(polygons.offset(A, -2.5), []);
  assertArea(polygons.offset([A, square(4, 0, 4)], -1), 12);
});

Deno.test("each end adds its own area to a line", () => {
  const line = [[0, 0], [3, 4]];
  assertArea(polygons.offset(line, 1, { end: "butt" }), 10);
  assertArea(polygons.offset(line, 1, { end: "square" }), 14);
  assertArea(polygons.offset(line, 1, { end: "round" }), 10 + Math.PI, 0.01);
  assertArea(polygons.offset(A, 1, { end: "joined", join: "miter" }), 32);
  assertArea(polygons.offset([[5, 5]], 1, { end: "round" }), Math.PI, 0.01);
  assertArea(polygons.offset([[5, 5]], 1, { end: "round", join: "miter" }), Math.PI, 0.01);
  assertArea(polygons.offset([[5, 5]], 1, { end: "square" }), 4);
});

Deno.test("a hole that is closed by a corner on a slanting edge is not lost", () => {
  const subject = [[[1, 0], [0, 4], [0, 0]], [[0, 3], [8, 1], [0, 4], [0, 0]]];
  const [outline] = polygons.union(subject, [[0, 0], [4, 2], [0, 1]], { tree: true });
  assertArea(outline.children, -784 / 255);
});

Deno.test("a hole that touches the top corner does not turn an offset round", () => {
  const pierced = [[[0, 4], [2, 3], [2, 2]], A];
  assertArea(pierced, 15);
  assertArea(polygons.offset(pierced, 2, { join: "miter" }), 64);
});

Deno.test("coordinates are kept to a millionth, out to a million", () => {
  const [path] = polygons.union([[-1e6, 0.1234564], [1e6, 0], [999_999.999_999, 1e6]]);
  assert.deepEqual(corners(path), ["-1000000,0.123456", "1000000,0", "999999.999999,1000000"]);
});

Deno.test("anything with an x and a y is a corner", () => {
  const board = new Board({ unit: "mm" });
  assertArea(A.map(([x, y]) => board.via(x, y)), 16);
});

Deno.test("bad input is refused with its place and its cause", () => {
  const refusals = [
    [() => polygons.union([A, [[0, 0], [1, NaN], [1, 1]]]), /y of point 2 of path 2 .* not NaN/],
    [() => polygons.xor(A, square(0, 0, 2e6)), /x of point 2 of the clip must be from -1000000/],
    [() => polygons.union([["0", 0], [1, 0], [1, 1]]), /x of point 1 .* not "0"/],
    [() => polygons.union([[0, 0], [1], [1, 1]]), /point 2 of the subject must be \[x, y\]/],
    [() => polygons.union([[0, 0], [1, 0, NaN], [1, 1]]), /has a z that is not a number/],
    [() => polygons.union([[0, 0], { x: 1, y: 0, arc: 90 }, [1, 1]]), /has an arc/],
    [() => polygons.union([0, 0, 1, 0, 1, 1]), /write each point as \[x, y\]/],
    [() => polygons.union([A, null]), /path 2 of the subject must be a list, not null/],
    [() => polygons.union([[0, 0], [1, 1]]), /has 2 points, and a polygon needs at least 3/],
    [() => polygons.union(Promise.resolve(A)), /is a promise; .*await/],
    [() => polygons.difference(A), /the clip must be a list, not undefined/],
    [() => polygons.union(A, { tree: true }), /give \[\] for the clip/],
    [() => polygons.union(A, B, { fill: "evenodd" }), /did you mean "even-odd"/],
    [() => polygons.union(A, B, { keepColinear: true }), /did you mean "keepCollinear"/],
    [() => polygons.union(A, B, { tree: "yes" }), /tree must be true or false/],
    [() => polygons.union(A, B, { z: () => {} }), /what z returns must be a number/],
    [() => polygons.union(A, B, { open: true }), /open lines have no union/],
    [() => polygons.difference(A, B, { open: true, tree: true }), /cannot go with open/],
    [() => polygons.offset(A, NaN), /the distance must be a number/],
    [() => polygons.offset(A, -1, { end: "round" }), /the distance from a line must be/],
    [() => polygons.offset(A, 1, { join: "mitre" }), /"round", "square" or "miter"/],
    [() => polygons.ofset(A, 1), /did you mean "offset"/],
  ];
  for (const [call, message] of refusals) {
    assert.throws(
      call,
      (error) => error instanceof PegboardError && !assert.match(error.message, message),
    );
  }
});
