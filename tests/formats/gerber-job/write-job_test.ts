import assert from "node:assert/strict";
import { writeJob } from "../../../lib/formats/gerber-job/write-job.ts";
import { sampleStack } from "../../support/sample-stack.ts";

async function jobOf(specification, date) {
  const stack = sampleStack('a "b"', { specification });
  const names = new Map([1, 4, 7].map((i) => [stack.layers[i], `file${i}`]));
  return JSON.parse(new TextDecoder().decode(await writeJob(stack, names, date)));
}

Deno.test("the job file describes the board and its files", async () => {
  const given = { revision: "B", thickness: 1_600_000, finish: "ENIG" };
  const job = await jobOf({ ...given, maskColor: "#4b1f08", silkColor: "white" }, new Date(0));
  const { ProjectId: { GUID, ...project }, ...specs } = job.GeneralSpecs;
  assert.equal(job.Header.CreationDate, "1970-01-01T00:00:00+00:00");
  assert.match(GUID, /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  assert.deepEqual(project, { Name: 'a "b"', Revision: "B" });
  const size = { X: 30, Y: 20 };
  assert.deepEqual(specs, { Size: size, LayerNumber: 4, BoardThickness: 1.6, Finish: "ENIG" });
  assert.deepEqual(job.FilesAttributes, [
    { Path: "file1", FileFunction: "Copper,L2,Inr", FilePolarity: "Positive" },
    { Path: "file4", FileFunction: "SolderMask,Top", FilePolarity: "Negative" },
    { Path: "file7", FileFunction: "SolderPaste,Top", FilePolarity: "Positive" },
  ]);
  assert.equal(
    job.MaterialStackup.map(({ Type, Color }) => Color ?? Type).join(" "),
    "White R075G031B008 Copper Dielectric Copper Dielectric Copper Dielectric Copper R075G031B008",
  );
});

Deno.test("the job file leaves unsaid what the stack does not know", async () => {
  assert.doesNotMatch(JSON.stringify(await jobOf({})), /Thickness|Finish|Color|Date/);
});
