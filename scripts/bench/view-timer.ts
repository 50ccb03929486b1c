// Prints the Cost of a sharp picture in a Chromium that is already running: `open PATH…` from the
// start of `view`, or `save SCRIPT` from a save of the script, which this changes.
import { setTimeout as pause } from "node:timers/promises";
import { launchBrowser } from "../viewer/launch-browser.ts";
import { startViewer } from "../viewer/start-viewer.ts";

/** The least that someone takes to make the next change. */
const TYPING_MILLISECONDS = 2000;

const [mode, ...paths] = Deno.args;
await using browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });

/** Waits in the page, since Playwright's own waits for a selector back off to half a second. */
async function drawn(serial: number): Promise<void> {
  const selector = `#board[data-serial="${serial}"][aria-busy="false"]`;
  await page.evaluate(`new Promise(function poll(done) {
    document.querySelector('${selector}') ? done() : setTimeout(poll, 4, done);
  })`);
}

let start = performance.now();
await using viewer = await startViewer(paths);
await page.goto(viewer.address, { waitUntil: "commit" });
await drawn(1);
if (mode === "save") {
  await pause(TYPING_MILLISECONDS);
  const script = Deno.readTextFileSync(paths[0]);
  start = performance.now();
  Deno.writeTextFileSync(paths[0], script.replace(/BLINKER\d*/, `BLINKER${Date.now() % 1000}`));
  await drawn(2);
}
const seconds = (performance.now() - start) / 1000;
const [, peak] = /VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync(`/proc/${viewer.pid}/status`))!;
console.log(JSON.stringify({ seconds, megabytes: Number(peak) / 1024 }));
