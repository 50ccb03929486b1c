import assert from "node:assert/strict";
import { join } from "node:path";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { DEFAULT_RULE_BOOK } from "../../../lib/artwork/rules.ts";
import { checkRules } from "../../../lib/check/rules/check-rules.ts";
import { openStack } from "../../../lib/fab/open-stack.ts";
import { SHARED, testNeeding } from "../../support/needs.ts";
import { box, disc, find, hole, line, nm, sizes } from "./boards.ts";

const same = assert.deepEqual;

Deno.test("overlapping bodies are an error, and courtyards a warning", async () => {
  const part = (name, x, more) => ({
    name,
    side: "top",
    mount: "smd",
    populate: true,
    body: box(x - 1, 4, x + 1, 6),
    courtyard: box(x - 1.25, 3.75, x + 1.25, 6.25),
    ...more,
  });
  const beside = (x, more) =>
    sizes("partOverlap", { placements: [part("R1", 5), part("R2", x, more)] });
  same(await beside(7.5), []);
  same(await beside(7.49), ["-10?"]);
  same(await beside(7), ["-500?"]);
  same(await beside(6.99), [-10]);
  same(await beside(5, { side: "bottom" }), []);
  same(await beside(5, { populate: false }), []);
});

Deno.test("an open outline is told with its ends and the way to close it", async () => {
  const open = (gap) =>
    find("openOutline", { outline: [line(0.1, [5 + gap, 0, 20, 0, 20, 10, 0, 10, 0, 0, 5, 0])] });
  same(await open(0.25), []);
  const [found, ...more] = await open(0.7);
  same([found.severity, found.measured, more], ["error", nm(0.7), []]);
  assert.match(found.message, /\(5\.00, 0\.00\) and \(5\.70, 0\.00\) mm; --outline-gap 0\.8mm/);
});

Deno.test("a layer is missing only where the rest of the board calls for it", async () => {
  const missing = async (content) =>
    (await find("missingLayer", content)).map((f) => f.layer + (f.severity === "error" ? "" : "?"));
  const pads = (use) => [2, 4, 6, 8, 10].map((x) => disc(x, 5, 1, { use }));
  const [smd, pins, plain] = [pads("SMDPad"), pads("ComponentPad"), pads()];
  same(await missing({ top: smd, mask: plain }), []);
  same(await missing({ top: smd, mask: plain, outline: [] }), ["outline"]);
  same(await missing({ mask: plain }), ["copper"]);
  same(await missing({ top: smd, mask: [] }), ["top mask"]);
  same(await missing({ top: pins, mask: plain }), ["drill"]);
  same(await missing({ top: plain, mask: plain }), ["drill?"]);
  same(await missing({ top: plain, bottom: plain, mask: plain, backMask: plain }), ["drill"]);
  same(await missing({ top: smd, mask: plain, backMask: plain }), ["bottom copper?"]);
  same(await missing({ top: smd, mask: plain, inner: [] }), ["bottom copper"]);
  const holes = [hole(2, 5, 0.5)];
  same(await missing({ top: smd, mask: plain, bottom: pads("ViaPad"), holes }), []);
  const attributes = new Map([[".FileFunction", ["Copper", "L4", "Bot"]]]);
  const more = [createLayer("L4", "bottom copper", { attributes })];
  same(await missing({ top: smd, mask: plain, more }), ["inner copper"]);
});

testNeeding(["shared"], "the habits of CAD tools raise no error", async () => {
  const sets = [
    "designs/osmond-tetrassi/gerbers",
    "designs/eagle-pce128/gerbers",
    "fab/fritzing",
    "fab/easyeda",
    "fab/bus-pirate",
    "fab/fab3000",
  ];
  for (const set of sets) {
    const found = await checkRules(await openStack(join(SHARED, "corpus", set)), DEFAULT_RULE_BOOK);
    same(found.filter(({ severity }) => severity === "error"), [], set);
  }
});
