import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { openStack, saveStack, transformStack } from "../../mod.ts";
import { SHARED, testNeeding } from "../support/needs.ts";
import { GERBV, measure } from "../support/rewrite.ts";
import { pegboard, scratch } from "../support/run.ts";

const gerber = (body, head = "") => `${head}%FSLAX26Y26*%\n%MOMM*%\n${body}M02*\n`;
const PAD = gerber("%ADD10R,2X1*%\nD10*\nX5000000Y1000000D03*\n");
const DRILL = "M48\nMETRIC\nT3C0.5\n;TYPE=PLATED\nT1C1.0\n;TYPE=NON_PLATED\nT2C1.0\n%\n" +
  "T1\nX1.0Y2.0\nT2\nX3.0Y2.0G85X5.0Y2.0\nT3\nX0.0Y1.0\nM30\n";
const visible = (folder) => readdirSync(folder).filter((name) => name[0] !== ".").sort();

testNeeding([...GERBV, "shared"], "gerbv draws each case right, as is and turned", async () => {
  const cases = join(SHARED, "cases");
  const answers = Object.entries(JSON.parse(Deno.readTextFileSync(join(cases, "expected.json"))));
  using folder = scratch();
  let checked = 0;
  for (const [name, answer] of answers.filter(([, { kind }]) => kind === "gerber")) {
    // gerbv shows a line of no width as a hairline, whoever writes it.
    if (name === "aperture-zero-size.gbr") continue;
    const stack = await openStack(join(cases, name));
    const all = [answer, ...answer.transformed ?? []];
    for (const { rotateDegrees: rotate, negateX, boundsMm, areaMm2 } of all) {
      const turned = await transformStack(stack, { rotate, mirror: negateX ? "x" : undefined });
      await saveStack(turned, folder.dir, { keepNames: true, unit: checked++ % 2 ? "inch" : "mm" });
      const window = boundsMm.map((edge, i) => i < 2 ? edge - 1 : edge + 1);
      const { area, box } = await measure(folder.path(name), window);
      const what = `${name} ${rotate}° ${negateX}: ${area} mm² in ${box}`;
      assert.ok(Math.abs(area / areaMm2 - 1) < 0.03, what);
      assert.ok(box.every((edge, i) => Math.abs(edge - boundsMm[i]) < 0.06), what);
    }
  }
  assert.ok(checked > 50);
});

Deno.test("a set keeps its names, roles, plating, parts, nets and job", async () => {
  const job = {
    Header: {},
    GeneralSpecs: { BoardThickness: 1.2, ImpedanceControlled: true, Size: { X: 2, Y: 1 } },
    DesignRules: [{ Layers: "Outer", MinLineWidth: 0.2 }],
    FilesAttributes: [{ Path: "front side.art", FileFunction: "Copper,L1,Top" }],
  };
  using folder = scratch({
    "in/front side.art": PAD,
    "in/b.drl": DRILL,
    "in/b.gbrjob": JSON.stringify(job),
    "in/b.csv": "Designator,Mid X,Mid Y,Layer,Rotation\nR1,5mm,1mm,Top,45\n",
    "in/bom.csv": "Designator;Value;Footprint\nR1;10k;0805\nJ1;unplaced;pins\n",
    "in/b.ipc": "P  JOB   b\nP  UNITS CUST 0\n" +
      "327GND              R1    -1          A01X+010000Y+020000X0400Y0200R000 S2\n999\n",
  });
  const args = ["transform", "in", "--rotate", "-90", "--unit", "inch", "-o", "out"];
  const { code, stdout, stderr } = await pegboard(args, { cwd: folder.dir });
  assert.deepEqual([code, stdout], [0, "6 files in out\n"], stderr);
  assert.deepEqual(visible(folder.path("out")), visible(folder.path("in")));
  assert.match(folder.read("out/front side.art"), /Copper,L1,Top[^]*MOIN[^]*R,0.03937X0.07874/);
  assert.match(folder.read("out/front side.art"), /X39370Y-196850D03/);
  assert.match(folder.read("out/b.drl"), /INCH\nT1C0.019685\n;TYPE=PLATED\nT2C0.03937\n;TYPE=NON_/);
  assert.match(folder.read("out/b.drl"), /T3\nX0.07874Y-0.11811G85X0.07874Y-0.19685/);
  assert.match(folder.read("out/b.csv"), /R1,1,-5,Top,315/);
  assert.match(folder.read("out/b.ipc"), /GND .*X\+020000Y-010000/);
  assert.equal(folder.read("out/bom.csv"), folder.read("in/bom.csv"));
  const { GeneralSpecs, DesignRules } = JSON.parse(folder.read("out/b.gbrjob"));
  assert.deepEqual([GeneralSpecs.BoardThickness, GeneralSpecs.ImpedanceControlled], [1.2, true]);
  assert.deepEqual(DesignRules, job.DesignRules);
  assert.ok(GeneralSpecs.Size.Y > GeneralSpecs.Size.X);
});

