import assert from "node:assert/strict";
import { Board, footprints, mergeStacks, toStack, transformStack } from "../../mod.ts";

function twoResistors(options = {}) {
  const board = new Board({ unit: "mm", ...options });
  board.newPart(footprints.chip("0805"), "R1", 5, 5);
  board.newPart(footprints.chip("0805"), "R2", 15, 5);
  return board;
}

Deno.test("rules speak the board's unit, and reach the stack in nanometres", async () => {
  const board = new Board({ rules: { trackWidth: 8 } });
  assert.equal(board.rules.clearance, 5);
  board.rules.clearance = 10;
  board.rules = { holeSize: 20 };
  board.unit = "mm";
  assert.equal(board.rules.clearance, 0.254);
  const { clearance, trackWidth, holeSize } = (await toStack(board)).ruleBook.rules;
  assert.deepEqual([clearance, trackWidth, holeSize], [254_000, 203_200, 508_000]);
  assert.equal(new Board().rules.clearance, 5, "one board's rules leaked into the next");
});

Deno.test("one board takes another's rules, whatever their units", () => {
  const house = new Board({ unit: "mil", rules: { clearance: 10 } });
  assert.equal(new Board({ unit: "mm", rules: house.rules }).rules.clearance, 0.254);
});

Deno.test("a signal's rules follow its name, and a merge keeps the stricter of each", async () => {
  const board = twoResistors();
  const mains = board.signal("HV", "R1-1");
  mains.rules = { clearance: 2, trackWidth: 0.5 };
  mains.name = "MAINS";
  board.route("R1-2", "R2-1");
  const routed = board.pin("R1-2").signal;
  routed.rules = { clearance: 1, trackWidth: 0.8 };
  mains.add("R1-2");
  assert.deepEqual(
    [...(await toStack(board)).ruleBook.bySignal],
    [["MAINS", { clearance: 2_000_000, trackWidth: 800_000 }]],
  );
  board.rules.holeSize = 0.4;
  assert.deepEqual([routed.rules.clearance, routed.rules.holeSize], [2, 0.4]);
});

Deno.test("a waiver follows the parts and signals that it names", async () => {
  const board = twoResistors();
  const signal = board.signal("A", "R1-1");
  board.waive("open", { reason: "a wire link", parts: ["R1"], signals: [signal] });
  board.part("R1").name = "R9";
  signal.name = "B";
  const [{ parts, signals }] = (await toStack(board)).ruleBook.waivers;
  assert.deepEqual([parts, signals], [["R9"], ["B"]]);
});

Deno.test("rules, own spacings and waivers survive a transform and a merge", async () => {
  const make = (clearance) => {
    const board = twoResistors({ rules: { clearance } });
    board.signal("A", "R1-2").rules.trackWidth = clearance;
    board.route("R1-2", "R2-1", { spacing: 0.5 });
    board.waive("clearance", { reason: "meant", near: [1, 2], parts: ["R1"] });
    return toStack(board);
  };
  const moved = await transformStack(await make(0.3), { translate: [0, 50] });
  const { ruleBook } = await mergeStacks([await make(0.2), moved]);
  assert.equal(ruleBook.rules.clearance, 300_000);
  assert.deepEqual([...ruleBook.bySignal.keys()], ["A", "A_2"]);
  assert.deepEqual(ruleBook.ownSpacings.map(({ graphic }) => graphic.path.points[1]), [5e6, 55e6]);
  assert.deepEqual(
    ruleBook.waivers.map(({ near, parts }) => [near.y, ...parts]),
    [[2e6, "R1"], [52e6, "R1_2"]],
  );
});

Deno.test("a wrong rule or waiver is refused with the way out", () => {
  const board = twoResistors();
  const refusals = [
    [() => board.rules.clearence = 1, /did you mean "clearance"/],
    [() => new Board({ rules: { trackwidth: 1 } }), /did you mean "trackWidth"/],
    [() => board.rules.clearance = -1, /cannot be negative/],
    [() => board.rules.clearance = "0.2mm", /must be a number/],
    [() => board.signal("A").rules.maskSliver = 1, /same for all signals/],
    [() => board.waive("open"), /needs a reason/],
    [() => board.waive("open", { reason: " " }), /needs a reason/],
    [() => board.waive("opne", { reason: "x" }), /did you mean "open"/],
    [() => board.waive("open", { reason: "x", part: ["R1"] }), /did you mean "parts"/],
    [() => board.waive("open", { reason: "x", radius: 1 }), /needs a place/],
  ];
  for (const [call, message] of refusals) assert.throws(call, message);
});
