import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { pegboard, scratch } from "../support/run.ts";

// The types are lines that vanish when it runs, so only a source map gives the right numbers.
const script = (...lines) =>
  `import { Board, footprints } from "pegboard";
import { addVia } from "./parts.ts";
interface Unused {
  a: number;
}
const board: Board = new Board({ name: "cable", unit: "mm" });
board.outline.rectangle(0, 0, 30, 20);
board.newPart(footprints.header({ pins: 2 }), "J1", 5, 10);
board.newPart(footprints.header({ pins: 2 }), "J2", 25, 10);
board.signal("A", "J1-1", "J2-1");
board.signal("B", "J1-2", "J2-2");
board.route("J1-1", "J2-1");
${lines.join("\n")}
export default board;
`;
const ROUTE_B = 'board.route("J1-2", "J2-2");';
const PARTS = `type Any = any;

export function addVia(board: Any, x: number, y: number): void {
  board.via(x, y, { drill: 0.1, pad: 0.6 });
}`;

function project(source, home = "") {
  const folder = scratch({ [`${home}board.ts`]: source, [`${home}parts.ts`]: PARTS });
  return { ...folder, run: (...args) => pegboard(args, { cwd: folder.dir }) };
}

Deno.test("each finding names the innermost line of the user's that made the object", async () => {
  const home = "prój #1 100%/";
  using folder = project(
    script(
      "board.group({ x: 10, y: 2 }, () => addVia(board, 0, 0));",
      "board.pen.width = 0.05;",
      "board.pen.moveTo(10, 17)",
      "  .drawTo(20, 17);",
      'board.waive("short", { reason: "a net tie" });',
    ),
    home,
  );
  const { code, stdout, stderr } = await folder.run("check", `${home}board.ts`, "--json");
  const { version, findings, problems } = JSON.parse(stdout);
  assert.deepEqual([code, version], [1, 1]);
  assert.deepEqual(findings.map(({ number, rule, file, line }) => [number, rule, file, line]), [
    [1, "open", folder.path(home, "board.ts"), 11],
    [2, "trackWidth", folder.path(home, "board.ts"), 16],
    [3, "holeSize", folder.path(home, "parts.ts"), 4],
  ]);
  assert.deepEqual(findings[2].positionMm, [10, 2]);
  assert.deepEqual(problems.map(({ line }) => line), [17]);
  assert.match(stderr, /^warning: .*board.ts:17: the waiver of short .* fits no finding/);
});

Deno.test("errors stop a build and leave a picture, which a clean build removes", async () => {
  using folder = project(script(ROUTE_B));
  const build = (...args) => folder.run("build", "board.ts", "--only", "gerber,drill", ...args);
  const picture = folder.path("out/cable-check.png");
  assert.match((await build()).stdout, /checked: no errors or warnings/);
  const good = folder.read("out/gerbers/cable.gtl");

  folder.write("board.ts", script());
  const failed = await build();
  assert.deepEqual([failed.code, failed.stdout], [1, ""]);
  assert.match(failed.stderr, /^error: board.ts:11: \[1 open\] .*\n {2}11 \| board.signal\("B"/);
  assert.match(failed.stderr, /warning: out: .* from an earlier build/);
  assert.match(failed.stderr, /1 error \(1 open\).* out\/cable-check.png.*--force/);
  assert.ok(existsSync(picture));
  assert.equal(folder.read("out/gerbers/cable.gtl"), good);

  const forced = await build("--force");
  assert.equal(forced.code, 0);
  assert.match(forced.stdout, /by force, despite 1 error/);
  assert.notEqual(folder.read("out/gerbers/cable.gtl"), good);
  assert.ok(existsSync(picture));

  const waived = await build("--waive", "open signal=B: a wire is soldered on");
  assert.deepEqual([waived.code, waived.stderr, existsSync(picture)], [0, "", false]);
});

Deno.test("a set of files is checked by flags, and the picture shows the airwire", async () => {
  using folder = project(script());
  await folder.run("build", "board.ts", "--only", "gerber,drill", "--force");
  const { code, stdout } = await folder.run(
    ...["check", "out/gerbers", "--json", "-o", "found.svg", "--rule", "A:track-width=20mil"],
    ...["--waive", "trackWidth layer=top copper signal=A: it carries 1 mA: no more"],
  );
  const { findings, counts } = JSON.parse(stdout);
  assert.deepEqual([code, counts], [1, { errors: 1, warnings: 0, waived: 1 }]);
  assert.deepEqual([findings[1].requiredMm, findings[1].waived], [
    0.508,
    "it carries 1 mA: no more",
  ]);
  const [[x0], [x1]] = findings[0].endsMm;
  assert.ok(Math.abs(x1 - x0) > 17);
  assert.match(folder.read("found.svg"), />1<\/tspan>.*>2<\/tspan>/s);
  assert.match(folder.read("found.svg"), /aria-label="errors".*\n.*h18300"/);
});

Deno.test("thousands of findings take a few lines, with their count", async () => {
  using folder = project(script(
    ROUTE_B,
    "for (let i = 0; i < 1200; i++) board.hole(2 + i % 60 * 0.4, 0.6 + Math.floor(i / 60) * 0.37, 0.1);",
  ));
  const { stdout } = await folder.run("check", "board.ts", "--rule", "holeToHole=0.1");
  assert.match(stdout, /… and 1,190 more holeSize errors/);
  assert.match(stdout, /cable: failed, with 1,200 errors \(1,200 holeSize\)/);
  assert.ok(stdout.split("\n").length < 40);
});

Deno.test("a wrong rule, waiver or picture is a wrong call", async () => {
  using folder = project(script());
  const calls = [
    [["--rule", "clearence=1"], /did you mean "clearance"/],
    [["--rule", "clearance"], /RULE=LENGTH/],
    [["--rule", "A:maskSliver=1"], /same for all signals/],
    [["--waive", "open"], /needs a reason/],
    [["--waive", "open prat=J1: why"], /did you mean "part"/],
    [["-o", "board.ts"], /\.png, \.svg or \.pdf/],
  ];
  for (const [args, message] of calls) {
    const { code, stderr } = await folder.run("check", "board.ts", ...args);
    assert.equal(code, 2, args.join(" "));
    assert.match(stderr, message);
  }
});
