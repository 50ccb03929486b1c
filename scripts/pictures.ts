// Draws the pictures in docs/images/ from the examples, the README's script and the panel manual.
import { join } from "node:path";
import { pegboard, ROOT } from "./bench/measure.ts";
import { photographViewer } from "./viewer/screenshot.ts";

function run(words: readonly string[]): void {
  const [program, ...args] = pegboard(...words);
  const cwd = join(ROOT, "examples/panels");
  if (!new Deno.Command(program, { args, cwd, stderr: "inherit" }).outputSync().success) {
    throw new Error(`pegboard ${words.join(" ")} failed`);
  }
}

function draw(source: string, name: string, dpi: number): void {
  const picture = join(ROOT, "docs/images", `${name}.png`);
  run(["render", source, "--side", "top", "--dpi", String(dpi), "-o", picture]);
}

for (const name of ["vcuts", "round", "mixed"]) {
  draw(join(ROOT, "examples/panels", `${name}.ts`), `panel-${name}`, 150);
}

const scratch = Deno.makeTempDirSync({ prefix: "pegboard-pictures-" });
try {
  const readme = Deno.readTextFileSync(join(ROOT, "README.md"));
  Deno.writeTextFileSync(join(scratch, "board.ts"), /^```ts\n(.*?)^```/ms.exec(readme)![1]);
  draw(join(scratch, "board.ts"), "readme-board", 350);
  const manual = Deno.readTextFileSync(join(ROOT, "docs/panels.md"));
  const illustrated = /^pegboard (panel .*)\n```\n\n!\[.*\]\(images\/(.*)\.png\)/gm;
  for (const [, command, name] of manual.matchAll(illustrated)) {
    const output = join(scratch, name);
    run([...command.split(" "), "--only", "gerber,drill", "-o", output]);
    draw(join(output, "gerbers"), name, 120);
  }
} finally {
  Deno.removeSync(scratch, { recursive: true });
}

await photographViewer(
  join(ROOT, "examples/blinker/board.ts"),
  join(ROOT, "docs/images/viewer.png"),
);
