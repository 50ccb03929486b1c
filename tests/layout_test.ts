import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { ROOT } from "./support/needs.ts";

const ROWS = [
  ["geometry", "base"],
  ["artwork"],
  ["design"],
  ["footprints", "plot"],
  ["formats", "render", "panel", "check", "sim"],
  ["fab"],
  ["runner", "viewer"],
  ["commands"],
];

const LIB = join(ROOT, "lib");
const files = readdirSync(LIB, { recursive: true }).filter((name) => name.endsWith(".ts"));

function importsOf(file) {
  const code = Deno.readTextFileSync(join(LIB, file)).replace(/^\s*(\/?\*|\/\/).*$/gm, "");
  const pattern = /(?:^(?:import|export)( type)?\b[^;"]*|\bimport\(\s*)"(\.[^"]+|pegboard)"/gm;
  return [...code.matchAll(pattern)].map(([, typeOnly, target]) => ({
    target: relative(
      LIB,
      resolve(LIB, dirname(file), target.replace(/^pegboard$/, "../../mod.ts")),
    ),
    typeOnly: typeOnly !== undefined,
  }));
}

function folderOf(file) {
  const names = file.split(/[\\/]/);
  return names[0] === "formats" ? `formats/${names[1]}` : names[0];
}

function rowOf(file) {
  return ROWS.findIndex((row) => row.includes(folderOf(file).split("/")[0]));
}

Deno.test("a folder of lib/ imports only from the rows below its own", () => {
  assert.deepEqual(files.filter((file) => rowOf(file) < 0), []);
  const wrong = files.flatMap((file) =>
    importsOf(file)
      .filter(({ target }) => folderOf(target) !== folderOf(file))
      .filter(({ target }) => rowOf(target) < 0 || rowOf(target) >= rowOf(file))
      .map(({ target }) => `${file} imports ${target}`)
  );
  assert.deepEqual(wrong, []);
});

Deno.test("no file of lib/ loads itself through a cycle", () => {
  const cleared = new Set();
  function visit(file, trail) {
    assert.ok(!trail.includes(file), [...trail, file].join(" → "));
    if (cleared.has(file) || !files.includes(file)) return;
    for (const { target, typeOnly } of importsOf(file)) {
      if (!typeOnly) visit(target, [...trail, file]);
    }
    cleared.add(file);
  }
  for (const file of files) visit(file, []);
});
