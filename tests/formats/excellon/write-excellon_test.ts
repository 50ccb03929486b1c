import assert from "node:assert/strict";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { drillSets } from "../../../lib/formats/excellon/drill-sets.ts";
import { writeExcellon } from "../../../lib/formats/excellon/write-excellon.ts";
import { circlePath, polyline } from "../../../lib/geometry/path.ts";
import { MIL, MM } from "../../../lib/geometry/units.ts";
import { testNeeding } from "../../support/needs.ts";
import { gerbvPicture, inkArea } from "../../support/pictures.ts";
import { scratch } from "../../support/run.ts";
import { sampleStack } from "../../support/sample-stack.ts";

const hole = (content) => ({ x: 0, y: 0, diameter: MM, plated: true, ...content });
const slot = (path) => ({ path, diameter: MM, plated: true });
const filesOf = (stack) =>
  drillSets(stack).map((set) => new TextDecoder().decode(writeExcellon(set)));
const files = (content) =>
  filesOf(createStack("t", { layers: [createLayer("drill", "drill", content)] }));

Deno.test("tools are sorted, and every number has its decimal point", () => {
  const [file] = files({
    holes: [
      hole({ x: 10 * MM, y: -20, diameter: 32 * MIL }),
      hole({ x: -MIL, y: 1_234_567, diameter: 300_000, purpose: "via" }),
    ],
    slots: [slot(polyline([0, 0, 2 * MM, 0])), slot(polyline([MM, MM, MM, MM]))],
  });
  assert.deepEqual(file.split("\n").slice(2), [
    ...["; #@! TF.FileFunction,Plated,1,2,PTH", "FMAT,2", "METRIC"],
    ...["; #@! TA.AperFunction,Plated,PTH,ViaDrill", "T1C0.3", "; #@! TD", "T2C0.8128", "T3C1.0"],
    ...["%", "G90", "G05", "T1", "X-0.0254Y1.2346", "T2", "X10.0Y0.0"],
    ...["T3", "X0.0Y0.0G85X2.0Y0.0", "G05", "X1.0Y1.0", "M30", ""],
  ]);
});

Deno.test("each plating and span has a file of its own, and no file is empty", () => {
  const more = [[2, 1], [1, 4], [3, 4]].map((span, i) =>
    createLayer("more", "drill", { holes: [hole({ plated: i === 1 ? undefined : true })], span })
  );
  const stack = sampleStack("t", { layers: [...sampleStack().layers, ...more] });
  assert.deepEqual(filesOf(stack).map((file) => /FileFunction,(.*)/.exec(file)[1]), [
    ...["Plated,1,4,PTH", "NonPlated,1,4,NPTH", "MixedPlating,1,4"],
    ...["Plated,1,2,Blind", "Plated,2,3,Buried", "Plated,3,4,Blind"],
  ]);
  assert.deepEqual(files({}), []);
});

Deno.test("a hole with no size or no place is refused", () => {
  assert.throws(() => files({ holes: [hole({ diameter: 0 })] }), /no diameter/);
  assert.throws(() => files({ holes: [hole({ x: Infinity })] }), /cannot be written/);
});

const AREAS = {
  "a hole": [{ holes: [hole({ x: -2 * MM, y: 3 * MM, diameter: 3 * MM })] }, 2.25 * Math.PI],
  "a slot": [{ slots: [slot(polyline([-3 * MM, -2 * MM, MM, MM]))] }, 5 + Math.PI / 4],
  "a curved slot": [{ slots: [slot(circlePath(0, 0, 3 * MM))] }, 6 * Math.PI],
};

for (const [what, [content, area]] of Object.entries(AREAS)) {
  testNeeding(["gerbv", "pngtopnm"], `gerbv draws ${what} at its area, silently`, async () => {
    using folder = scratch({ "a.drl": files(content)[0] });
    const picture = await gerbvPicture(folder.path("a.drl"), [-5, -5, 5, 5], 1200);
    assert.equal(picture.messages, "");
    const found = inkArea(picture, 1200);
    assert.ok(Math.abs(found - area) <= 0.03 * area, `${found} mm² for ${area} mm²`);
  });
}
