import assert from "node:assert/strict";
import {
  defaultGap,
  frameMargins,
  substrateSettings,
} from "../../../lib/panel/substrate/options.ts";

Deno.test("mouse bites get 2 mm gaps and a 5 mm frame, and V-cuts no gaps and rails", () => {
  const [bites, scores] = [substrateSettings({}), substrateSettings({ cuts: "vcuts" })];
  assert.equal(defaultGap(bites), 2e6);
  assert.deepEqual(frameMargins(bites), { left: 7e6, right: 7e6, top: 7e6, bottom: 7e6 });
  assert.equal(defaultGap(scores), 0);
  assert.deepEqual(frameMargins(scores), { left: 0, right: 0, top: 5e6, bottom: 5e6 });
  assert.equal(defaultGap(substrateSettings({ millRadius: 1.2 })), 2.4e6);
});

Deno.test("options that are misspelt, out of range or without effect are refused", () => {
  for (
    const [options, message] of [
      [{ tabs: { cont: 2 } }, /no option "cont".*count/],
      [{ cuts: "vcut" }, /cuts.type must be.*vcuts/],
      [{ frame: 5 }, /frame takes an object/],
      [{ tabs: { count: 0 } }, /tabs.count must be from 1/],
      [{ tabs: { at: [[1]] } }, /tabs.at\[0\] must be \[x, y\]/],
      [{ tabs: { count: 2, spacing: 10 } }, /tabs.spacing has no effect with tabs.count/],
      [{ cuts: { type: "vcuts", drill: 1 } }, /cuts.drill has no effect with V-cuts/],
      [{ cuts: { pitch: 0.5 } }, /bites run together/],
    ]
  ) assert.throws(() => substrateSettings(options), message);
});
