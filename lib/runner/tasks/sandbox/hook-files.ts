import fs from "node:fs";
import { registerHooks } from "node:module";
import type { FileLedger } from "./file-ledger.ts";
import { fileOperations, type Operation } from "./file-operations.ts";

type AnyFunction = (...args: unknown[]) => unknown;

/**
 * Takes this thread's file functions through a ledger. They keep their permissions, so this is no
 * part of the sandbox. Gives a function that waits until none of them is under way.
 */
export function hookFiles(ledger: FileLedger): () => Promise<void> {
  let underWay = 0;
  const track = async <T>(result: Promise<T>, done?: () => void): Promise<T> => {
    underWay++;
    try {
      const value = await result;
      done?.();
      return value;
    } finally {
      underWay--;
    }
  };
  const { deno, node } = fileOperations(ledger);
  for (const [owner, operations] of [[Deno, deno], [fs, node], [fs.promises, node]] as const) {
    const functions = owner as unknown as Record<string, AnyFunction | undefined>;
    for (const [stem, operation] of Object.entries(operations)) {
      for (const name of [stem, `${stem}Sync`]) {
        const original = functions[name];
        if (original) functions[name] = hooked(original, operation, track);
      }
    }
  }
  renewNamedExports();
  return async () => {
    // A stream opens its file a tick after it is made.
    do await new Promise((resolve) => setTimeout(resolve)); while (underWay > 0);
  };
}

function hooked(
  original: AnyFunction,
  operation: Operation,
  track: <T>(result: Promise<T>, done?: () => void) => Promise<T>,
): AnyFunction {
  return (...args) => {
    const done = operation(args) ?? undefined;
    const callback = args.at(-1);
    if (typeof callback === "function") {
      const { promise, resolve } = Promise.withResolvers<void>();
      const result = original(...args.slice(0, -1), (error: unknown, ...values: unknown[]) => {
        resolve();
        if (!error) done?.();
        callback(error, ...values);
      });
      track(promise);
      return result;
    }
    const result = original(...args);
    if (result instanceof Promise) return track(result, done);
    done?.();
    return result;
  };
}

// Deno's syncBuiltinESMExports does nothing, so `import { writeFileSync }` would miss the hook.
function renewNamedExports(): void {
  registerHooks({
    resolve(specifier, context, resolveNext) {
      const match = /^(?:node:)?(fs(\/promises)?)$/.exec(specifier);
      if (!match || !context.parentURL?.startsWith("file:")) return resolveNext(specifier, context);
      const names = Object.keys(match[2] ? fs.promises : fs).join(",");
      const source = `import fs from "node:${match[1]}"; export default fs; ` +
        `export const {${names}} = fs;`;
      return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
    },
  });
}
