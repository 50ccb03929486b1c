import assert from "node:assert/strict";
import { COMMANDS, loadCommand } from "../../lib/commands/framework/command-list.ts";
import { commandHelp } from "../../lib/commands/framework/help.ts";
import { parseArguments } from "../../lib/commands/framework/parse-arguments.ts";
import { count } from "../../lib/commands/framework/terminal.ts";
import { pegboard } from "../support/run.ts";
import { CLI } from "../support/scripts.ts";

const command = {
  operands: ["PATH"],
  flags: {
    output: { short: "o", value: "DIR" },
    offset: { value: "X,Y" },
    fit: {},
    allow: { value: "LIST", repeats: true, valueOptional: true },
  },
};
const parse = (line) => parseArguments(command, line.split(" "));

Deno.test("flags are read in every usual spelling, and a negative number is a value", () => {
  assert.deepEqual(parse("--offset -5mm,-.5 --allow a --allow=b -o=dir"), {
    operands: ["a"],
    flags: { output: "dir", offset: "-5mm,-.5", fit: false, allow: ["", "b"] },
  });
  assert.equal(parse("a -odir").flags.output, "dir");
  assert.deepEqual(parse("--fit -- --fit").operands, ["--fit"]);
});

Deno.test("each kind of wrong call is refused with its way out", () => {
  const calls = {
    "a --ofset 1": /no flag --ofset; did you mean --offset\?/,
    "a --out x": /did you mean --output\?/,
    "a -offset 1": /did you mean --offset\?/,
    "a --constructor": /no flag --constructor/,
    "a -o": /-o needs a value/,
    "a -o --fit": /-o needs a value/,
    "a --allow=": /needs a value, as in --allow=LIST/,
    "a --fit=no": /takes no value/,
    "a -o x -o y": /given twice/,
    "--fit": /PATH is missing/,
    "a b": /"b" is one argument too many/,
  };
  for (const [line, message] of Object.entries(calls)) assert.throws(() => parse(line), message);
});

Deno.test("every command has examples that parse, and help that fits 100 columns", async () => {
  for (const name of COMMANDS.keys()) {
    const listed = await loadCommand(name);
    assert.ok(listed.examples.length > 0, name);
    for (const example of listed.examples) {
      const [first, ...args] = example.match(/"[^"]*"|\S+/g);
      assert.equal(first, name);
      parseArguments(listed, args);
    }
    assert.deepEqual(commandHelp(name, listed).filter((line) => line.length > 100), []);
  }
});

Deno.test("help and the version go to stdout, and a wrong call to stderr with exit 2", async () => {
  const calls = [
    [["--help"], 0, /Commands:[^]*build/],
    [["build", "--nonsense", "-h"], 0, /--timeout SECONDS[^]*Examples:/],
    [["help", "init"], 0, /Usage: pegboard init DIR/],
    [["--version"], 0, /^pegboard \d+\.\d+\.\d+\n$/],
    [[], 2, /Usage:/],
    [["biuld"], 2, /did you mean "build"/],
    [["\x1b[2J"], 2, /"\\u001b\[2J"/],
    [["build", "a.ts", "--only", "gerbers"], 2, /did you mean "gerber"/],
    [["build", "a.ts", "--timeout", "-1"], 2, /above 0/],
    [["build", "a.ts", "--param", "x"], 2, /NAME=VALUE/],
  ];
  await Promise.all(calls.map(async ([args, code, pattern]) => {
    const result = await pegboard(args, { env: { NO_COLOR: "" } });
    assert.equal(result.code, code, args.join(" "));
    assert.match(code === 0 ? result.stdout : result.stderr, pattern);
    assert.equal(code === 0 ? result.stderr : result.stdout, "");
    assert.ok(!result.stderr.includes("\x1b"));
  }));
});

Deno.test("a closed pipe is met in silence", async () => {
  const options = { args: [...CLI, "--help"], stdout: "piped", stderr: "piped" };
  const child = new Deno.Command(Deno.execPath(), options).spawn();
  await child.stdout.cancel();
  assert.equal(await new Response(child.stderr).text(), "");
  assert.equal((await child.status).code, 0);
});

Deno.test("counts read as prose", () => {
  assert.deepEqual([0, 1, 1386].map((n) => count(n, "hole")), ["0 holes", "1 hole", "1,386 holes"]);
});
