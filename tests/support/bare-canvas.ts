// The viewer's canvas alone on a page, where scripts find it as `board` and its clicks in `clicks`.
import { readAssets } from "../../lib/viewer/server/assets.ts";
import { pack } from "../../lib/viewer/wire.ts";

const PAGE = `<!DOCTYPE html><body style="margin: 0; overflow: hidden">
<canvas style="width: 100vw; height: 100vh; touch-action: none"></canvas>
<script type="module">
  import { BoardCanvas } from "/viewer/page/canvas/board-canvas.ts";
  import { unpack } from "/viewer/wire.ts";
  const clicks = [];
  const board = new BoardCanvas(document.querySelector("canvas"), { click: (at) => clicks.push(at) });
  const load = async () => unpack(await (await fetch("/picture")).arrayBuffer()).picture;
  Object.assign(globalThis, { board, clicks, load });
</script>`;

let assets;

/** Opens the canvas in a Playwright page. Hold it with `await using`. */
export async function bareCanvas(page) {
  assets ??= readAssets();
  let packed;
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const { pathname } = new URL(url);
    if (pathname === "/picture") return new Response(packed);
    const { type, text } = pathname !== "/" && assets.get(pathname) ||
      { type: "text/html", text: PAGE };
    return new Response(text, { headers: { "content-type": type } });
  });
  await page.goto(`http://127.0.0.1:${server.addr.port}/`);

  /** Runs a function in the page, and waits until the picture is sharp. */
  async function run(fn, argument) {
    const result = await page.evaluate(fn, argument);
    await page.waitForFunction('document.querySelector("canvas").ariaBusy === "false"');
    return result;
  }

  return {
    run,
    /** Shows a picture, fitted or from a given place. */
    show(picture, place) {
      packed = pack({ kind: "picture", picture });
      return run(async (place) => {
        board.show(await load(), true);
        if (place) board.place = place;
      }, place);
    },
    /** Gives how many objects and frames it has drawn. */
    counts: () =>
      run(() => {
        const { drawn, frames } = document.querySelector("canvas").dataset;
        return { drawn: Number(drawn), frames: Number(frames) };
      }),
    /** Gives the red of every pixel. */
    async reds() {
      const { text, ...size } = await page.evaluate(() => {
        const canvas = document.querySelector("canvas");
        const { width, height } = canvas;
        const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
        const reds = new Uint8Array(width * height);
        for (let i = 0; i < reds.length; i++) reds[i] = data[i * 4];
        return { width, height, text: reds.toBase64() };
      });
      return { ...size, reds: Uint8Array.fromBase64(text) };
    },
    /** Gives the red, green and blue at a point of the board, in millimetres. */
    colorAt: (x, y) =>
      page.evaluate((point) => {
        const [x, y] = Object.values(board.toScreen(point)).map((at) => at * devicePixelRatio);
        const { data } = document.querySelector("canvas").getContext("2d").getImageData(x, y, 1, 1);
        return [...data.subarray(0, 3)];
      }, { x: x * 1e6, y: y * 1e6 }),
    async [Symbol.asyncDispose]() {
      await page.goto("about:blank");
      await server.shutdown();
    },
  };
}
