import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseSexpr } from "../../../lib/formats/kicad/sexpr.ts";

const parse = (text) => parseSexpr(text, "a.kicad_mod");

function assertRefused(work, line, message) {
  assert.throws(work, ({ problem }) => {
    assert.match(problem.message, message);
    assert.deepEqual([problem.file, problem.line], ["a.kicad_mod", line]);
    return true;
  });
}

Deno.test("lists keep their atoms, children and lines", () => {
  const root = parse('# note\n(a 1 "two\nlines"\n  # (not this\n  (b #PWR1 "") last (c(d)))');
  assert.deepEqual([root.name, root.line, root.atoms], ["a", 2, ["1", "two\nlines", "last"]]);
  assert.deepEqual([root.need("b").line, root.need("b").atoms], [5, ["#PWR1", ""]]);
  assert.equal(root.need("c").children[0].name, "d");
});

Deno.test("any string survives KiCad's quoting", async () => {
  const strings = fc.string({ unit: fc.constantFrom(...'a "\\\n()#µn') });
  await fc.assert(
    fc.property(strings, (text) => parse(`(a ${JSON.stringify(text)} b)`).atoms[0] === text),
    { seed: 6 },
  );
});

Deno.test("a switch reads in every spelling, and a quoted word is none", () => {
  const flags = ["hide", "(hide)", "(hide yes)", "(hide no)", '"hide"', ""];
  assert.deepEqual(
    flags.map((flag) => parse(`(a ${flag})`).flag("hide")),
    [true, true, true, false, undefined, undefined],
  );
});

Deno.test("points are nanometres with Y up", () => {
  assert.deepEqual(parse("(at -1.000001 2e-1)").point(), { x: -1_000_001, y: -200_000 });
  assertRefused(() => parse("(at 1,5 0)").point(), 1, /"1,5" where a number belongs/);
  assertRefused(() => parse("(at 3000 0)").point(), 1, /limit of 2147 mm/);
});

Deno.test("broken files are refused at their line", () => {
  assertRefused(() => parse("(a\n(b 1"), 2, /ends inside \(b …\)/);
  assertRefused(() => parse('(a\n"b)\n'), 2, /no closing quote/);
  assertRefused(() => parse("(a))\n(b)"), 1, /too many/);
  assertRefused(() => parse("(a".repeat(1e6)), 1, /limit of 64/);
});
