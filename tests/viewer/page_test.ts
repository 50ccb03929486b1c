import assert from "node:assert/strict";
import { testInBrowser } from "../support/browser.ts";
import { scratch } from "../support/run.ts";
import { startViewer } from "../../scripts/viewer/start-viewer.ts";

const MARKUP = "<img/src=x><b>B</b>";
const script = (more = "") =>
  `import { Board, dialog, footprints } from "pegboard";
const board = new Board({ name: "demo", unit: "mm" });
board.outline.rectangle(0, 0, 40, 20);
for (const [name, x] of [["J1", 10], ["J2", 30]]) {
  board.newPart(footprints.header({ pins: 2 }), name, x, 10, { value: ${JSON.stringify(MARKUP)} });
}
board.signal("VIN", "J1-1", "J2-1");
board.signal(${JSON.stringify(MARKUP)}, "J1-2", "J2-2");
board.pen.width = 1;
board.route("J1-1", "J2-1", { through: [[15, 15], [25, 15]] });
${more}
export default board;
`;

const GERBER = `%TF.FileFunction,Copper,L1,Top*%
%FSLAX46Y46*%%MOMM*%%ADD10C,1*%G01*D10*
%TO.N,CLOCK*%X10000000Y15000000D02*X30000000D01*
%TO.N,RESET*%%TO.P,U7,3*%X5000000Y5000000D03*
M02*
`;

function driver(page) {
  const drawn = () => page.waitForSelector('#board[data-serial][aria-busy="false"]');
  const says = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

  async function readOut(x, y) {
    await page.mouse.move(x, y);
    return (await page.textContent("#cursor")).match(/-?[\d.]+/g).map(Number);
  }

  /** Works out from the cursor's read-out where the camera is: mm at a pixel, and mm a pixel. */
  async function camera() {
    await drawn();
    const [[x, y], [further]] = [await readOut(400, 200), await readOut(800, 200)];
    return { x, y, step: (further - x) / 400 };
  }

  async function pixelOf(xMm, yMm) {
    const { x, y, step } = await camera();
    return [400 + (xMm - x) / step, 200 + (y - yMm) / Math.abs(step)];
  }

  return {
    says,
    camera,
    clickAt: async (x, y) => page.mouse.click(...await pixelOf(x, y)),
    async colorAt(x, y) {
      return page.evaluate(([x, y]) => {
        const canvas = document.querySelector("canvas");
        const { left, top } = canvas.getBoundingClientRect();
        return canvas.getContext("2d").getImageData(x - left, y - top, 1, 1).data.join();
      }, await pixelOf(x, y));
    },
    async enter(text) {
      await page.fill("#entry", text);
      await page.keyboard.press("Enter");
    },
  };
}

