import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { nativeSummary } from "../support/command.mjs";
import { linkTo, pixelOf, press, retype, settleAt, textOf, visit, visitUnseen } from "../support/page.mjs";

const design = (x) => `garden 2; start 2027-03-01; until 2037-07-15; ground plain
plant p { preset apple; leaf-color "#d02020"; shoot-color "#d02020" }
wire w { through ${x} 0 3  ${x} 2 3 }`;

/** Runs in the page. While `held` is a list, requests wait in it once the worker has said that it is behind. */
function holdGrowth() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (request) {
    if (window.held && request.text === undefined) window.held.push(() => post.call(this, request));
    else post.call(this, request);
  };
}

/** Runs in the worker, so that each slice of its time is one step or so. */
function hurry() {
  const now = performance.now.bind(performance);
  performance.now = () => 20 * now();
}

async function crownOf(page) {
  const { data } = PNG.sync.read(
    await page.locator("#view").screenshot({ style: "#over, #tools { visibility: hidden }" }),
  );
  let [pixels, green] = [0, 0];
  for (let i = 0; i < data.length; i += 4) {
    if (data[i] > data[i + 1] + 14) [pixels, green] = [pixels + 1, green + data[i + 1]];
  }
  return { pixels, green: green / pixels };
}

test("after a wire has moved, the old growth stays in view, faded, until the new has caught up", async (t) => {
  const { step, digest } = nativeSummary(design(3.5));
  const page = await visit(t, linkTo(design(3), "&view=0_2_0_0_10_9"), {
    prepare: holdGrowth,
    inWorker: hurry,
    viewport: { width: 900, height: 420 },
  });
  await retype(page, design(3));
  await settleAt(page, step);
  const before = await crownOf(page);
  assert.ok(before.pixels > 2000);

  await page.evaluate(() => (window.held = []));
  await retype(page, design(3.5));
  await page.getByText(/Growing again, \d+%/).waitFor({ state: "attached" });
  const meanwhile = await crownOf(page);
  assert.ok(meanwhile.pixels > 0.8 * before.pixels, `${meanwhile.pixels} of ${before.pixels}`);
  assert.ok(meanwhile.green > before.green + 40);

  await page.evaluate(() => {
    const requests = window.held;
    window.held = undefined;
    for (const request of requests) request();
  });
  await page.waitForFunction((wanted) => window.pleach.summary().digest === wanted, digest);
  await settleAt(page, step);
  assert.ok(Math.abs((await crownOf(page)).green - before.green) < 5);
});

test("on a phone, a wire dragged from the start in the last year regrows the design", async (t) => {
  const text = `garden 2; start 2027-03-01; until 2028-07-15
plant p { preset hop; at 0.03 0 0 }
wire w { through 0 0 0  0 2 0 }
wire stay { through 1 0 0  0 2 0; radius 0.02 }`;
  const { step } = nativeSummary(text);
  const page = await visitUnseen(t, linkTo(text, "&view=0_1_0_0_10_3"), {
    viewport: { width: 400, height: 700 },
  });
  await settleAt(page, step);
  await page.mouse.click(...(await pixelOf(page, [0.8, 0.4, 0])));
  await press(page, "From the start");
  const { x, width } = await page
    .getByRole("button", { name: "From the start", pressed: true })
    .boundingBox();
  assert.ok(x + width <= 400, "its row stays scrolled to it");

  await page.mouse.move(...(await pixelOf(page, [1, 0, 0])));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, [1.5, 0, 0])), { steps: 3 });
  await page.mouse.up();
  const moved = await textOf(page);
  assert.match(moved, /wire stay \{ through 1\.[45].* \}$/);
  const { digest } = nativeSummary(moved);
  await page.waitForFunction((wanted) => window.pleach.summary().digest === wanted, digest);
});
