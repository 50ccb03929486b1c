import fs from "node:fs";
import type { FileLedger } from "./file-ledger.ts";
import { fileOperations, type Operation } from "./file-operations.ts";
import { track } from "./under-way.ts";

type AnyFunction = (...args: unknown[]) => unknown;

/**
 * Takes this thread's file functions through a ledger. They keep their permissions, so this is no
 * part of the sandbox.
 */
export function hookFiles(ledger: FileLedger): void {
  const { deno, node } = fileOperations(ledger);
  for (const [owner, operations] of [[Deno, deno], [fs, node], [fs.promises, node]] as const) {
    const functions = owner as unknown as Record<string, AnyFunction | undefined>;
    for (const [stem, operation] of Object.entries(operations)) {
      for (const name of [stem, `${stem}Sync`]) {
        const original = functions[name];
        if (original) functions[name] = hooked(original, operation);
      }
    }
  }
}

function hooked(original: AnyFunction, operation: Operation): AnyFunction {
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
