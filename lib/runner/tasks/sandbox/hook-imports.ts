import fs from "node:fs";
import { registerHooks } from "node:module";

/** Makes the task's imports of `node:fs` and of Pegboard lead to functions that are watched. */
export async function hookImports(): Promise<void> {
  const library = import.meta.resolve("pegboard");
  const pegboard = trackingModule(library, await import(library));
  registerHooks({
    resolve(specifier, context, resolveNext) {
      const source = specifier === "pegboard" ? pegboard : fsModule(specifier);
      if (!source || !context.parentURL?.startsWith("file:")) {
        return resolveNext(specifier, context);
      }
      return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
    },
  });
}

// Deno's syncBuiltinESMExports does nothing, so `import { writeFileSync }` would miss the hook.
function fsModule(specifier: string): string | undefined {
  const match = /^(?:node:)?(fs(\/promises)?)$/.exec(specifier);
  if (!match) return undefined;
  const names = Object.keys(match[2] ? fs.promises : fs).join(",");
  return `import fs from "node:${match[1]}"; export default fs; export const {${names}} = fs;`;
}

function trackingModule(url: string, exports: Record<string, unknown>): string {
  // A sleep that lost a race is no work to wait for, and a capital marks a class.
  const functions = Object.keys(exports).filter((name) =>
    typeof exports[name] === "function" && /^[a-z]/.test(name) && name !== "sleep"
  );
  const [library, tracker] = [url, import.meta.resolve("./under-way.ts")]
    .map((module) => JSON.stringify(module));
  return [
    `export * from ${library}; import * as all from ${library};`,
    `import { tracked } from ${tracker};`,
    ...functions.map((name) => `export const ${name} = tracked(all.${name});`),
  ].join("\n");
}
