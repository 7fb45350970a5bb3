import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { countGlCalls, linkTo, visit } from "./page.mjs";

const stdin = {
  contents: 'import "./strict-device.mjs"; import "./wearer.mjs";',
  resolveDir: "tests/support",
};
const content = buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;

export const frames = (page, count, options) =>
  page.evaluate(([n, o]) => window.strict.frames(n, o), [count, options]);

export async function enterVr(page) {
  await page.getByRole("button", { name: "More" }).click();
  await page.getByRole("button", { name: "Enter VR" }).click();
  await page.waitForFunction(() => window.pleach.surroundings(), null, { polling: 20 });
  await frames(page, 3);
}

/** A fresh profile with the strict device. The test fails if the page breaks one of its rules. */
export async function visitWithHeadset(t, text, rest = "") {
  let page;
  t.after(async () => assert.deepEqual(await page.evaluate(() => window.strict.violations), []));
  page = await visit(t, linkTo(text, rest), {
    viewport: { width: 400, height: 420 },
    prepare: [{ content }, countGlCalls],
  });
  return page;
}
