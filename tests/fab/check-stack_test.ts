import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { ByteWriter } from "../../lib/base/byte-writer.ts";
import { Board, checkStack, footprints, saveStack, toStack } from "../../mod.ts";
import { scratch } from "../support/run.ts";

/** Two signals that run side by side, 2.54 mm apart, on 0.25 mm traces. */
function cable() {
  const board = new Board({ name: "cable", unit: "mm" });
  board.outline.rectangle(0, 0, 30, 20);
  board.newPart(footprints.header({ pins: 2 }), "J1", 5, 10);
  board.newPart(footprints.header({ pins: 2 }), "J2", 25, 10);
  board.signal("A", "J1-1", "J2-1");
  board.signal("B", "J1-2", "J2-2");
  board.route("J1-1", "J2-1", { width: 0.25 });
  board.route("J1-2", "J2-2", { width: 0.25 });
  board.hole(15, 4, 3);
  return board;
}

const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

Deno.test("options lay rules over the design's own, in millimetres", async () => {
  const board = cable();
  board.unit = "mil";
  assert.deepEqual((await checkStack(board)).findings, []);
  const report = await checkStack(board, { signalRules: { B: { trackWidth: 0.3 } } });
  assert.deepEqual(
    report.findings.map((each) => [each.rule, each.measuredMm, each.requiredMm, each.signals]),
    [["trackWidth", 0.25, 0.3, ["B"]]],
  );
  assert.deepEqual([report.passed, report.signalRulesMm], [false, { B: { trackWidth: 0.3 } }]);
  board.rules.trackWidth = 20;
  assert.equal((await checkStack(board)).counts.errors, 2);
  assert.ok((await checkStack(board, { rules: { trackWidth: 0.25 } })).passed);
});

Deno.test("a waiver takes only the findings that match all that it gives", async () => {
  const board = cable();
  board.rules.trackWidth = 0.3;
  const { positionMm: near } = (await checkStack(board)).findings[0];
  const cases = [
    [{}, 2],
    [{ signals: ["B"] }, 1],
    [{ signals: ["A", "B"] }, 0],
    [{ layer: "top copper" }, 2],
    [{ layer: "L1" }, 2],
    [{ layer: "L2" }, 0],
    [{ near }, 1],
    [{ near, radius: 20 }, 2],
    [{ parts: ["R7"] }, 0],
    [{ rule: "clearance" }, 0],
  ];
  for (const [selector, waived] of cases) {
    const waivers = [{ rule: "trackWidth", reason: "low current", ...selector }];
    const { counts, findings, problems, passed } = await checkStack(board, { waivers });
    const what = JSON.stringify(selector);
    assert.deepEqual(counts, { errors: 2 - waived, warnings: 0, waived }, what);
    assert.equal(findings.filter((each) => each.waived === "low current").length, waived, what);
    assert.deepEqual([passed, problems.length], [waived === 2, waived === 0 ? 1 : 0], what);
  }
});

Deno.test("a wrong option of checkStack is refused", async () => {
  const refusals = [
    [{ rule: {} }, /did you mean "rules"/],
    [{ signalRules: { a: { clearance: 1 } } }, /no signal "a".*did you mean "A"/],
    [{ waivers: [{ rule: "open" }] }, /needs a reason/],
    [{ picture: "a.gtl" }, /\.png, \.svg or \.pdf/],
  ];
  for (const [options, message] of refusals) {
    await assert.rejects(checkStack(cable(), options), message);
  }
});

/** Saves a board with its check, while a fault in the writers changes what they write. */
async function saveDamaged(directory, damage, options = {}) {
  const { finish } = ByteWriter.prototype;
  ByteWriter.prototype.finish = function () {
    return new TextEncoder().encode(damage(new TextDecoder().decode(finish.call(this))));
  };
  try {
    const stack = await toStack(cable());
    return await saveStack(stack, directory, { check: true, only: ["bom"], ...options });
  } finally {
    ByteWriter.prototype.finish = finish;
  }
}

const inTopCopper = (change) => (text) => text.includes("Copper,L1") ? change(text) : text;

Deno.test("a checked save judges the bytes, even those that it is not asked to write", async () => {
  using folder = scratch();
  const damages = [
    [inTopCopper((text) => text.replace(/D01\*/, "D02*")), "open"],
    [inTopCopper((text) => text.replace(/C,0\.250*\*/, "C,2.6*")), "short"],
    [(text) => text.replace(/^T1C1\.\d+/m, "T1C0.1"), /a hole is missing or changed/],
    [(text) => text.replace("X15.0Y4.0\n", "X15.0Y4.1\n"), /a hole is missing or changed/],
    [inTopCopper((text) => text.replace("M02*", "")), /cable\.gtl.*cut short/],
    [inTopCopper((text) => text.replace("L1,Top", "L2,Bot")), /says that it is "Copper,L2,Bot"/],
  ];
  for (const [i, [damage, expected]] of damages.entries()) {
    const out = folder.path(`${i}`);
    const isFinding = typeof expected === "string";
    await assert.rejects(saveDamaged(out, damage), isFinding ? /failed its check/ : expected);
    assert.ok(!existsSync(`${out}/cable-bom.csv`));
    if (!isFinding) continue;
    assert.ok(readdirSync(out).includes("cable-check.png"));
    const { report } = await saveDamaged(out, damage, { force: true });
    assert.ok(rulesOf(report).includes(expected), `${expected} is not in ${rulesOf(report)}`);
  }
  const { report, files } = await saveDamaged(folder.path("sound"), (text) => text);
  assert.deepEqual([report.findings, files.length], [[], 1]);
});
