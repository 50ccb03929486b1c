import { launchBrowser } from "./launch-browser.ts";
import { startViewer } from "./start-viewer.ts";

/** Saves a picture of the viewer at work on the blinker's script. */
export async function photographViewer(script: string, path: string): Promise<void> {
  await using viewer = await startViewer([script]);
  await using browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
  await page.goto(viewer.address);
  await page.waitForSelector("#board[data-serial]");
  await page.keyboard.press("/");
  await page.keyboard.type('board.signal("TIMING")\n');
  await page.waitForSelector("#log .out");
  await page.click("#fit");
  await page.mouse.click(700, 330);
  await page.waitForSelector("#findings :not(:text('Checking'))");
  await page.waitForSelector('#board[aria-busy="false"]');
  await page.screenshot({ path });
}
