import assert from "node:assert/strict";
import { instance, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { polyline } from "../../lib/geometry/path.ts";
import { IDENTITY } from "../../lib/geometry/transform.ts";
import { shownGraphics } from "../../lib/render/shown-graphics.ts";

Deno.test("a copy whose lines are made visible keeps its suffix", () => {
  const copy = instance([stroke(polyline([0, 0, 1000, 0]), 0)], IDENTITY, false, "_2");
  const [shown] = shownGraphics(createLayer("edge", "outline", { graphics: [copy] }));
  assert.ok(shown.block[0].width > 0);
  assert.equal(shown.suffix, "_2");
});
