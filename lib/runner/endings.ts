import { PegboardError } from "../base/problem.ts";

/** A rejection of the sandbox's own, to learn when the script's have all been reported. */
class Marker {
  constructor(readonly heard: () => void) {}
}

/** Waits for the unhandled rejections so far, which Deno reports in order but some time later. */
export function rejectionsHeard(): Promise<void> {
  return new Promise((resolve) => void Promise.reject(new Marker(resolve)));
}

/** Hands `fail` whatever would end the thread. `advice` ends the message about a call of exit. */
export function catchEveryEnding(fail: (thrown: unknown) => void, advice: string): void {
  addEventListener("error", (event) => {
    event.preventDefault();
    fail(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    if (!(event.reason instanceof Marker)) return fail(event.reason);
    event.stopImmediatePropagation();
    event.reason.heard();
  });
  // Each of these would end the thread without a word.
  const exits = [[Deno, "exit"], [process, "exit"], [globalThis, "close"]] as const;
  for (const [owner, name] of exits) {
    Object.defineProperty(owner, name, {
      value(): never {
        const error = new PegboardError(`the script called ${name}() ${advice}`);
        fail(error);
        throw error;
      },
    });
  }
}
