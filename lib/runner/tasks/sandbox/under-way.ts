// With `inputs.forEach(async …)` a task returns while its work goes on. To end the call there would
// record half a job as done, so the work of files and of Pegboard's functions is waited for.
let underWay = 0;

/** Counts a promise as work of the present call, and calls `done` if it succeeds. */
export async function track<T>(result: Promise<T>, done?: () => void): Promise<T> {
  underWay++;
  try {
    const value = await result;
    done?.();
    return value;
  } finally {
    underWay--;
  }
}

/** Gives a function like `original` whose promises are counted. */
export function tracked(original: (...args: unknown[]) => unknown): typeof original {
  return (...args) => {
    const result = original(...args);
    return result instanceof Promise ? track(result) : result;
  };
}

/** Waits until no counted work is under way. */
export async function atRest(): Promise<void> {
  // One piece of work may start the next a tick later, as a stream does to open its file.
  do await new Promise((resolve) => setTimeout(resolve)); while (underWay > 0);
}