Deno.test("a lone file keeps what its attributes say, unless that is made false", async () => {
  const head = "%TF.FileFunction,Copper,L5,Inr,Plane*%\n%TF.SameCoordinates,A*%\n%TFOwner,me*%\n";
  using folder = scratch({
    "a.gbr": gerber(
      "%TA.DrillTolerance,0.254,0*%\n%ADD10C,1*%\nD10*\nX0Y0D03*\n%TF.MD5,0*%\n",
      head,
    ),
    "a.drl": DRILL.replace("METRIC", "; #@! TF.FileFunction,MixedPlating,1,6\nMETRIC"),
  });
  for (const name of ["a.gbr", "a.drl"]) {
    const moved = await transformStack(await openStack(folder.path(name)), { translate: [1, 0] });
    await saveStack(moved, folder.path("out"), { keepNames: true, unit: "inch" });
  }
  assert.match(
    folder.read("out/a.gbr"),
    /Coordinates\*[^]*L5,Inr,Plane[^]*Owner,me[^]*ce,0.01,0\*/,
  );
  assert.doesNotMatch(folder.read("out/a.gbr"), /MD5/);
  assert.match(folder.read("out/a.drl"), /MixedPlating,1,6/);
});

Deno.test("a lone file is not given a layer number or a span that it did not state", async () => {
  using folder = scratch({ "a.gbl": PAD, "a.drl": DRILL });
  for (const name of ["a.gbl", "a.drl"]) {
    await saveStack(await openStack(folder.path(name)), folder.path("out"), { keepNames: true });
    assert.doesNotMatch(folder.read(`out/${name}`), /FileFunction/);
  }
  assert.match(folder.read("out/a.drl"), /TYPE=PLATED[^]*TYPE=NON_PLATED/);
});

Deno.test("the names in a zip never become paths", async () => {
  const bytes = new TextEncoder().encode(PAD);
  const names = ["../../up.gbr", "x/a.gtl", "y/A.GTL", "C:\\nul.gbr", "b:?.gbr"];
  using folder = scratch({ "in.zip": zipSync(Object.fromEntries(names.map((n) => [n, bytes]))) });
  await saveStack(await openStack(folder.path("in.zip")), folder.path("a/out"), {
    keepNames: true,
  });
  const written = visible(folder.path("a/out")).map((name) => name.toLowerCase()).sort();
  assert.deepEqual(written, ["_nul.gbr", "a-2.gtl", "a.gtl", "b__.gbr", "up.gbr"]);
  assert.deepEqual(visible(folder.dir), ["a", "in.zip"]);
});

Deno.test("neither an input nor a stranger's file is overwritten", async () => {
  using folder = scratch({ "in/a.gtl": PAD, "in/a.gbl": PAD, "out/a.gbl": "mine" });
  const refused = async (args, why) => {
    const { code, stderr } = await pegboard(["transform", ...args], { cwd: folder.dir });
    assert.equal(code, 1);
    assert.match(stderr, why);
  };
  await refused(["in", "-o", "in", "--force"], /this is an input/);
  await refused(["in/a.gtl", "-o", "out/../in/a.gtl"], /this is an input/);
  await refused(["in", "-o", "out"], /Pegboard did not write this file/);
  assert.deepEqual([folder.read("in/a.gtl"), folder.read("out/a.gbl")], [PAD, "mine"]);
  assert.ok(!existsSync(folder.path("out/a.gtl")));
});

Deno.test("merge joins single files, with their apertures shared", async () => {
  using folder = scratch({ "a.gbr": PAD, "b.gbr": PAD.replaceAll("D10", "D44") });
  const args = ["merge", "a.gbr", "b.gbr", "--offset", "-1in,2", "-o", "both.gbr"];
  assert.equal((await pegboard(args, { cwd: folder.dir })).code, 0);
  assert.deepEqual(folder.read("both.gbr").match(/^(%AD|X).*/gm), [
    ...["%ADD10R,2X1*%", "X5000000Y1000000D03*", "X-20400000Y3000000D03*"],
  ]);
});

Deno.test("a wrong call exits with 2 and says what to give", async () => {
  using folder = scratch({ "a.gtl": PAD, "a.gbl": PAD });
  const calls = {
    "transform a.gtl": /-o FILE/,
    "transform a.gtl --scale -1 -o b": /--mirror mirrors/,
    "transform a.gtl a.gbl -o b.gbr": /takes a folder/,
    "merge a.gtl a.gbl a.gtl --offset 1,1 -o b": /one --offset for each/,
  };
  for (const [call, why] of Object.entries(calls)) {
    const { code, stderr } = await pegboard(call.split(" "), { cwd: folder.dir });
    assert.equal(code, 2, call);
    assert.match(stderr, why);
  }
});
