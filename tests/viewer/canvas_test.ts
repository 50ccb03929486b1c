import assert from "node:assert/strict";
import { join } from "node:path";
import { flash, instance, PLAIN_INK, region, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { createStack } from "../../lib/artwork/stack.ts";
import { polyline, rectanglePath } from "../../lib/geometry/path.ts";
import { translation } from "../../lib/geometry/transform.ts";
import { MM } from "../../lib/geometry/units.ts";
import { makePicture } from "../../lib/viewer/scene/make-picture.ts";
import { openStack } from "../../mod.ts";
import { bareCanvas } from "../support/bare-canvas.ts";
import { testInBrowser } from "../support/browser.ts";
import { SHARED } from "../support/needs.ts";
import { assertAgree, DPI, gerbvPicture } from "../support/pictures.ts";

const [BLACK, WHITE, RED, BLUE] = [[0, 0, 0], [255, 255, 255], [255, 0, 0], [0, 0, 255]];
const SIZE = { width: 600, height: 400 };

/** Gives a picture on black in which each layer is opaque, in the colour of its name or white. */
function painted(stack, colors = {}) {
  const picture = makePicture(stack);
  const paint = (each) => ({ ...each, color: colors[each.name] ?? [1, 1, 1], opacity: 1 });
  const [coats, layers] = [picture.coats.map(paint), picture.layers.map(paint)];
  return { ...picture, background: BLACK, coats, layers };
}

/** Two copies, 20 mm apart, of a pad with a trace and a pierced pour, over a bottom plane. */
function twins() {
  const ink = (names) => ({ ...PLAIN_INK, attributes: new Map(Object.entries(names)) });
  const area = (...corners) => rectanglePath(...corners.map((each) => each * MM));
  const [round, pin] = [{ kind: "circle", diameter: 2 * MM }, { ".P": ["R1", "2"], ".N": ["OUT"] }];
  const block = [
    region(area(0, 4, 16, 12), ink({ ".N": ["GND"] })),
    flash(round, 8 * MM, 8 * MM, { ...PLAIN_INK, clear: true }),
    flash(round, 2 * MM, 2 * MM, ink(pin)),
    stroke(polyline([2 * MM, 2 * MM, 12 * MM, 2 * MM]), MM, ink({ ".N": ["OUT"] })),
  ];
  const graphics = [0, 1].map((i) =>
    instance(block, translation(i * 20 * MM, 0), false, `_${i + 1}`)
  );
  const layers = [
    createLayer("top", "top copper", { graphics }),
    createLayer("bottom", "bottom copper", { graphics: [region(area(0, 6, 36, 10))] }),
  ];
  return painted(createStack("twins", { layers }), { top: [1, 0, 0], bottom: [0, 0, 1] });
}

function assertNear(a, b) {
  assert.ok(Math.hypot(a.x - b.x, a.y - b.y) < 1, `${a.x}, ${a.y} is not ${b.x}, ${b.y}`);
}

testInBrowser("the viewer's canvas", async (page, t) => {
  await page.setViewportSize(SIZE);
  await using canvas = await bareCanvas(page);
  const { run, colorAt } = canvas;
  const onScreen = (x, y) => run((at) => board.toScreen(at), { x: x * MM, y: y * MM });

  await t.step("draws what gerbv draws", async () => {
    const files = [
      ["cases/aperture-holes-transparent.gbr"],
      ["cases/arc-clockwise-three-quarters.gbr"],
      ["cases/macro-exposure-off-transparent.gbr"],
      ["cases/region-circle-clear-then-dark.gbr"],
      ["corpus/fab/arduino-uno/arduino-uno.cmp", 50, 40],
    ];
    const scale = DPI / 25.4;
    const [width, height] = [SIZE.width / scale, SIZE.height / scale];
    for (const [name, x = 0, y = 0] of files) {
      const place = { x: (x + width / 2) * MM, y: (y + height / 2) * MM, scale: scale / MM };
      await canvas.show(painted(await openStack(join(SHARED, name))), place);
      const { reds, ...size } = await canvas.reds();
      const judged = await gerbvPicture(join(SHARED, name), [x, y, x + width, y + height]);
      assertAgree({ ...size, ink: reds.map((red) => red > 127) }, judged, name);
    }
  });

  await t.step("pans by drawing only what comes into view, with no seams", async () => {
    const file = join(SHARED, "corpus/fab/arduino-uno/arduino-uno.cmp");
    const before = await canvas.counts();
    await canvas.show(painted(await openStack(file)), { x: 60 * MM, y: 50 * MM, scale: 12 / MM });
    const shown = await canvas.counts();
    await run(async () => {
      for (let i = 0; i < 20; i++) {
        board.panBy(3, 2);
        await new Promise(requestAnimationFrame);
      }
    });
    const panned = await canvas.counts();
    const [whole, frames] = [shown.drawn - before.drawn, panned.frames - shown.frames];
    assert.ok(whole > 1000 && frames >= 20);
    assert.ok(panned.drawn - shown.drawn < whole * frames / 10);
    const pieced = await canvas.reds();
    await run(() => board.setLook({}));
    const { reds } = await canvas.reds();
    const strays = reds.filter((red, i) => Math.abs(red - pieced.reds[i]) > 100).length;
    assert.ok(strays < reds.length / 2000, `${strays} pixels differ`);
  });

  await t.step("shows lower layers through openings, and turns the board over", async () => {
    await canvas.show(twins());
    assert.deepEqual([await colorAt(24, 8), await colorAt(28, 8)], [RED, BLUE]);
    await run(() => board.setLook({ side: "bottom" }));
    assert.deepEqual([await colorAt(24, 8), await colorAt(22, 2)], [BLUE, RED]);
    assert.ok((await onScreen(30, 0)).x < (await onScreen(0, 0)).x);
    await run(() => board.setLook({ current: "top" }));
    assert.deepEqual(await colorAt(24, 8), RED);
    await run(() => board.setLook({ side: "top", current: undefined }));
  });

  await t.step("gives a layer its visibility, colour and opacity as a whole", async () => {
    const style = (top) => run((top) => board.setLook({ layers: new Map([["top", top]]) }), top);
    await style({ visible: false });
    assert.deepEqual(await colorAt(2, 2), BLACK);
    assert.equal(await run(() => board.pick({ x: 2e6, y: 2e6 })), undefined);
    await style({ color: [0, 1, 0], opacity: 0.4 });
    assert.deepEqual([await colorAt(2.3, 2), await colorAt(8, 2)], [[0, 102, 0], [0, 102, 0]]);
    await style({});
  });

  await t.step("names what is at a point in its copy, and nothing in an opening", async () => {
    const pick = (x, y) => run((at) => board.pick(at), { x: x * MM, y: y * MM });
    assert.deepEqual(await pick(22, 2), { part: "R1_2", pin: "2", signal: "OUT_2", layer: "top" });
    assert.deepEqual(await pick(8, 2.6), { signal: "OUT_1", layer: "top" });
    assert.deepEqual(await pick(4, 8), { signal: "GND_1", layer: "top" });
    assert.deepEqual([await pick(8, 8), await pick(18, 2)], [undefined, undefined]);
  });

  await t.step("lights one copy's signal and dims the rest", async () => {
    await run(() => board.highlight([{ signal: "OUT_2" }]));
    assert.deepEqual([await colorAt(28, 2), await colorAt(8, 2)], [[255, 89, 89], [102, 0, 0]]);
    await run(() => board.highlight([]));
    assert.deepEqual(await colorAt(8, 2), RED);
  });

  await t.step("draws airwires in the colour of their layer, and marks findings", async () => {
    await run(() => {
      const at = (x, y) => ({ x: x * 1e6, y: y * 1e6 });
      const airwires = [{ signal: "GND", ends: [at(17, 0), at(17, 5)] }];
      board.setOverlays({ airwires, markers: [{ ...at(18, 13), severity: "error" }] });
      board.setLook({ layers: new Map([["airwires", { color: [0, 1, 0] }]]) });
    });
    const [red, green] = await colorAt(17, 3);
    assert.ok(red === 0 && green > 100);
    const [ring] = await colorAt(18 + 7 / await run(() => board.place.scale * 1e6), 13);
    assert.ok(ring > 100);
    await run(() => board.setOverlays({ airwires: [], markers: [] }));
  });

  await t.step("zooms about the cursor, follows a drag, and tells a click from one", async () => {
    const [pad, far] = [await onScreen(2, 2), await onScreen(12, 2)];
    await page.mouse.move(pad.x, pad.y);
    await page.mouse.wheel(0, -300);
    await page.waitForFunction((x) => board.toScreen({ x: 12e6, y: 0 }).x > x, far.x + 1);
    const near = await onScreen(2, 2);
    assert.ok(Math.hypot(near.x - pad.x, near.y - pad.y) < 2);
    await page.mouse.down();
    await page.mouse.move(pad.x + 40, pad.y - 30);
    await page.mouse.up();
    assertNear(await onScreen(2, 2), { x: near.x + 40, y: near.y - 30 });
    await page.mouse.click(near.x + 40, near.y - 30);
    assert.deepEqual(await run(() => clicks.map((at) => board.pick(at).part)), ["R1_1"]);
  });

  await t.step("zooms with a pinch", async () => {
    const devtools = await page.context().newCDPSession(page);
    const touch = (type, ...xs) =>
      devtools.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: xs.map((x, id) => ({ x, y: 200, id })),
      });
    const before = await run(() => board.place.scale);
    await touch("touchStart", 250, 350);
    await touch("touchMove", 200, 400);
    await touch("touchEnd");
    await page.waitForFunction((scale) => Math.abs(board.place.scale / scale - 2) < 0.01, before);
  });

  await t.step("draws the small copies of a panel once", async () => {
    const dot = { kind: "circle", diameter: MM / 2 };
    const block = Array.from({ length: 400 }, (_, i) => flash(dot, i % 20 * MM, (i / 20 | 0) * MM));
    const graphics = Array.from(
      { length: 50 },
      (_, i) => instance(block, translation(i * 20 * MM, 0)),
    );
    const before = await canvas.counts();
    const stack = createStack("panel", { layers: [createLayer("a", "other", { graphics })] });
    await canvas.show(painted(stack), { x: 500 * MM, y: 10 * MM, scale: 10 / MM });
    assert.ok((await canvas.counts()).drawn - before.drawn < 2 * block.length);
    assert.deepEqual([await colorAt(523, 7), await colorAt(523.5, 7.5)], [WHITE, BLACK]);
  });

  await t.step("is sharp on a dense screen", async () => {
    const dense = await page.context().browser().newPage({ viewport: SIZE, deviceScaleFactor: 2 });
    await using sharp = await bareCanvas(dense);
    const layers = [createLayer("a", "other", { graphics: [region(rectanglePath(0, 0, MM, MM))] })];
    await sharp.show(painted(createStack("a", { layers })), { x: 0, y: 0, scale: 10.5 / MM });
    const { width, reds } = await sharp.reds();
    assert.deepEqual([width, reds.filter((red) => red > 0).length], [1200, 21 * 21]);
    assert.deepEqual(await sharp.colorAt(0.5, 0.5), WHITE);
  });
}, ["shared", "gerbv", "pngtopnm"]);
