import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { testNeeding } from "../support/needs.ts";
import { pegboard, scratch } from "../support/run.ts";
import { buildIn, CLI, scriptWith, STACK_MODULE, started } from "../support/scripts.ts";

function project(code) {
  return scratch({
    "p/stack.ts": STACK_MODULE,
    "p/board.ts": scriptWith(code),
    "away/a.ts": "export default 1;",
  });
}

Deno.test("each denied access names a flag, and that flag allows it", async () => {
  let requests = 0;
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, () => {
    requests++;
    return new Response("export {};", { headers: { "content-type": "text/javascript" } });
  });
  const url = `http://127.0.0.1:${server.addr.port}/${crypto.randomUUID()}.js`;
  const accesses = [
    ["read", 'Deno.readTextFileSync("../away/a.ts");'],
    ["read", 'import "../away/a.ts";'],
    ["write", 'Deno.writeTextFileSync("beside.txt", "");'],
    ["net", `await fetch("${url}");`],
    ["import", `import "${url}";`],
    ["import", 'import "fflate";'],
    ["env", 'Deno.env.get("PEGBOARD_EXAMPLE");'],
    ["run", `new Deno.Command(${JSON.stringify(Deno.execPath())}, { args: ["-V"] }).outputSync();`],
    ["sys", "Deno.hostname();"],
  ];
  const allow = await Promise.all(accesses.map(async ([kind, code]) => {
    const folder = project(code);
    const { stderr } = await buildIn(folder, "p/board.ts");
    const flag = /^error: p\/board.ts:2: the sandbox .*; "?(--allow-.*?)"? would allow it/.exec(
      stderr,
    );
    assert.ok(flag?.[1].startsWith(`--allow-${kind}`), `${code}\n${stderr}`);
    return async () => {
      using _ = folder;
      const allowed = await buildIn(folder, "p/board.ts", flag[1]);
      assert.equal(allowed.code, 0, `${flag[1]}\n${allowed.stderr}`);
    };
  }));
  assert.equal(requests, 0);
  await Promise.all(allow.map((build) => build()));
  assert.equal(requests, 2);
});

Deno.test("what a script imports never gets into Pegboard's lock file", async () => {
  const lock = new URL("../../deno.lock", import.meta.url);
  const before = Deno.readTextFileSync(lock);
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => new Response("export {};", { headers: { "content-type": "text/javascript" } }),
  );
  const host = `127.0.0.1:${server.addr.port}`;
  const remote = `import "http://${host}/${crypto.randomUUID()}.js";`;
  // The lock file has this package, but not under this specifier.
  const computed = 'await import(["npm", "flatqueue@3"].join(":"));';
  const runs = [
    [remote, ["build", `--allow-import=${host}`], 0],
    [remote, ["info", "-A"], 0],
    [computed, ["build", "--allow-import"], 0],
    [computed, ["build"], 1],
    ['await import("npm:flatqueue@3");', ["build"], 1],
  ];
  await Promise.all(runs.map(async ([code, args, expected]) => {
    using folder = project(code);
    Deno.mkdirSync(folder.path("tmp"));
    const options = { cwd: folder.dir, env: { TMPDIR: folder.path("tmp") } };
    const result = await pegboard([...args, "p/board.ts"], options);
    assert.equal(result.code, expected, result.stderr);
    if (expected === 1) {
      assert.match(result.stderr, /^error: p\/board.ts:2: .*flatqueue.*--allow-import/);
    }
    assert.deepEqual([...Deno.readDirSync(folder.path("tmp"))], []);
  }));
  assert.equal(Deno.readTextFileSync(lock), before);
});

Deno.test("packages, native code and nested workers are refused", async () => {
  const refusals = [
    ['import "npm:fflate";', /package npm:fflate; --allow-import/],
    [
      'await import(["ffl", "ate"].join(""));',
      /^error: p\/board.ts:2: the sandbox .*--allow-import/,
    ],
    ['Deno.dlopen("./a.so", {});', /--allow-ffi/],
    [
      'new Worker(import.meta.url, { type: "module", deno: { permissions: { read: true } } });',
      /cannot start a worker/,
    ],
    ['import "node:worker_threads";', /cannot import "node:worker_threads"/],
  ];
  await Promise.all(refusals.map(async ([code, message]) => {
    using folder = project(code);
    assert.match((await buildIn(folder, "p/board.ts")).stderr, message);
  }));
});

Deno.test("the library saves every output from inside the sandbox", async () => {
  using folder = project(`import { saveStack } from "pegboard";
    /*
    import "npm:left-out";
    */
    Deno.writeTextFileSync("out/note.txt", "");
    await saveStack(stack("inner"), "out/inner");`);
  const options = { cwd: folder.dir, env: { SOURCE_DATE_EPOCH: "86400" } };
  const { code, stderr } = await pegboard(["build", "p/board.ts", "--only=drill"], options);
  assert.equal(code, 0, stderr);
  for (const name of ["note.txt", "inner/inner.pdf", "inner/inner.zip"]) {
    assert.ok(existsSync(folder.path("p/out", name)), name);
  }
});

testNeeding(["script"], "on a terminal a denied access is an error, not a question", async () => {
  using folder = project('Deno.readTextFileSync("../away/a.ts");');
  const line = [Deno.execPath(), ...CLI, "build", "p/board.ts"].map((word) => `'${word}'`).join(
    " ",
  );
  const env = { NO_COLOR: "", TERM: "xterm", DENO_NO_PROMPT: "" };
  await using terminal = started("script", ["-qec", line, "/dev/null"], { cwd: folder.dir, env });
  const seen = await terminal.until(/would allow it|Allow\?/);
  assert.ok(seen.startsWith("\x1b[31merror\x1b[0m: p/board.ts:2: the sandbox"), seen);
  assert.equal((await terminal.child.status).code, 1);
});
