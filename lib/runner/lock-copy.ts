import { fileURLToPath } from "node:url";

/** Copies the lock file, for a process whose script may add packages to it. */
export function copyOfLock(): Disposable & { path: string } {
  const path = Deno.makeTempFileSync({ prefix: "pegboard-", suffix: ".lock" });
  Deno.writeFileSync(path, Deno.readFileSync(inRoot("deno.lock")));
  return {
    path,
    [Symbol.dispose](): void {
      try {
        Deno.removeSync(path);
      } catch {
        // The system tidies old temporary files away during a long run.
      }
    },
  };
}

/** Gives the path of one of Pegboard's own files. */
export function inRoot(name: string): string {
  return fileURLToPath(import.meta.resolve(`../../${name}`));
}
