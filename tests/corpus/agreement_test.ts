// A sample of what `deno task corpus` runs on every file.
import assert from "node:assert/strict";
import { join } from "node:path";
import { SHARED, testNeeding } from "../support/needs.ts";
import { scratch } from "../support/run.ts";
import { boundsOf, disagreements, MOST_DISAGREEMENT } from "./agreement.ts";

const NEEDS = ["shared", "gerbv", "pdftoppm", "rsvg-convert", "pngtopnm"];
const inCorpus = (name) => join(SHARED, "corpus/fab", name);

async function assertAgrees(file) {
  for (const [way, share] of Object.entries(await disagreements(file, await boundsOf(file)))) {
    assert.ok(share <= MOST_DISAGREEMENT, `${way}: ${(share * 100).toFixed(2)}% differs`);
  }
}

for (
  const name of [
    "bus-pirate/BusPirate-v3.6a-SSOP.gko",
    "eagle9/copper_bottom.gbr",
    "kicad-x2/Flashpads-F_Cu.gbr",
  ]
) {
  testNeeding(NEEDS, `${name} agrees with gerbv as PNG, SVG, PDF and rewritten`, async () => {
    await assertAgrees(inCorpus(name));
  });
}

testNeeding(
  NEEDS,
  "a silk layer agrees with gerbv once its pen of no width is lifted",
  async () => {
    const text = Deno.readTextFileSync(inCorpus("bus-pirate/BusPirate-v3.6a-SSOP.plc"));
    const [, pen] = /%AD(D\d+)C,0\.0+\*/.exec(text);
    const lifted = text.split(/^(?=D\d+\*)/m)
      .map((run) => run.startsWith(`${pen}*`) ? run.replaceAll("D01*", "D02*") : run).join("");
    assert.notEqual(lifted, text);
    using folder = scratch({ "silk.plc": lifted });
    await assertAgrees(folder.path("silk.plc"));
  },
);

testNeeding(NEEDS, "a macro of lines a tenth of a mil wide stays visible", async () => {
  const symbol = "1,1,.0001,0,.1*\n1,1,.0001,.0866,-.05*\n1,1,.0001,-.0866,-.05*\n" +
    "20,1,.0001,0,.1,.0866,-.05,0*\n20,1,.0001,.0866,-.05,-.0866,-.05,0*";
  using folder = scratch({
    "symbol.art":
      `%FSLAX25Y25*MOIN*%\n%AMVEE*\n${symbol}%\n%ADD10VEE*%\nD10*\nX50000Y50000D03*\nM02*\n`,
  });
  await assertAgrees(folder.path("symbol.art"));
});
