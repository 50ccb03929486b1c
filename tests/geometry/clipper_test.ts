import assert from "node:assert/strict";
import start from "clipper2-wasm";
import { Clipper } from "../../lib/geometry/clipper.ts";
import { capsuleRing } from "../../lib/geometry/ring.ts";

Deno.test("thousands of operations leave nothing behind in WebAssembly's memory", async () => {
  const wasm = await start();
  const clipper = new Clipper(wasm);
  const [a, b] = [0, 5000].map((x) => [capsuleRing(x, 0, x, 9000, 9000, 200)]);
  // A block too large for any gap lands at the top of the heap, so its address is what is in use.
  function heapTop() {
    const path = new wasm.Path64();
    path.assign(new BigInt64Array(30_000));
    const address = path.view().byteOffset;
    path.delete();
    return address;
  }
  function work(rounds) {
    for (let i = 0; i < rounds; i++) {
      clipper.clip({ operation: "xor", fill: "even-odd", subject: a, clip: b });
      clipper.clip({ operation: "difference", fill: "non-zero", subject: [], open: a, clip: b });
      clipper.offset(a, 500, { join: "round", end: "polygon", tolerance: 100 });
    }
  }
  work(50);
  const before = heapTop();
  work(2000);
  assert.ok(heapTop() - before < 8000, `${heapTop() - before} bytes more`);
});
