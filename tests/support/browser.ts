// Chromium for the viewer's tests: one browser serves all the tests of a file.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { testNeeding } from "./needs.ts";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Starts the Chromium on the PATH, headless. The caller closes it. */
export async function launchBrowser() {
  const executablePath = (Deno.env.get("PATH") ?? "").split(delimiter)
    .map((folder) => join(folder, "chromium")).find((path) => existsSync(path));
  if (!executablePath) throw new Error("chromium is not on the PATH; install it first");
  const { chromium } = await import("playwright-core");
  return await chromium.launch({ executablePath, args: QUIET });
}

/**
 * Declares a test whose function gets a fresh Playwright page and Deno's test context; give each
 * behaviour a `t.step`, since starting the browser is the slow part. An error that the page leaves
 * uncaught fails the test.
 */
export function testInBrowser(name, fn, needs = []) {
  testNeeding(["chromium", ...needs], name, async (t) => {
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage({ viewport: { width: 1200, height: 750 } });
      const uncaught = [];
      page.on("pageerror", (error) => uncaught.push(error));
      await fn(page, t);
      if (uncaught.length > 0) throw uncaught[0];
    } finally {
      await browser.close();
    }
  });
}
