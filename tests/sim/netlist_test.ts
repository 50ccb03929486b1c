import assert from "node:assert/strict";
import * as fc from "fast-check";
import { footprints, netlistOf, simulate, simulateNetlist } from "pegboard";
import { snapshot } from "../../lib/design/snapshot.ts";
import { spiceNumber } from "../../lib/sim/netlist/names.ts";
import { parseMarking } from "../../lib/sim/netlist/passives.ts";
import { assertNear, boardOf, ladder } from "./circuits.ts";

const divider = () => ladder("1M", ["R2", "2R2"], { dc: 5 });

Deno.test("markings are read as engineers mean them", () => {
  const markings = {
    R: {
      "4k7": 4700,
      "4K7": 4700,
      "2R2": 2.2,
      R47: 0.47,
      "1M": 1e6,
      "1M5": 1.5e6,
      "1meg": 1e6,
      "10m": 0.01,
      "10k 1%": 1e4,
      "10 kΩ": 1e4,
      "10 k ohm": 1e4,
      "4,7k": 4700,
      "100R": 100,
      "330": 330,
      "330 0603": 330,
      "100 1/4W": 100,
      "1e3": 1000,
      "0R": 0,
      "10k±5%": 1e4,
    },
    C: {
      "100n": 1e-7,
      "10µF": 1e-5,
      "10μF": 1e-5,
      "100nF/50V": 1e-7,
      "4u7": 4.7e-6,
      "22 pF": 22e-12,
      "10UF 6V3": 1e-5,
      "1F": 1,
      "1e-6": 1e-6,
    },
    L: { "10uH": 1e-5, "2m2": 2.2e-3, "1H": 1 },
  };
  for (const [letter, values] of Object.entries(markings)) {
    for (const [text, value] of Object.entries(values)) {
      assert.equal(parseMarking(text, letter), value, text);
    }
  }
});

Deno.test("a marking that could mean two things is not guessed at", () => {
  const doubtful = {
    R: ["", "1206 10k", "0603", "1/4W 10k", "1,000", "10uF", "-1", "4E7"],
    C: ["104", "0.1", "10MF"],
    L: ["4R7", "100"],
  };
  for (const [letter, texts] of Object.entries(doubtful)) {
    for (const text of texts) assert.equal(parseMarking(text, letter), undefined, text);
  }
});

Deno.test("a number keeps its value when written for SPICE", async () => {
  await fc.assert(
    fc.property(fc.double({ min: 1e-14, max: 1e14, noNaN: true }), (value) => {
      assertNear(parseMarking(spiceNumber(value) + "R", "R"), value, 1e-10);
    }),
    { seed: 7 },
  );
});

Deno.test("connectors, holes, unfitted and omitted parts are left out", async () => {
  const board = divider();
  const plain = await netlistOf(board);
  assert.match(plain, /^V1 IN 0 DC 5\nR1 IN OUT 1Meg\nR2 OUT 0 2.2\n/m);
  board.newPart(footprints.header({ pins: 3 }), "J1");
  board.newPart(footprints.mountingHole("M3", { plated: true }), "SCREW");
  board.newPart(footprints.chip("0603"), "R3", { value: "1k", populate: false });
  board.newPart(footprints.chip("0603"), "C3", { value: "DNP" });
  board.sim.omit(board.newPart(footprints.chip("0603"), "D1"));
  board.signal("OUT", "J1-1", "SCREW-1", "R3-1", "C3-1", "D1-1");
  assert.equal((await netlistOf(board)).replace(/^\* left out: .*\n/gm, ""), plain);
});

Deno.test("the set-up follows renaming, and goes back with a snapshot", async () => {
  const board = divider();
  const [before, restore] = [await netlistOf(board), snapshot(board)];
  board.sim.ground = "OUT";
  board.signal("IN").name = "SUPPLY";
  board.sim.voltageSource("V1", { dc: 9 });
  assert.match(await netlistOf(board), /^V1 SUPPLY 0 DC 9$/m);
  restore();
  assert.equal(await netlistOf(board), before);
});

Deno.test("what a circuit lacks is named", async () => {
  const load = ["R1", "1k", "IN", "GND"];
  for (
    const [rows, message] of [
      [[["R1", "1k", "IN", "COM"]], /no ground.*"IN" or "COM"/],
      [[load, ["CR1", "1N4148", "IN", "GND"]], /CR1 has no model/],
      [[load], /nothing drives/],
      [[load, ["P1", "10k", "IN", "GND", "GND"]], /P1 has no model/],
      [[load, ["C1", "", "IN", "GND"]], /C1 has no value/],
      [[load, ["R2", "1k", "IN", ""]], /R2-2 is floating/],
      [[load, ["R2", "1k", "Left", "Right"]], /"Left", on R2, is floating/],
      [[load, ["C1", "1n", "IN", "Mid"], ["C2", "1n", "Mid", "GND"]], /"Mid", on C1 and C2, is/],
    ]
  ) await assert.rejects(simulate(boardOf(...rows)), message);
  await assert.rejects(simulate(divider(), { kind: "ac", from: 1, to: 9 }), /AC amplitude/);
  await assert.rejects(simulate(divider(), { kind: "transient", stpo: 1 }), /did you mean "stop"/);
  await assert.rejects(simulate(divider(), { kind: "dc", source: "v1", from: 0, to: 1 }), /"V1"/);
});

Deno.test("a model must say which pin is which, and can hold only definitions", async () => {
  const board = ladder("1k", ["D1", ""], { dc: 5 });
  for (
    const [model, message] of [
      [{ spice: ".model d D" }, /model of D1: "pins" must say which pin is A/],
      [{ spice: ".model d D", pins: { A: 1, C: 2 } }, /no terminal C, only A and K/],
      [{ spice: ".model d D\nR9 IN 0 1" }, /not r9/],
      [{ spice: ".subckt s a b\n.control\n.ends" }, /model of D1, line 2: .control is refused/],
      [{ spice: ".model a D\n.model b D" }, /must choose a or b/],
    ]
  ) {
    board.sim.model("D1", model);
    await assert.rejects(netlistOf(board), message);
  }
});

Deno.test("a netlist cannot run commands, read files or lose its first line", async () => {
  const circuit = "V1 a 0 1\nR1 a 0 1\n.op\n";
  for (const card of [".CONTROL", " .include x", ".inc x", ".lib x y", "*\r.control"]) {
    await assert.rejects(simulateNetlist(`t\n${card}\n${circuit}`), /is refused/);
  }
  await assert.rejects(simulateNetlist(`.include x\n${circuit}`), /is refused/);
  await assert.rejects(simulateNetlist(circuit), /first line as a title/);
  await assert.rejects(simulateNetlist(`t\n${circuit}.tran 1 2`), /one analysis/);
  await assert.rejects(simulateNetlist("t\nR1 a b 1\n.op"), /no ground/);
});
