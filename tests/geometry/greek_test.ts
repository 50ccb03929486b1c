import assert from "node:assert/strict";
import { glyphFor } from "../../lib/geometry/glyphs.ts";

const heights = (stroke) => stroke.filter((_, i) => i % 2);

Deno.test("Greek letters, and the ohm and micro signs, have their own shapes", () => {
  const isLevel = (stroke) => new Set(heights(stroke)).size === 1;
  assert.deepEqual(glyphFor("Ξ").strokes.map(isLevel), [true, true, true]);
  // Omega stands on two feet, and mu hangs below the line.
  const [omega] = glyphFor("\u2126").strokes.map(heights);
  assert.deepEqual([omega[0], Math.max(...omega), omega.at(-1)], [0, 21, 0]);
  assert.ok(Math.min(...glyphFor("\u00b5").strokes.flatMap(heights)) < -4);
});
