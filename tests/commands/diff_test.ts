import assert from "node:assert/strict";
import { DRILL, gerber, SET, under, zipOf } from "../support/fab-files.ts";
import { testNeeding } from "../support/needs.ts";
import { pegboard, runOk, scratch } from "../support/run.ts";

const CHANGED = {
  ...SET,
  "board.gtl": gerber("X1000000Y2000000D03*X20000000Y10000000D03*"),
  "board.drl": DRILL.replace("X1.0", "X1.5"),
};
const both = () => scratch({ ...under("a", SET), ...under("b", CHANGED), "a.zip": zipOf(SET) });
const diff = (folder, ...args) => pegboard(["diff", ...args], { cwd: folder.dir });

Deno.test("diff exits with 0 for equal sets, and with 1 and the changes for others", async () => {
  using folder = both();
  const same = await diff(folder, "a", "a.zip");
  assert.equal(same.code, 0);
  assert.match(same.stdout, /^No differences wider than 0.01 mm/);
  const { code, stdout } = await diff(folder, "a", "b");
  assert.equal(code, 1);
  assert.match(stdout, /top copper \(board.gtl\).*\n {2}at \(20, 10\), 1 × 1 mm: 0.78\d mm² added/);
  assert.match(stdout, /hole moved: 1 mm at \(1, 2\) → 1 mm at \(1.5, 2\)/);
});

Deno.test("diff --json prints only JSON on stdout, even with a picture", async () => {
  using folder = both();
  const { code, stdout } = await diff(folder, "a", "b", "--json", "-o", "d.svg");
  const { version, equal, holes } = JSON.parse(stdout);
  assert.deepEqual([code, version, equal, holes[0].b.atMm], [1, 1, false, [1.5, 2]]);
  assert.match(folder.read("d.svg"), /holes and slots/);
});

Deno.test("diff compares two scripts, and names a shift", async () => {
  const script = (x) =>
    `import { Board } from "pegboard";
     const board = new Board({ unit: "mm" });
     board.outline.rectangle(${x}, 0, 30, 20);
     export default board;`;
  using folder = scratch({ "a.ts": script(0), "b.ts": script(2) });
  const { code, stdout } = await diff(folder, "a.ts", "b.ts");
  assert.deepEqual([code, stdout], [1, "B is A shifted by (2, 0) mm; nothing else differs\n"]);
});

Deno.test("diff refuses a wrong call before it reads anything", async () => {
  using folder = scratch();
  for (const args of [["a"], ["a", "b", "--tolerance", "0"], ["a", "b", "-o", "a.gtl"]]) {
    assert.equal((await diff(folder, ...args)).code, 2, args.join(" "));
  }
});

testNeeding(
  ["pngtopnm", "ppmhist"],
  "the picture is green for added and red for removed",
  async () => {
    using folder = scratch({ "a.gtl": gerber(), "b.gtl": CHANGED["board.gtl"] });
    const pixels = async (...paths) => {
      await diff(folder, ...paths, "-o", "d.png", "--dpi", "1270");
      const list = 'pngtopnm "$0" | ppmhist -noheader';
      const rows = (await runOk("sh", ["-c", list, folder.path("d.png")])).stdout.trim().split("\n")
        .map((row) => row.trim().split(/\s+/).map(Number));
      const count = (color) => rows.find((row) => `${row.slice(0, 3)}` === color)?.[4] ?? 0;
      return [count("222,26,26"), count("0,166,51"), count("204,204,204")];
    };
    const [[redA, greenA, grey], [redB, greenB]] = [
      await pixels("a.gtl", "b.gtl"),
      await pixels("b.gtl", "a.gtl"),
    ];
    // A disc of 1 mm is 1963 pixels, less its blended rim. The key's letters are in both pictures.
    for (const disc of [greenA - greenB, redB - redA, grey]) {
      assert.ok(disc > 1800 && disc < 2000, `${disc} pixels`);
    }
  },
);
