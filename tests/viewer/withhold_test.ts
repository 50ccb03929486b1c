import assert from "node:assert/strict";
import { startViewer } from "../../scripts/viewer/start-viewer.ts";
import { testInBrowser } from "../support/browser.ts";
import { scratch } from "../support/run.ts";
import { connect } from "../support/view-client.ts";

const gerber = (role, body) =>
  `%TF.FileFunction,${role}*%\n%FSLAX46Y46*%%MOMM*%%ADD10C,1*%G01*D10*\n${body}M02*\n`;
const FLASHES = 100_001;

testInBrowser("a large hidden layer follows the first picture, and can be shown", async (page) => {
  using folder = scratch();
  folder.write("set/top.gtl", gerber("Copper,L1,Top", "X0Y0D02*X9000000Y9000000D01*\n"));
  folder.write("set/top.gtp", gerber("Paste,Top", "X2000000Y7000000D03*\n".repeat(FLASHES)));
  await using viewer = await startViewer([folder.path("set")]);

  await using client = await connect(new URL(viewer.address).origin);
  const { picture, partial } = await client.next("picture");
  const paste = picture.coats.find(({ name }) => name.endsWith(".gtp")).block;
  assert.deepEqual([partial, picture.blocks[paste].kinds.length], [true, 0]);
  client.send({ kind: "blocks" });
  assert.equal(new Map((await client.next("blocks")).blocks).get(paste).kinds.length, FLASHES);

  await page.goto(viewer.address);
  await page.getByLabel(/Show .*top.gtp/).check();
  await page.evaluate(`new Promise(function poll(done, fail, left = 1000) {
    if (document.getElementById("board").dataset.drawn > 1000) done();
    else left ? setTimeout(poll, 20, done, fail, left - 1) : fail(new Error("it was not drawn"));
  })`);
});
