// Chromium for the viewer's tests: one browser serves all the tests of a file.
import { launchBrowser } from "../../scripts/viewer/launch-browser.ts";
import { testNeeding } from "./needs.ts";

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
