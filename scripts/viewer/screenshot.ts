import { launchBrowser } from "./launch-browser.ts";
import { startViewer } from "./start-viewer.ts";

const ENTRIES = [
  'board.part("R2").value',
  'board.signal("TIMING")',
];

/** Saves a picture of the viewer at work on the blinker's script. */
export async function photographViewer(script: string, path: string): Promise<void> {
  await using viewer = await startViewer([script]);
  await using browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
  await page.goto(viewer.address);
  await page.waitForSelector("#board[data-serial]");
  await page.keyboard.press("/");
  for (const entry of ENTRIES) {
    await page.keyboard.type(`${entry}\n`);
    await page.waitForSelector('#status[data-state="ready"]');
  }
  const [failure] = await page.locator("#log .error").allTextContents();
  if (failure) throw new Error(`the viewer refused an entry: ${failure}`);
  await page.click("#fit");
  await page.mouse.click(707, 346);
  await page.waitForSelector("#findings :text('Checking')", { state: "detached" });
  await page.waitForSelector('#board[aria-busy="false"]');
  await page.screenshot({ path });
}
