import assert from "node:assert/strict";
import { openNetlist } from "../../lib/commands/sim/netlist-files.ts";
import { resultCsv } from "../../lib/commands/sim/result-csv.ts";
import { scratch } from "../support/run.ts";

const RC = "RC\nV1 a 0 1 AC 1\nR1 a 0 1k\n";

function open(files, analysis) {
  using folder = scratch(files);
  const options = { analysis, grants: {}, params: [] };
  const { netlist, problems, origins } = openNetlist(folder.path("job/a.cir"), options);
  const told = problems.map(({ severity, message }) => `${severity}: ${message}`).join("\n");
  return { lines: netlist.text.trim().split("\n"), told, origins };
}

Deno.test("of several analyses the first sweep runs, unless another is picked or given", () => {
  const files = { "job/a.cir": `${RC}.OP\n.tran 1u 1m uic\n.ac dec 5 1 1k\n` };
  const card = (choice) => open(files, choice).lines.at(-2);
  assert.match(open(files).told, /note: of several analyses, "\.tran 1u 1m uic" is used/);
  assert.equal(card("ac"), ".ac dec 5 1 1k");
  assert.equal(card({ kind: "ac", from: 1, to: "1M" }).toLowerCase(), ".ac dec 50 1 1meg");
  assert.match(card({ kind: "transient", stop: 2 }), /^\.tran .* uic$/);
  assert.throws(() => card("dc"), /states no dc analysis/);
});

Deno.test("a .control block that changes the circuit is warned of, and never passed on", () => {
  const { lines, told } = open({ "job/a.cir": `${RC}.control\nalter r1 2k\nop\n.endc\n` });
  assert.deepEqual(lines.slice(3), [".op", ".end"]);
  assert.match(told, /warning: .*without its alter/);
});

Deno.test("a library's section is included, and its lines keep their places", () => {
  const { lines, origins } = open({
    "job/a.cir": `${RC}.lib "my parts/p.lib" SLOW\n.op`,
    "job/my parts/p.lib": ".lib fast\nR2 a 0 1\n.endl\n.LIB slow\nR2 a 0 2\n.endl\n",
  });
  assert.deepEqual(lines.slice(3, -2), ["R2 a 0 2"]);
  assert.match(`${origins[3].file}:${origins[3].line}`, /p\.lib:5$/);
});

Deno.test("an include that is missing, outside the folder or endless is refused at its line", () => {
  const refusals = { "b.lib": /no file b\.lib/, "../c.lib": /--allow-read/, "a.cir": /itself/ };
  for (const [name, message] of Object.entries(refusals)) {
    assert.throws(
      () => open({ "job/a.cir": `${RC}.include ${name}\n`, "c.lib": "" }),
      (error) => message.test(error.message) && error.problem.line === 4,
    );
  }
});

Deno.test("small negative numbers stay numbers in the CSV, and names stay text", () => {
  const vectors = [{ name: "=a,b", values: Float64Array.of(-1.5e-7) }];
  assert.equal(new TextDecoder().decode(resultCsv({ vectors })), `"'=a,b"\r\n-1.5e-7\r\n`);
});
