import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./support/needs.ts";
import { run, scratch } from "./support/run.ts";

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending)).map((name) => join(folder, name));
const read = (file) => Deno.readTextFileSync(join(ROOT, file));
const pages = ["README.md", ...filesIn("docs", ".md")];

Deno.test("every TypeScript example in the docs and the JSDoc runs", async () => {
  using folder = scratch();
  const modules = [...pages, ...filesIn("lib", ".ts")].flatMap((file) => {
    const text = file.endsWith(".ts") ? read(file).replace(/^ *\* ?/gm, "") : read(file);
    return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], i) =>
      pathToFileURL(folder.write(`${file.replace(/\W/g, "-")}-${i + 1}.ts`, code)).href
    );
  });
  assert.ok(modules.length > 5);
  const all = folder.write("all.ts", modules.map((url) => `await import("${url}");`).join("\n"));
  const args = ["run", "-A", "--config", join(ROOT, "deno.json"), all];
  const { code, stderr } = await run(Deno.execPath(), args, { cwd: folder.dir });
  assert.equal(code, 0, stderr);
});

Deno.test("every link in the docs leads to a file", () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`)
  );
  assert.deepEqual(broken, []);
});
