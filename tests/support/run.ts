import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { ROOT } from "./needs.ts";

/** Runs a program to its end and gives its exit code and output. */
export async function run(program, args, options = {}) {
  const env = { NO_COLOR: "1", ...options.env };
  const output = await new Deno.Command(program, { args, stdin: "null", ...options, env }).output();
  const decode = (bytes) => new TextDecoder().decode(bytes);
  return {
    code: output.code,
    bytes: output.stdout,
    stderr: decode(output.stderr),
    get stdout() {
      return decode(output.stdout);
    },
  };
}

/** Runs a program that must succeed. */
export async function runOk(program, args, options = {}) {
  const result = await run(program, args, options);
  assert.equal(result.code, 0, `${program} ${args.join(" ")}\n${result.stderr}`);
  return result;
}

/** Runs Pegboard's command line as a user would. */
export function pegboard(args, options = {}) {
  return run(Deno.execPath(), ["run", "-A", join(ROOT, "cli.ts"), ...args], options);
}

/** Makes a folder with these files, by relative path, for `using folder = scratch({...})`. */
export function scratch(files = {}) {
  const dir = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "pegboard-test-" }));
  const folder = {
    dir,
    path: (...names) => join(dir, ...names),
    write(name, content) {
      const path = join(dir, name);
      Deno.mkdirSync(dirname(path), { recursive: true });
      if (typeof content === "string") Deno.writeTextFileSync(path, content);
      else Deno.writeFileSync(path, content);
      return path;
    },
    read: (name) => Deno.readTextFileSync(join(dir, name)),
    [Symbol.dispose]: () => Deno.removeSync(dir, { recursive: true }),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}
