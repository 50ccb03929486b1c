import assert from "node:assert/strict";
import { CAP_HEIGHT, glyphFor } from "../../lib/geometry/glyphs.ts";
import { missingCharacters } from "../../lib/geometry/stroke-text.ts";

Deno.test("no two letters touch when their strokes are a fifth of their height", () => {
  for (let code = 33; code < 127; code++) {
    const { advance, strokes } = glyphFor(String.fromCharCode(code));
    const xs = strokes.flatMap((points) => points.filter((_, i) => i % 2 === 0));
    const room = Math.min(...xs, advance - Math.max(...xs));
    assert.ok(room > CAP_HEIGHT / 10, String.fromCharCode(code));
  }
});

Deno.test("the font has the signs of electronics, and owns up to what it lacks", () => {
  assert.deepEqual(missingCharacters("4.7µF 10Ω ±5% 85°C Größe Ø3\nŁódź 板"), ["板"]);
});
