import assert from "node:assert/strict";
import { shortNames } from "../../lib/viewer/page/panels/short-names.ts";

Deno.test("long layer names lose the start that they share, and stay unlike", () => {
  assert.deepEqual(
    shortNames(["motor-controller-F_Cu.gbr", "motor-controller-B_Cu.gbr", "airwires"]),
    ["…-F_Cu.gbr", "…-B_Cu.gbr", "airwires"],
  );
  for (const names of [["a.gtl", "a.gbl"], ["a-long-name-on-its-own.gtl", "drill.txt"]]) {
    assert.deepEqual(shortNames(names), names);
  }
  const twoBoards = ["firstboardofthetwo", "secondboardofthetwo"]
    .flatMap((stem) => [`${stem}.gtl`, `${stem}.gbl`]);
  assert.deepEqual(shortNames(twoBoards), twoBoards);
});
