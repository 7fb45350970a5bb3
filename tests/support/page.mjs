import assert from "node:assert/strict";
import { after, before } from "node:test";
import { launch } from "../../tools/lib/browser.mjs";
import { drawNoPixels, prepareWorker } from "../../tools/lib/probes.mjs";

export { countGlCalls, drawNoPixels, skipDrawing } from "../../tools/lib/probes.mjs";
export { settleAt } from "../../tools/lib/browser.mjs";

export const site = {};
before(async () => Object.assign(site, await launch()));
after(() => site.close());

export const linkTo = (text, rest = "") => `#text=${encodeURIComponent(text)}${rest}`;
export const summary = (page) => page.evaluate(() => window.pleach.summary());
export const started = (page) => page.waitForFunction(() => window.pleach?.summary().digest);
export const textOf = (page) => page.evaluate(() => window.pleach.text());
export const pixelOf = (page, point) => page.evaluate((at) => window.pleach.pixelOf(...at), point);
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const scrubTo = (page, step) => page.getByRole("slider", { name: "Timeline" }).fill(String(step));

/** Opens a fresh profile. The test fails if the page throws, or GL or the console complains other than as it `expects`. */
export async function visit(t, address = "", { prepare, inWorker, expects, starts = true, ...options } = {}) {
  const context = await site.browser.newContext({
    viewport: { width: 480, height: 360 },
    reducedMotion: "reduce",
    serviceWorkers: "block",
    ...options,
  });
  context.setDefaultTimeout(60_000);
  const complaints = [];
  t.after(async () => {
    await context.close();
    assert.deepEqual(
      complaints.filter((complaint) => !expects?.test(complaint)),
      [],
    );
  });
  for (const script of [prepare ?? []].flat()) await context.addInitScript(script);
  if (inWorker) await prepareWorker(context, inWorker);
  const page = await context.newPage();
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on("console", (message) => {
    if (message.type() === "error" || /INVALID_/.test(message.text())) complaints.push(message.text());
  });
  await page.goto(new URL(address, site.url).href);
  if (starts) await started(page);
  return page;
}

/** For a test that looks at no pixel of the view. */
export const visitUnseen = (t, address, options = {}) =>
  visit(t, address, { ...options, prepare: [drawNoPixels, options.prepare ?? []].flat() });

export async function retype(page, text) {
  if (await page.locator("#text").isHidden()) await press(page, "Text");
  await page.getByRole("textbox", { name: "Design text" }).fill(text);
}

export async function startExport(page, format, fields = {}) {
  await press(page, "More");
  await press(page, "Export");
  await page.getByLabel("Format").selectOption(format);
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).fill(value);
  await page.locator("#export-now").click();
}

/** Runs in the page. */
export function blockStorage() {
  for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    });
}

export async function downloadOf(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return { name: download.suggestedFilename(), path: await download.path() };
}

export const paste = (page, text) =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