testInBrowser("the viewer's page", async (page, t) => {
  using folder = scratch({ "board.ts": script() });
  await using viewer = await startViewer([folder.path("board.ts")]);
  const { says, camera, clickAt, colorAt, enter } = driver(page);
  const press = (key) => page.keyboard.press(key);
  const requested = [];
  page.on("request", (request) => requested.push(new URL(request.url()).origin));
  page.setDefaultTimeout(40_000);
  let trace, bare;

  await t.step("opens on the board, and loads nothing from elsewhere", async () => {
    await page.goto(viewer.address);
    [trace, bare] = [await colorAt(20, 15), await colorAt(20, 4)];
    assert.notEqual(trace, bare);
    assert.match(await page.title(), /board\.ts/);
    assert.deepEqual([...new Set(requested)], [new URL(viewer.address).origin]);
  });

  await t.step("zooms by key and by wheel, and mirrors the bottom", async () => {
    await press("0");
    const { step } = await camera();
    await press("+");
    assert.ok(Math.abs(step / (await camera()).step - 1.5) < 0.01);
    await page.mouse.wheel(0, 300);
    await page.waitForTimeout(50);
    assert.ok((await camera()).step > step);
    await press("0");
    await press("b");
    assert.ok(Math.abs((await camera()).step + step) < 1e-4);
    await press("t");
  });

  await t.step("hides a layer, colours it, and shows the finished board", async () => {
    await page.getByLabel("Show L1").uncheck();
    assert.equal(await colorAt(20, 15), bare);
    await page.getByLabel("Show L1").check();
    await page.getByLabel("Colour of L1").fill("#00ff00");
    await page.getByLabel("Opacity of L1").fill("100");
    assert.equal(trace = await colorAt(20, 15), "0,255,0,255");
    await press("v");
    assert.notEqual(await colorAt(20, 4), bare);
    await press("v");
  });

  await t.step("names a clicked signal and lights all of it", async () => {
    await clickAt(17, 15);
    await says("#picked", "SignalVIN");
    assert.notEqual(await colorAt(23, 15), trace);
    await press("Escape");
    assert.equal(await colorAt(23, 15), trace);
  });

  await t.step("measures in mm and in mil", async () => {
    await press("r");
    await clickAt(10, 5);
    await clickAt(35.4, 5);
    const length = async () => parseFloat(await page.textContent("#measure"));
    assert.ok(Math.abs(await length() - 25.4) < 0.1);
    await press("u");
    assert.ok(Math.abs(await length() - 1000) < 4);
    await press("u");
    await press("Escape");
  });

  await t.step("goes to a finding, and keeps a name made of HTML as text", async () => {
    const { step } = await camera();
    await page.locator("#findings button", { hasText: MARKUP }).first().click();
    assert.ok((await camera()).step < step / 2);
    await page.fill("#search", "<img*");
    await says("#picked button", MARKUP);
    assert.equal(await page.locator("aside img, aside b").count(), 0);
  });

  await t.step("finds by wildcard and selects the script's part, by keys alone", async () => {
    await press("Escape");
    await press("f");
    await page.keyboard.type("j?\n");
    await page.waitForSelector("#picked button:focus");
    await says("#picked", "2 found");
    await press("Tab");
    await press("Enter");
    await press("/");
    await enter("board.selection.parts.map((part) => part.name).join()");
    await says("#log .out", "J2");
  });

  await t.step("runs a command of several lines, with completion and history", async () => {
    await enter("board.view.messageLeft = [");
    await page.waitForFunction(() => document.querySelector("textarea").value.endsWith("[\n"));
    await page.keyboard.type("6*7].join()\n");
    await says("#left-message", "42");
    await page.keyboard.type("board.outl");
    await press("Tab");
    await page.waitForFunction(() => document.querySelector("textarea").value === "board.outline");
    await press("ArrowUp");
    assert.equal(await page.inputValue("#entry"), "board.view.messageLeft = [\n6*7].join()");
    await enter("board.nothing()");
    await says("#log .error", "nothing");
    await press("Escape");
    assert.ok(await page.isHidden("#console"));
    await press("0");
  });

  await t.step("redraws a saved script, and keeps the camera", async () => {
    await press("+");
    const before = await camera();
    folder.write("board.ts", script(`board.pen.moveTo(15, 4).drawTo(25, 4);`));
    await page.waitForSelector("#left-message:empty", { state: "attached" });
    assert.deepEqual(await camera(), before);
    await press("Escape");
    assert.equal(await colorAt(20, 4), trace);
  });

  await t.step("keeps the camera when the page is loaded again", async () => {
    const before = await camera();
    await page.reload();
    assert.deepEqual(await camera(), before);
    trace = await colorAt(20, 15);
  });

  await t.step("shows an error with its line over the last good picture", async () => {
    folder.write("board.ts", script(`board.part("J9");`));
    await says("#error", /board\.ts:11.*J9/s);
    assert.equal(await colorAt(20, 15), trace);
  });

  await t.step("answers a dialog, and follows the script's own zoom", async () => {
    const { step } = await camera();
    const asking = `const [a, b] = await dialog("Size", "width", { label: "height", default: 7 });
      Object.assign(board.view, { messageRight: a + " by " + b, zoom: 6 });`;
    folder.write("board.ts", script(asking));
    await page.getByLabel("width").fill("12");
    await press("Enter");
    await says("#right-message", "12 by 7");
    assert.ok(await page.isHidden("#error"));
    assert.ok((await camera()).step < step / 2);
  });

  await t.step("lists its keys, as the manual does", async () => {
    await press("?");
    const manual = Deno.readTextFileSync(new URL("../../docs/viewer.md", import.meta.url));
    const keys = await page.locator("#keys[open] kbd").allTextContents();
    assert.ok(keys.length > 20);
    assert.deepEqual(keys.filter((key) => !manual.includes(`\`${key}\``)), []);
    await press("Escape");
  });

  await t.step("reconnects to a new server, and names a signal in Gerber files", async () => {
    await viewer.stop();
    await says("#status", "stopped");
    folder.write("gerbers/top.gtl", GERBER);
    const { port } = new URL(viewer.address);
    await using _again = await startViewer([folder.path("gerbers"), "--port", port]);
    await says("#layers", "top.gtl");
    await clickAt(17, 15);
    await says("#picked", "SignalCLOCK");
    await clickAt(5, 5);
    await says("#picked", "SignalRESETPartU7Pin3");
  });
});
