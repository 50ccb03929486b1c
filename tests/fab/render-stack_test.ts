import assert from "node:assert/strict";
import { join } from "node:path";
import { Board, openStack, renderStack } from "../../mod.ts";
import { inkOf, VIEWERS, viewFile } from "../render/scene-pictures.ts";
import { SHARED, testNeeding } from "../support/needs.ts";
import { assertAgree, gerbvPicture, inkArea } from "../support/pictures.ts";
import { scratch } from "../support/run.ts";

function board() {
  const board = new Board({ unit: "mm" });
  board.outline.rectangle(0, 0, 20, 10);
  return board;
}

for (const format of ["png", "svg"]) {
  testNeeding(["shared", ...VIEWERS], `each Gerber case has its area in ${format}`, async () => {
    const cases = JSON.parse(Deno.readTextFileSync(join(SHARED, "cases/expected.json")));
    using folder = scratch();
    const path = folder.path(`case.${format}`);
    const dpi = 1270;
    for (const [name, { areaMm2 }] of Object.entries(cases).filter(([, each]) => each.areaMm2)) {
      await renderStack(await openStack(join(SHARED, "cases", name)), path, { dpi });
      const area = inkArea(inkOf(await viewFile(path, dpi)), dpi);
      assert.ok(Math.abs(area / areaMm2 - 1) < 0.02, `${name}: ${area} mm², not ${areaMm2}`);
    }
  });

  testNeeding(
    ["shared", "gerbv", ...VIEWERS],
    `real copper agrees with gerbv in ${format}`,
    async () => {
      const file = join(SHARED, "corpus/fab/arduino-uno/arduino-uno.cmp");
      using folder = scratch();
      const path = folder.path(`copper.${format}`);
      // Each program rounds a window its own way, unless it is a whole number of pixels.
      const window = [0, 0, 152.4, 78.74];
      await renderStack(await openStack(file), path, { dpi: 600, window });
      assertAgree(inkOf(await viewFile(path, 600)), await gerbvPicture(file, window));
    },
  );
}

Deno.test("a board is drawn about 2000 pixels long, with the same bytes each time", async () => {
  using folder = scratch();
  const draw = (name) => renderStack(board(), folder.path(name), { side: "top" });
  const { window, pixels } = await draw("a.png");
  assert.deepEqual([window, pixels], [[0, 0, 20, 10], { width: 2000, height: 1000, dpi: 2540 }]);
  for (const format of ["png", "svg", "pdf"]) {
    const names = [`a.${format}`, `b.${format}`];
    for (const name of names) await draw(name);
    assert.deepEqual(...names.map((name) => Deno.readFileSync(folder.path(name))));
  }
});

Deno.test("a blank picture comes with a warning", async () => {
  using folder = scratch();
  for (const options of [{ layers: ["top paste"] }, { window: [50, 50, 60, 60] }]) {
    const { problems } = await renderStack(board(), folder.path("a.svg"), options);
    assert.match(problems.map(({ message }) => message).join("\n"), /^the picture is blank.*$/);
  }
});

Deno.test("a slip in an option or a layer gets the nearest name", async () => {
  using folder = scratch();
  const draw = (options) => renderStack(board(), folder.path("a.svg"), options);
  await assert.rejects(draw({ colours: {} }), /did you mean "colors"/);
  await assert.rejects(draw({ layers: ["top coper"] }), /did you mean "top copper"/);
  await assert.rejects(draw({ colors: { silck: "red" } }), /did you mean "silk"/);
  await assert.rejects(draw({ opacity: 50 }), /must be from 0 to 1/);
});
