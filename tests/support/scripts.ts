// Scripts for the tests of the command line and the sandbox.
import { join } from "node:path";
import { DEFAULT_RULES } from "../../lib/artwork/rules.ts";
import { ROOT } from "./needs.ts";
import { pegboard } from "./run.ts";

/** The source of a module whose `stack(name, holes)` gives a stack with that many holes. */
export const STACK_MODULE = `export const stack = (name = "plate", holes = 1) => ({
  kind: "stack", name, placements: [], testPoints: [], specification: {}, problems: [],
  ruleBook: {
    rules: ${JSON.stringify(DEFAULT_RULES)}, bySignal: new Map(), ownSpacings: [],
    waivers: [{ rule: "missingLayer", reason: "it is only a drilled plate" }],
  },
  layers: [{
    name: "holes", role: "drill", graphics: [], slots: [], attributes: new Map(),
    holes: Array.from({ length: holes }, (_, i) => ({ x: i * 2e6, y: 0, diameter: 1e6, plated: true })),
  }],
});`;

/** Gives a script that runs some code, from line 2 on, and then exports a stack. */
export function scriptWith(code, args = "") {
  return `import { stack } from "./stack.ts";\n${code}\nexport default stack(${args});\n`;
}

/** Builds the drill file alone, which is quick, standing in a scratch folder. */
export function buildIn(folder, ...args) {
  return pegboard(["build", "--only", "drill", ...args], { cwd: folder.dir });
}

/** Starts a program and lets a test wait for what it prints. Disposing of it kills it. */
export function started(program, args, options = {}) {
  const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" };
  const child = new Deno.Command(program, { args, env: { NO_COLOR: "1" }, ...pipes, ...options })
    .spawn();
  let unread = "";
  const reading = [child.stdout, child.stderr].map(async (stream) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) unread += text;
  });
  const input = child.stdin.getWriter();
  return {
    child,
    unread: () => unread,
    type: (text) => input.write(new TextEncoder().encode(text)),
    /** Waits for a pattern, and gives the output up to its end. */
    async until(pattern) {
      for (const end = Date.now() + 30_000; Date.now() < end;) {
        const match = pattern.exec(unread);
        if (match) {
          const seen = unread.slice(0, match.index + match[0].length);
          unread = unread.slice(seen.length);
          return seen;
        }
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
      throw new Error(`${pattern} never came after:\n${unread}`);
    },
    async [Symbol.asyncDispose]() {
      await input.close().catch(() => {});
      await child[Symbol.asyncDispose]();
      await Promise.all(reading);
    },
  };
}

/** The arguments with which Deno runs the command line. */
export const CLI = ["run", "-A", join(ROOT, "cli.ts")];
