import assert from "node:assert/strict";
import { join } from "node:path";
import { parseColor } from "../../../lib/base/color.ts";
import { normalizeColor } from "../../../lib/formats/gerber-job/job-color.ts";
import { readJob } from "../../../lib/formats/gerber-job/read-job.ts";
import { isJob } from "../../../lib/formats/gerber-job/sniff.ts";
import { forMutations } from "../../support/mutations.ts";
import { SHARED, testNeeding } from "../../support/needs.ts";

const bytesOf = (text) => new TextEncoder().encode(text);
const read = (text) => readJob(bytesOf(text), { file: "a.gbrjob" });
const JOB = `{
  "GeneralSpecs": { "ProjectId": { "Name": "a,}", "Revision": "B" }, "BoardThickness": 1.6, "Finish": "ENIG" },
  "FilesAttributes": [{ "Path": "1.gbr", "FileFunction": "Copper,L1,Top" }],
  "MaterialStackup": [{ "Type": "Legend", "Color": "White" }, { "Type": "SolderMask", "Color": "R075G031B120" }]
}`;

Deno.test("a job gives its name, specification and files, loose commas and all", () => {
  const specification = {
    revision: "B",
    thickness: 1.6e6,
    maskColor: "#4b1f78",
    silkColor: "white",
    finish: "ENIG",
  };
  const files = [{ path: "1.gbr", fileFunction: ["Copper", "L1", "Top"] }];
  for (const text of [JOB, `\ufeff${JOB.replace("1.6", "1,6").replace('"ENIG"', '"ENIG",')}`]) {
    assert.deepEqual(read(text).job, { name: "a,}", specification, files });
  }
});

Deno.test("colours become ones that can be drawn, or a warning", () => {
  assert.deepEqual(
    ["Matte Black", "LightGreen", "#1A2B3CD4", "R300G0B0"].map(normalizeColor),
    ["black", "green", "#1a2b3c", undefined],
  );
  const { job, problems } = read(JOB.replace("White", "Mauve"));
  assert.equal(job.specification.silkColor, undefined);
  assert.match(problems[0].message, /"Mauve" is not known/);
});

Deno.test("a job that is cut short is a warning, and other JSON is no job", () => {
  const { job, problems } = read(JOB.slice(0, 150));
  assert.deepEqual([job.files, problems[0].severity, problems[0].line], [[], "warning", 3]);
  assert.ok(!isJob(bytesOf('{ "name": "a", "Header": {} }')));
});

testNeeding(["shared"], "the job files of KiCad and of EAGLE 9.0 and 9.6 are read", () => {
  const summary = (file) => {
    const bytes = Deno.readFileSync(join(SHARED, "corpus", file));
    const { name, specification, files } = readJob(bytes, { file }).job;
    return [isJob(bytes), name, specification, files.length];
  };
  assert.deepEqual(summary("fab/kicad-olinuxino/A64-OlinuXino_Rev_G-job.gbrjob"), [
    true,
    "A64-OlinuXino_Rev_G",
    { revision: "G", thickness: 1.6e6 },
    13,
  ]);
  assert.deepEqual(summary("fab/eagle9/gerber_job.gbrjob"), [true, "dallamcseng?", {
    thickness: 1.57e6,
  }, 0]);
  assert.deepEqual(summary("designs/eagle-snappergps-4layer/gerbers/gerber_job.gbrjob"), [
    true,
    "snappergps_board_2_0_0",
    { thickness: 0.76e6 },
    0,
  ]);
});

Deno.test("a damaged job gives only values that can be used", async () => {
  await forMutations([JOB], (bytes) => {
    const { maskColor = "red", thickness = 1 } = readJob(bytes, { file: "a" }).job.specification;
    assert.ok(
      parseColor(maskColor, "the mask") && Number.isSafeInteger(thickness) && thickness > 0,
    );
  });
});
