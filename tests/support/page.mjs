import assert from "node:assert/strict";
import { after, before } from "node:test";
import { launch } from "../../tools/lib/browser.mjs";

export { settleAt } from "../../tools/lib/browser.mjs";

export const site = {};
before(async () => Object.assign(site, await launch()));
after(() => site.close());

export const linkTo = (text, rest = "") => `#text=${encodeURIComponent(text)}${rest}`;
export const summary = (page) => page.evaluate(() => window.pleach.summary());
export const textOf = (page) => page.evaluate(() => window.pleach.text());
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const scrubTo = (page, step) => page.getByRole("slider", { name: "Timeline" }).fill(String(step));

/** Opens a fresh profile. The test fails if the page throws, or GL or the console complains. */
export async function visit(t, address = "", { prepare, starts = true, ...options } = {}) {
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
    assert.deepEqual(complaints, []);
  });
  for (const script of [prepare ?? []].flat()) await context.addInitScript(script);
  const page = await context.newPage();
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on("console", (message) => {
    if (message.type() === "error" || /INVALID_/.test(message.text())) complaints.push(message.text());
  });
  await page.goto(new URL(address, site.url).href);
  if (starts) await page.waitForFunction(() => window.pleach?.summary().digest);
  return page;
}

/** Runs in the page: spares the software rasteriser, for tests that look at no pixels. */
export function skipDrawing() {
  for (const name of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"])
    WebGL2RenderingContext.prototype[name] = () => {};
}

/** Runs in the page: counts what reaches GL, in window.glCounts. */
export function countGlCalls() {
  const counts = (window.glCounts = { draws: 0, triangles: 0, bytes: 0 });
  const watch = (name, count) => {
    const call = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      count(...args);
      return call.apply(this, args);
    };
  };
  const drew = (vertices) =>
    Object.assign(counts, { draws: counts.draws + 1, triangles: counts.triangles + vertices / 3 });
  watch("drawArrays", (mode, first, count) => drew(count));
  watch("drawElements", (mode, count) => drew(count));
  watch("drawArraysInstanced", (mode, first, count, copies) => drew(count * copies));
  watch("drawElementsInstanced", (mode, count, type, offset, copies) => drew(count * copies));
  watch("texSubImage2D", (target, level, x, y, width, height) => (counts.bytes += width * height * 16));
  watch("bufferSubData", (target, offset, heap, from, length) => (counts.bytes += length));
  watch("bufferData", (target, heap, usage, from, length) => (counts.bytes += length ?? 0));
}
