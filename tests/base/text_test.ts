import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { ByteWriter } from "../../lib/base/byte-writer.ts";
import { decodeText } from "../../lib/base/decode-text.ts";
import { nearestName } from "../../lib/base/suggest.ts";

Deno.test("text reads the same in every Unicode encoding and with any line ends", () => {
  const little = (text) => Buffer.from(text, "utf16le");
  const saved = ["R1 10µF\r\nx", "\ufeffR1 10µF\rx"]
    .flatMap((text) => [Buffer.from(text), little(text), little(text).swap16()]);
  for (const bytes of saved) assert.deepEqual(decodeText(bytes), { text: "R1 10µF\nx" });
});

Deno.test("a legacy code page is read, and announced as a guess", () => {
  const { text, guess } = decodeText(Buffer.from("10µF", "latin1"));
  assert.equal(text, "10µF");
  assert.match(guess, /Windows-1252/);
});

Deno.test("whole numbers and text are written as JavaScript writes them", async () => {
  await fc.assert(
    fc.property(
      fc.oneof(fc.integer(), fc.maxSafeInteger()),
      fc.string({ unit: "grapheme" }),
      (n, text) => {
        const bytes = new ByteWriter().integer(n).text(text).finish();
        assert.equal(new TextDecoder().decode(bytes), `${n}${text}`);
      },
    ),
    { seed: 3, numRuns: 500 },
  );
});

Deno.test("a slip suggests the right name, and a different word suggests none", () => {
  const names = ["width", "newPart", "spacing"];
  assert.deepEqual(
    ["widht", "new_part", "SPACING", "layer"].map((name) => nearestName(name, names)),
    ["width", "newPart", "spacing", undefined],
  );
});
