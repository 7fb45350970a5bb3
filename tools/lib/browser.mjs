// The built site in headless Chromium, for tests, benchmarks and pictures.
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { serveFolder } from "./server.mjs";

const flags = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-gpu-compositing", // The rasteriser is slower at it than the browser's own software.
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
];

/**
 * CHROMIUM names the browser, where `chromium` is not on the path.
 * @param {string[]} [moreFlags]
 * @returns {Promise<{browser: import("playwright-core").Browser, url: string, close: () => Promise<void>}>}
 */
export async function launch(moreFlags = []) {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  const browser = await chromium.launch({ executablePath, args: [...flags, ...moreFlags] });
  const server = createServer(serveFolder("build/site"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = async () => {
    await browser.close();
    server.close();
  };
  return { browser, url: `http://127.0.0.1:${port}/`, close };
}

/**
 * Waits until the page shows `step` and has stopped drawing.
 * @param {import("playwright-core").Page} page
 * @param {number} step
 * @returns {Promise<void>}
 */
export async function settleAt(page, step) {
  await page.waitForFunction((wanted) => window.pleach?.summary().step === wanted, step, {
    timeout: 120_000,
    polling: 50,
  });
  await page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let asked = true;
    window.requestAnimationFrame = (callback) => ((asked = true), request(callback));
    for (let frames = 0; asked && frames < 300; frames++) {
      asked = false;
      await new Promise((resolve) => request(() => request(resolve)));
    }
    window.requestAnimationFrame = request;
  });
}
