// Draws the pictures in docs/images/ from the examples and from the README's script.
import { join } from "node:path";
import { pegboard, ROOT } from "./bench/measure.ts";

function draw(script: string, name: string, dpi: number): void {
  const picture = join(ROOT, "docs/images", `${name}.png`);
  const [program, ...args] = pegboard("render", script, "--side", "top", "--dpi", String(dpi));
  args.push("-o", picture);
  if (!new Deno.Command(program, { args, stderr: "inherit" }).outputSync().success) {
    throw new Error(`${script} could not be drawn`);
  }
}

for (const name of ["vcuts", "round", "mixed"]) {
  draw(join(ROOT, "examples/panels", `${name}.ts`), `panel-${name}`, 150);
}

const scratch = Deno.makeTempDirSync({ prefix: "pegboard-pictures-" });
try {
  const readme = Deno.readTextFileSync(join(ROOT, "README.md"));
  Deno.writeTextFileSync(join(scratch, "board.ts"), /^```ts\n(.*?)^```/ms.exec(readme)![1]);
  draw(join(scratch, "board.ts"), "readme-board", 350);
} finally {
  Deno.removeSync(scratch, { recursive: true });
}
