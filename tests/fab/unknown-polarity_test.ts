import assert from "node:assert/strict";
import { openStack, saveStack } from "../../mod.ts";
import { scratch } from "../support/run.ts";

Deno.test("a plane that states no polarity is not called positive when it is saved", async () => {
  const pad = "%FSLAX46Y46*%%MOMM*%%ADD10C,1*%D10*X0Y0D03*M02*";
  using folder = scratch({ "in/a.GTL": pad, "in/a.GP1": pad, "in/a.GBL": pad });
  const stack = await openStack(folder.path("in"));
  const { files } = await saveStack(stack, folder.path("out"), { only: ["gerber"] });
  const texts = files.map(({ path }) => folder.read(`out/${path}`));
  const textOf = (pattern) => texts.find((text) => pattern.test(text));
  assert.match(textOf(/TF\.FileFunction,Copper,L1,Top/), /FilePolarity,Positive/);
  assert.doesNotMatch(textOf(/TF\.FileFunction,Copper,L2,Inr/), /FilePolarity/);
});
