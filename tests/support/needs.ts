// Tests that depend on something outside the repository.
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");
export const SHARED = resolve(ROOT, "../shared");

function isPresent(need) {
  if (need === "shared") return existsSync(join(SHARED, "corpus"));
  if (need.startsWith("/")) return existsSync(need);
  return (Deno.env.get("PATH") ?? "").split(delimiter).some((dir) => existsSync(join(dir, need)));
}

/**
 * Declares a test that needs programs on the PATH, absolute paths, or "shared" for the corpus.
 * Where one is missing the test is skipped, and says why; in CI it fails instead.
 */
export function testNeeding(needs, name, fn) {
  const missing = needs.filter((need) => !isPresent(need)).join(", ");
  if (missing === "") return Deno.test(name, fn);
  Deno.test({
    name: `${name} (needs ${missing})`,
    ignore: !Deno.env.get("CI"),
    fn() {
      throw new Error(`${missing} must be installed in CI`);
    },
  });
}
