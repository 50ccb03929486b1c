import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Browser } from "playwright-core";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Starts the Chromium on the PATH, headless. The caller closes it. */
export async function launchBrowser(): Promise<Browser> {
  const executablePath = (Deno.env.get("PATH") ?? "").split(delimiter)
    .map((folder) => join(folder, "chromium")).find((path) => existsSync(path));
  if (!executablePath) throw new Error("chromium is not on the PATH; install it first");
  const { chromium } = await import("playwright-core");
  return await chromium.launch({ executablePath, args: QUIET });
}
