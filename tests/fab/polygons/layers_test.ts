import assert from "node:assert/strict";
import { Board, loadPolygons, openStack, saveStack, toStack } from "../../../mod.ts";
import { testNeeding } from "../../support/needs.ts";
import { DPI, gerbvPicture, inkArea } from "../../support/pictures.ts";
import { pegboard, scratch } from "../../support/run.ts";

const polygons = await loadPolygons();
const square = (x, y, size) => [[x, y], [x + size, y], [x + size, y + size], [x, y + size]];
// A plate with two holes, and an island in the larger: 100 - 25 - 1 + 1.
const TARGET = [square(1, 1, 10), square(2, 2, 5), square(4, 4, 1), square(8, 8, 1)];

function newBoard(options = {}) {
  const board = new Board({ name: "plate", unit: "mm", ...options });
  board.outline.rectangle(0, 0, 12, 12);
  return board;
}

Deno.test("a layer comes in the board's unit, or in mm from a stack", async () => {
  const board = new Board();
  board.pen.width = 100;
  board.pen.moveTo(0, 0).drawTo(1000, 0);
  board.hole(500, 500, 200);
  const near = async (source, layer, expected) => {
    const area = polygons.area(await polygons.fromLayer(source, layer));
    assert.ok(Math.abs(area / expected - 1) < 0.002, `${area} is not ${expected}`);
  };
  const trace = 100_000 + Math.PI * 2500;
  await near(board, "L1", trace);
  await near(board, "drill", Math.PI * 10_000);
  await near(await toStack(board), "top copper", trace * 0.0254 ** 2);
  assert.deepEqual(await polygons.fromLayer(newBoard({ copperLayers: 1 }), "S2"), []);
});

Deno.test("each island is a fill with the signal, which a group carries along", async () => {
  const board = newBoard();
  const signal = board.signal("GND");
  board.group(
    { x: 100, y: 0 },
    () => polygons.draw(board, "L2", TARGET, { signal, fill: "even-odd" }),
  );
  assert.deepEqual(board.fills.map((fill) => [fill.layer, fill.signal.name]), [
    ["L2", "GND"],
    ["L2", "GND"],
  ]);
  const [plate] = await polygons.fromLayer(board, "L2", { tree: true });
  assert.equal(Math.min(...plate.path.map(({ x }) => x)), 101);
  assert.deepEqual(plate.children.map(({ path }) => polygons.area(path)).sort(), [-1, -25]);
});

testNeeding(["gerbv"], "gerbv shows the holes of what is drawn on a board or a stack", async () => {
  const options = { signal: "GND", fill: "even-odd" };
  const [board, empty] = [newBoard(), await toStack(newBoard())];
  board.signal("GND");
  polygons.draw(board, "L1", TARGET, options);
  const drawn = polygons.draw(empty, "top copper", TARGET, options);
  assert.deepEqual(await polygons.fromLayer(empty, "L1"), []);
  for (const stack of [await toStack(board), drawn]) {
    using folder = scratch();
    await saveStack(stack, folder.dir, { only: ["gerber"] });
    const { layers } = await openStack(folder.path("gerbers"));
    const file = layers.find(({ role }) => role === "top copper").source.path;
    assert.match(Deno.readTextFileSync(file), /TO\.N,GND\*/);
    assert.doesNotMatch(Deno.readTextFileSync(file), /%LPC/);
    const picture = await gerbvPicture(file, [0, 0, 12, 12]);
    const pixel = (mm) => Math.round(mm / 25.4 * DPI);
    const inkAt = (mm) => picture.ink[(picture.height - pixel(mm)) * picture.width + pixel(mm)];
    assert.deepEqual([0.5, 1.5, 3, 4.5, 6, 7.5, 8.5, 10].map(inkAt), [0, 1, 0, 1, 0, 1, 0, 1]);
    assert.ok(Math.abs(inkArea(picture) - 75) < 1.5, String(inkArea(picture)));
  }
});

Deno.test("a wrong layer, signal or size draws nothing", async () => {
  const board = newBoard({ copperLayers: 4 });
  board.signal("GND");
  board.hole(5, 5, 1);
  const stack = await toStack(board);
  const refused = (target, layer, options, message, paths = TARGET) =>
    assert.throws(() => polygons.draw(target, layer, paths, options), message);
  refused(board, "L5", {}, /there is no layer "L5"/);
  refused(board, "S1", { signal: "GND" }, /S1 is not a copper layer/);
  refused(board, "L1", { signal: "GDN" }, /"GND"/);
  refused(board, "L1", {}, /past the limit of 9999 mm/, square(0, 0, 20_000));
  refused(stack, "top coper", {}, /did you mean "top copper"/);
  refused(stack, "inner copper", {}, /could be L2 or L3/);
  refused(stack, "drill", {}, /cannot hold polygons/);
  refused(stack, "S1", { signal: "GND" }, /not a copper layer/);
  refused(TARGET, "L1", {}, /takes a Board or a Stack first/);
  assert.deepEqual(board.fills, []);
});

Deno.test("a script in the sandbox loads WebAssembly only when it asks for polygons", async () => {
  using folder = scratch({
    "board.ts": `let started = 0;
      const { instantiate } = WebAssembly;
      WebAssembly.instantiate = (...given) => (started++, instantiate(...given));
      const { Board, loadPolygons } = await import("pegboard");
      const board = new Board({ unit: "mm" });
      board.outline.rectangle(0, 0, 12, 12);
      const before = started;
      const polygons = await loadPolygons();
      await loadPolygons();
      const grown = polygons.offset(${JSON.stringify(square(4, 4, 2))}, 1, { join: "miter" });
      polygons.draw(board, "L1", grown);
      console.log("seen", before, started, polygons.area(await polygons.fromLayer(board, "L1")));
      export default board;`,
  });
  const { code, stdout, stderr } = await pegboard(["build", "--only", "gerber", "board.ts"], {
    cwd: folder.dir,
  });
  assert.equal(code, 0, stderr);
  assert.match(stdout + stderr, /seen 0 1 16\n/);
});
