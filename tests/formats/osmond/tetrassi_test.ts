import assert from "node:assert/strict";
import { join } from "node:path";
import { Board, loadOsmond, openBoard, toStack } from "../../../mod.ts";
import { SHARED, testNeeding } from "../../support/needs.ts";
import { assertAgree, gerbvPicture } from "../../support/pictures.ts";
import { pegboard, scratch } from "../../support/run.ts";

const FOLDER = join(SHARED, "corpus/designs/osmond-tetrassi");
const DESIGN = join(FOLDER, "tetrassi_pcb3.osm");
const osmonds = (name) => join(FOLDER, "gerbers", name);
const linesOf = (path) => Deno.readTextFileSync(path).split(/\r\n?|\n/);
const LAYERS = {
  gtl: "toplayer",
  gbl: "bottomlayer",
  gts: "topsoldermask",
  gbs: "bottomsoldermask",
  gko: "boardoutline",
};

function holesOf(path, size, coordinate) {
  const [tools, holes] = [{}, []];
  let tool;
  for (const line of linesOf(path)) {
    const [, number, diameter] = /^T(\d+)(?:C([\d.]+))?$/.exec(line) ?? [];
    if (diameter) tools[+number] = diameter * size;
    else if (number) tool = +number;
    const at = /^X([\d.]+)Y([\d.]+)$/.exec(line);
    if (at) holes.push([coordinate(at[1]), coordinate(at[2]), tools[tool]]);
  }
  return holes;
}

function assertHolesMatch(path) {
  const ours = holesOf(path, 1, Number);
  const inches = (digits) => digits.padEnd(6, "0") / 1e4 * 25.4;
  const theirs = holesOf(osmonds("tetrassi.drills_pth.xln"), 25.4, inches);
  assert.deepEqual([ours.length, theirs.length], [1386, 1386]);
  for (const [x, y, d] of theirs) {
    const index = ours.findIndex((hole) =>
      Math.hypot(hole[0] - x, hole[1] - y) <= 0.01 && Math.abs(hole[2] - d) <= 0.01
    );
    assert.ok(index >= 0, `no hole at ${x}, ${y}`);
    ours.splice(index, 1);
  }
}

testNeeding(["shared", "gerbv", "pngtopnm"], "tetrassi builds as Osmond built it", async () => {
  using folder = scratch({
    "design.osm": Deno.readFileSync(DESIGN),
    "edit.ts": `import { openBoard } from "pegboard";
      const board = await openBoard("design.osm");
      board.name = "tetrassi_pcb3";
      board.part("[2]U1").move(300, 100).rotate(90).rotate(-90).move(-300, -100).value = "TL072";
      board.text("REV B", 4000, 500);
      export default board;`,
  });
  const builds = await Promise.all([
    pegboard(["build", DESIGN, "-o", folder.path("plain"), "--only", "gerber,drill", "--force"]),
    pegboard(["build", folder.path("edit.ts"), "--only", "gerber,drill", "--force"]),
  ]);
  for (const { code, stdout, stderr } of builds) {
    assert.equal(code, 0, stderr);
    // The design leaves these links unrouted, and Osmond's own Gerbers lack them too.
    assert.match(stdout, /despite 20 errors \(20 open\)/);
    assert.doesNotMatch(stderr, /^warning: (?!.*\[\d+ \w+\])/m);
  }
  const [plain, edited] = ["plain", "out"].map((out) => (ending) =>
    folder.path(out, "gerbers", `tetrassi_pcb3${ending}`)
  );
  const window = [-1, -1, 205, 255];
  const text = (path) => Deno.readTextFileSync(path);
  for (const [ending, name] of Object.entries(LAYERS)) {
    const [ours, theirs] = await Promise.all(
      [plain(`.${ending}`), osmonds(`tetrassi.${name}.ger`)].map((file) =>
        gerbvPicture(file, window)
      ),
    );
    assert.equal(ours.messages, "");
    assertAgree(ours, theirs, name);
    assert.ok(text(edited(`.${ending}`)) === text(plain(`.${ending}`)), `the edited ${name}`);
  }
  assert.ok(text(edited(".gto")) !== text(plain(".gto")));
  assertHolesMatch(plain("-PTH.drl"));
  assertHolesMatch(edited("-PTH.drl"));

  // A Tie drawn as copper would be a short that is too small to show in the whole picture.
  const [ours, theirs] = await Promise.all(
    [plain(".gbl"), osmonds("tetrassi.bottomlayer.ger")].map((file) =>
      gerbvPicture(file, [44, 133, 49, 138])
    ),
  );
  assertAgree(ours, theirs, "around a Tie");
});

testNeeding(["shared"], "tetrassi's signals are those of Osmond's IPC-D-356 file", async () => {
  const { testPoints } = await toStack(await openBoard(DESIGN));
  const records = linesOf(osmonds("IPC356.TXT")).filter((line) => line.startsWith("317"));
  assert.equal(records.length, testPoints.length);
  const pairs = new Map();
  for (const record of records) {
    const [x, y] = /X *(\d+)Y *(\d+)/.exec(record.slice(41)).slice(1).map((n) => n * 2540);
    const { signal } = testPoints.find((point) => Math.hypot(point.x - x, point.y - y) < 10_000);
    const theirs = record.slice(3, 17).trim();
    assert.equal(signal === undefined, theirs === "N/C", record);
    assert.equal(signal, pairs.has(theirs) ? pairs.get(theirs) : signal, record);
    pairs.set(theirs, signal);
  }
  assert.equal(new Set(pairs.values()).size, pairs.size);
});

testNeeding(["shared"], "tetrassi's parts are picked up where Osmond says", async () => {
  const { placements } = await toStack(await openBoard(DESIGN));
  const fitted = placements.filter((each) => each.mount !== "none" && each.footprint !== "void");
  const rows = linesOf(osmonds("PIK.TXT")).slice(1).filter(Boolean).map((row) => row.split("\t"));
  assert.equal(fitted.length, rows.length);
  for (const [name, type, x, y, , , , , , rotation] of rows) {
    const found = fitted.find((each) =>
      Math.hypot(each.x - x * 25.4e6, each.y - y * 25.4e6) < 25_400
    );
    assert.deepEqual(
      [found?.name.replace(/^\[\d\]/, ""), found?.footprint, found?.rotation],
      [name, type, (+rotation + 360) % 360],
    );
  }
});

testNeeding(["shared"], "a library gives its types, and a netlist its deferred parts", async () => {
  const library = await openBoard(join(SHARED, "corpus/libraries/osmond/cl_osmond_library.osm"));
  assert.equal(library.types.size, 83);
  assert.equal(library.newPart("r3", "R1", 0, 0).pin(1).x, 300);
  assert.deepEqual((await toStack(library)).problems.filter((problem) => problem.line), []);

  const netlist = Deno.readTextFileSync(
    join(SHARED, "corpus/samples/osmond-netlist/JD-output.net"),
  );
  const board = loadOsmond(new Board(), netlist);
  assert.deepEqual([board.deferredParts.length, board.signals.length], [11, 6]);
  assert.deepEqual(board.signal("i").pins.map((pin) => pin.fullName), ["V1-1", "X1-1"]);
});
