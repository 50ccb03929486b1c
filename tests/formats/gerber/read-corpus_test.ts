import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { graphicsBox } from "../../../lib/artwork/bounds.ts";
import { readGerber } from "../../../lib/formats/gerber/read-gerber.ts";
import { isApertureTable, isGerber } from "../../../lib/formats/gerber/sniff.ts";
import { padBox } from "../../../lib/geometry/box.ts";
import { renderScene } from "../../../lib/render/render-scene.ts";
import { SHARED, testNeeding } from "../../support/needs.ts";
import { assertAgree, gerbvPicture, pngPicture } from "../../support/pictures.ts";
import { scratch } from "../../support/run.ts";
import { assertImage } from "./reading.ts";

function readFile(file, apertureTables = []) {
  const include = (name) => readFileSync(join(dirname(file), name));
  return readGerber(readFileSync(file), { file, include, apertureTables });
}

testNeeding(["shared"], "every Gerber case has its expected bounds and area", () => {
  const cases = Object.entries(JSON.parse(readFileSync(join(SHARED, "cases/expected.json"))))
    .filter(([, { kind }]) => kind === "gerber");
  assert.ok(cases.length > 30);
  for (const [name, { boundsMm, areaMm2 }] of cases) {
    const result = readFile(join(SHARED, "cases", name));
    assertImage(result, boundsMm, areaMm2, name);
    assert.deepEqual(result.problems, []);
  }
});

testNeeding(["shared"], "every CAD tool's Gerbers are recognised, and read without a word", () => {
  let count = 0;
  for (const folder of ["fab", "designs"].map((name) => join(SHARED, "corpus", name))) {
    for (const name of readdirSync(folder, { recursive: true })) {
      const file = join(folder, name);
      if (!statSync(file).isFile()) continue;
      const bytes = readFileSync(file);
      assert.equal(isGerber(bytes), bytes.includes("%FS"), name);
      assert.equal(isApertureTable(bytes), name.endsWith(".apr"), name);
      if (!isGerber(bytes)) continue;
      assert.deepEqual(readGerber(bytes, { file }).problems, []);
      count++;
    }
  }
  assert.ok(count > 250);
});

testNeeding(["shared"], "an RS-274D file is the same image with either of its tables", () => {
  const path = (name) => join(SHARED, "corpus/samples/rs274d", name);
  const [gap, apt] = ["ekf.gap", "ekf_08.apt"].map((file) =>
    readFile(path("l1.off"), [{ file, bytes: readFileSync(path(file)) }]).layer
  );
  assert.deepEqual(gap.graphics, apt.graphics);
  // The first command draws from 1.776, 1.024 in with the 8 mil D12.
  const [{ width, path: { points } }] = gap.graphics;
  assert.deepEqual([width, points[0], points[1]], [203_200, 45_110_400, 26_009_600]);
});

testNeeding(
  ["shared"],
  "the specification's examples have the extent that their numbers give",
  () => {
    const example = (name) => readFile(join(SHARED, "corpus/samples/specification", name));
    assertImage(example("2.1/source.grb"), [-0.75, -0.75, 0.75, 0.75], Math.PI * 0.75 ** 2);
    assertImage(example("4.4.6/source.grb"), [-25.5, -5, 25.5, 5]);
    assertImage(example("4.11.4/source.grb"), [-35, -40, 1399.282, 979.615375]);
  },
);

// docs/gerber.md gives the rule for each sample that gerbv draws otherwise.
const LEGACY = [
  "image-justify-2",
  "image-offset-2",
  "image-rotation-1",
  "include-file-1",
  "layer-knockout-1",
  "layer-mirror-image-1",
  "layer-mode-1",
  "layer-offset-1",
  "layer-rotation-1",
  "layer-step-and_repeat-1",
];

testNeeding(["shared", "gerbv", "pngtopnm"], "legacy commands draw as in gerbv", async () => {
  using folder = scratch();
  for (const name of LEGACY) {
    const file = join(SHARED, `corpus/samples/legacy-commands/test-${name}.gbx`);
    const { graphics } = readFile(file).layer;
    const window = padBox(graphicsBox(graphics), 5.08e6);
    const layers = [{ graphics, color: [0, 0, 0], opacity: 1 }];
    folder.write("a.png", await renderScene({ title: name, window, scale: 1, layers }, "png", 100));
    const edges = [window.x0, window.y0, window.x1, window.y1].map((edge) => edge / 1e6);
    assertAgree(await pngPicture(folder.path("a.png")), await gerbvPicture(file, edges, 100), name);
  }
});
