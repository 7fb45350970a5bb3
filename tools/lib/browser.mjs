// The built site in headless Chromium, for tests, benchmarks and pictures.
import { existsSync } from "node:fs";

import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { host, serveFolder } from "./server.mjs";

const flags = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-gpu-compositing", // The rasteriser is slower at it than the browser's own software.
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
];

/**
 * On the path, unless a variable like CHROMIUM or FIREFOX_ESR names it.
 * @param {string} name
 * @returns {string | undefined}
 */
export function findProgram(name) {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
  return process.env[name.toUpperCase().replaceAll("-", "_")] ?? onPath.find((path) => existsSync(path));
}

/**
 * @param {string[]} [moreFlags]
 * @returns {{executablePath?: string, args: string[]}}
 */
export function chromiumOptions(moreFlags = []) {
  return { executablePath: findProgram("chromium"), args: [...flags, ...moreFlags] };
}

/**
 * @param {string[]} [moreFlags]
 * @returns {Promise<{browser: import("playwright-core").Browser, url: string, close: () => Promise<void>}>}
 */
export async function launch(moreFlags = []) {
  const browser = await chromium.launch(chromiumOptions(moreFlags));
  const { url, stop } = await host(serveFolder("build/site"));

  const close = async () => {
    await browser.close();
    stop();
  };
  return { browser, url, close };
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
